// Makes the printer's face from its dot patterns. Letters with accents are put together here.
import { readFileSync, writeFileSync } from 'node:fs';
import svg2ttf from 'svg2ttf';

const FOLDER = 'roms-free-assets/fonts';
// A character cell is a tenth of an inch by a sixth: 600 by 1000 units.
const [ADVANCE, LEFT, DOT_STEP_X, DOT_STEP_Y, RADIUS] = [600, 112, 94, 86, 57];
const BASELINE_ROW = 6;
const ACCENTS = {
  '\u0300': ['.#...', '..#..'],
  '\u0301': ['...#.', '..#..'],
  '\u0302': ['..#..', '.#.#.'],
  '\u0303': ['.##.#', '#..#.'],
  '\u0308': ['.#.#.', '.....'],
  '\u030a': ['.###.', '.#.#.'],
};
const CEDILLA = ['..#..', '.##..'];

/** A dot may be struck half a step to the right or left. That keeps the zero narrower than the O. */
const SHIFTS = { '#': 0, '>': 0.5, '<': -0.5 };

const dotsOf = (rows, top = 0) =>
  rows.flatMap((row, y) => [...row].flatMap((mark, x) => (mark in SHIFTS ? [[x + SHIFTS[mark], top + y]] : [])));

const patterns = new Map();
for (const sheet of readFileSync(`${FOLDER}/tractor-dots.txt`, 'utf8').trimEnd().split('\n\n')) {
  const [names, ...rows] = sheet.split('\n');
  for (let at = 0; at < names.length; at += 7)
    patterns.set(names[at], dotsOf(rows.map((row) => row.slice(at, at + 5))));
}

function dotsFor(character) {
  const [letter, accent] = character.normalize('NFD');
  if (patterns.has(character) || !accent) return patterns.get(character) ?? [];
  if (!ACCENTS[accent]) return [...patterns.get(letter), ...dotsOf(CEDILLA, BASELINE_ROW + 1)];
  const isCapital = letter < 'a';
  return [
    ...patterns.get(letter).filter(([, y]) => isCapital || y > 1),
    ...dotsOf(ACCENTS[accent], isCapital ? -2 : -1),
  ];
}

function outline([column, row]) {
  const [x, y, r] = [LEFT + column * DOT_STEP_X, RADIUS + (BASELINE_ROW - row) * DOT_STEP_Y, RADIUS];
  return `M${x - r} ${y}Q${x - r} ${y + r} ${x} ${y + r}T${x + r} ${y}T${x} ${y - r}T${x - r} ${y}Z`;
}

const codes = Array.from({ length: 0x100 }, (_, code) => code).filter(
  (code) => (code >= 0x20 && code < 0x7f) || code >= 0xa0,
);
const glyphs = codes
  .filter((code) => code !== 0xad && code !== 0xa0)
  .map(
    (code) =>
      `<glyph glyph-name="u${code}" unicode="&#${code};" d="${dotsFor(String.fromCharCode(code)).map(outline).join('')}"/>`,
  );
const svg = `<svg xmlns="http://www.w3.org/2000/svg"><defs><font id="TractorDots" horiz-adv-x="${ADVANCE}">
<font-face font-family="Tractor Dots" units-per-em="1000" ascent="800" descent="-200"/><missing-glyph/>${glyphs.join('')}</font></defs></svg>`;
writeFileSync(
  `${FOLDER}/tractor-dots.ttf`,
  svg2ttf(svg, { ts: 0, url: 'none', description: 'Datamaster Payroll printer face' }).buffer,
);
