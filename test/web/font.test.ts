import { readFileSync } from 'node:fs';
import fontkit from '@cantoo/fontkit';
import { expect, test } from 'vitest';

function outlines(extension) {
  const font = fontkit.create(readFileSync(`roms-free-assets/fonts/tractor-dots.${extension}`));
  return font.characterSet.map((code) => [code, font.glyphForCodePoint(code).path.toSVG()]);
}

test("the page's copy of the printer's face has the same characters as the PDF's", () => {
  expect(outlines('woff2')).toEqual(outlines('ttf'));
});
