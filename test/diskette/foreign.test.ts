import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unzipped } from '../../src/diskette/box-zip.ts';
import { directoryLines, directoryOf, fileNamed, viewLines } from '../../src/diskette/directory.ts';
import { toEbcdic } from '../../src/diskette/ebcdic.ts';
import { exportImage, importVolume } from '../../src/diskette/interchange.ts';
import { DATA_START, ImageDraft } from '../../src/diskette/sector-image.ts';
import { Volume } from '../../src/diskette/volume.ts';
import { foreignImage } from '../support/foreign-images.ts';

const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/diskettes/${name}.imd`));
const shown = (image, name = 'PAY') => viewLines(fileNamed(directoryOf(image), name), 'text');
function relabelled(image, old, text) {
  image.set(toEbcdic(text), Buffer.from(image).indexOf(toEbcdic(old)));
  return image;
}

describe('a bad cylinder', () => {
  const moved = (bad) => `! ERMAP names cylinder ${bad} as bad, so the later ones are read one further on`;

  test('moves the later ones up, and that is said', () => {
    const image = fixture('alternate-cylinder');
    expect(shown(image).slice(0, 2)).toEqual([moved(2), 'RECORD 79']);
    expect(directoryLines(directoryOf(image)).at(-1)).toBe(moved(2));
  });

  test('a second one moves them again', () => {
    const image = relabelled(relabelled(fixture('alternate-cylinder'), 'ERMAP', 'ERMAP 020 040'), '04001 ', '03001 ');
    expect(shown(image).slice(0, 3)).toEqual([moved(2), moved(4), 'RECORD 79']);
  });

  test('does not touch a file that lies before it', () => {
    const image = relabelled(fixture('alternate-cylinder'), '04001 04026', '01001 01001');
    expect(shown(image)).toEqual(['RECORD 1']);
  });
});

test('a deleted record is left out, and named', () => {
  const image = fixture('deleted-record');
  expect(shown(image)).toEqual(['! PAY: 1 sector marked as deleted, and left out: 01002', 'RECORD 1', 'RECORD 3']);
  expect(directoryOf(image).files[0].length).toBe(160);
});

test.each([
  ['C01', 'continued', ['PAY: this is part 1 of the file, which is continued on another diskette']],
  ['L02', 'last part', ['PAY: this is part 2 of the file, which began on another diskette']],
  ['L01', '', []],
])('a file marked %s is listed as "%s"', (mark, note, problems) => {
  const directory = directoryOf(relabelled(fixture('multivolume'), 'C01', mark));
  expect(directoryLines(directory)[2].replace(/^PAY[ \d,]+/, '')).toBe(note);
  expect(directory.problems).toEqual(problems);
});

test('a lost sector of the checksums is reported under the name of their file', () => {
  const volume = Volume.prepare('PAYDAT').write(
    [{ name: 'NOTES', recordLength: 1, bytes: Uint8Array.of(1) }],
    '1982-04-08',
  );
  const draft = new ImageDraft(volume.image);
  draft.erase(DATA_START + volume.file('CHECKSUM').firstSector * 512, 512);
  expect(() => importVolume(exportImage(draft.finish(), '', '1982-04-08T09:00:00'))).toThrow(
    'is damaged: file CHECKSUM cannot be read',
  );
});

describe('a zip', () => {
  const zip = () =>
    Buffer.from(zipSync({ 'in/': {}, 'a.imd': foreignImage('1'), 'b.imd': foreignImage('2') }, { level: 0 }));

  test('with one byte changed is refused, by the name of the file', () => {
    const damaged = zip();
    expect(unzipped(damaged).map(({ name }) => name)).toEqual(['a.imd', 'b.imd']);
    damaged[damaged.lastIndexOf('IMD 1.18') + 500] ^= 1;
    expect(() => unzipped(damaged)).toThrow('b.imd is damaged, and fails its checksum');
  });

  test('with two files of one name is refused, since one would be lost', () => {
    const twice = Buffer.from(zip().toString('latin1').replaceAll('b.imd', 'a.imd'), 'latin1');
    expect(() => unzipped(twice)).toThrow('two files named a.imd');
  });
});
