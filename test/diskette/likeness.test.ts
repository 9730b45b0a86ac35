import { expect, test } from 'vitest';
import { boxZip, diskettesIn, unzipped } from '../../src/diskette/box-zip.ts';
import { contentsOf } from '../../src/diskette/diskette.ts';
import { twinsAmong } from '../../src/diskette/likeness.ts';
import { Volume } from '../../src/diskette/volume.ts';

const holding = (byte, medium) =>
  contentsOf(
    Volume.prepare('DATA', medium).write([{ name: 'A', recordLength: 1, bytes: Uint8Array.of(byte) }], '1982-04-08'),
  );
const diskette = (name, contents) => ({ name, contents, writeProtected: false });
const pairs = (present, coming) => [...twinsAmong(present, coming)].map(([each, twin]) => [each.name, twin.name]);

test('a diskette and a fixed disk are still themselves after a trip through the zip', () => {
  const present = [diskette('Diskette', holding(1)), diskette('Disk', holding(1, 'fixed-disk'))];
  const coming = diskettesIn(unzipped(boxZip(present, '1982-04-08T09:00:00')));
  expect(pairs(present, coming)).toEqual([
    ['Diskette', 'Diskette'],
    ['Disk', 'Disk'],
  ]);
});

test('one byte makes another diskette, and a new name does not', () => {
  expect(pairs([diskette('Mine', holding(1))], [diskette('Mine', holding(2))])).toEqual([]);
  expect(pairs([diskette('Renamed', holding(1))], [diskette('Mine', holding(1))])).toEqual([['Mine', 'Renamed']]);
  const foreign = (...bytes) => diskette('Foreign', Uint8Array.from(bytes));
  expect([foreign(1, 0), foreign(1)].map((each) => pairs([foreign(1)], [each]).length)).toEqual([0, 1]);
});

test('a backup is not taken for its original', () => {
  const coming = [diskette('Backup', holding(1)), diskette('Mine', holding(1))];
  expect(pairs([diskette('Mine', holding(1))], coming)).toEqual([['Mine', 'Mine']]);
});
