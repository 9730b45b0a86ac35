import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromEbcdic, toEbcdic } from '../../src/diskette/ebcdic.ts';
import { GEOMETRY, capacity } from '../../src/diskette/geometry.ts';
import { DATA_START, ImageDraft, readImage } from '../../src/diskette/sector-image.ts';
import { Volume } from '../../src/diskette/volume.ts';

const TODAY = '1982-04-08';
const write = (volume, name, bytes, append) => volume.write([{ name, recordLength: 1, bytes, append }], TODAY);
const label = (volume, slot) => fromEbcdic(readImage(volume.image, slot * 128, 80));

function altered(volume, at, bytes) {
  const draft = new ImageDraft(volume.image);
  draft.write(at, bytes);
  return draft.finish();
}

test('code page 037', () => {
  expect([...toEbcdic('A a0$¢!é')]).toEqual([0xc1, 0x40, 0x81, 0xf0, 0x5b, 0x4a, 0x5a, 0x51]);
});

test("the labels are IBM's", () => {
  const volume = Volume.prepare('PAY001').write(
    [{ name: 'NOTES', recordLength: 100, bytes: new Uint8Array(600) }],
    TODAY,
  );
  expect([4, 6, 8].map((slot) => label(volume, slot))).toEqual([
    'ERMAP'.padEnd(80),
    'VOL1PAY001              DATAMASTER 02                                  M   2   W',
    'HDR1 NOTES            00512R01003201005    E   820408010000424            01005 ',
  ]);
});

test('a diskette holds 1,136,640 bytes and not one more', () => {
  const room = capacity(GEOMETRY.diskette) - 512;
  expect(room + 512).toBe(1_136_640);
  const full = write(Volume.prepare('FULL'), 'ALL', new Uint8Array(room).fill(7));
  expect([Volume.open(full.image).read('ALL').length, full.freeBytes]).toEqual([room, 0]);
  expect(() => write(full, 'ALL', new Uint8Array(1), true)).toThrow('Volume FULL is full: this needs 512 more bytes');
});

test('files keep their bytes through any growing, shrinking and moving, and what is deleted is erased', () => {
  const change = fc.record({
    name: fc.constantFrom('A', 'B', 'C'),
    length: fc.oneof(fc.nat(2000), fc.nat(400_000)),
    fill: fc.integer({ min: 1, max: 255 }),
    append: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 12 }), (changes) => {
      const expected = { A: Buffer.of(), B: Buffer.of(), C: Buffer.of() };
      let volume = Volume.prepare('TEST');
      for (const { name, length, fill, append } of changes) {
        const whole = Buffer.concat([append ? expected[name] : Buffer.of(), Buffer.alloc(length, fill)]);
        if (
          Object.values({ ...expected, [name]: whole }).reduce(
            (bytes, file) => bytes + Math.ceil(file.length / 512) * 512,
            512,
          ) > 1_136_640
        )
          continue;
        volume = write(volume, name, new Uint8Array(length).fill(fill), append);
        expected[name] = whole;
      }
      const reopened = Volume.open(volume.image);
      reopened.verify();
      for (const name of 'ABC') expect(expected[name].equals(reopened.read(name))).toBe(true);
      for (const name of 'ABC') volume = write(volume, name, new Uint8Array());
      expect(Buffer.alloc(1_136_640).equals(readImage(volume.image, DATA_START, 1_136_640))).toBe(true);
    }),
    { numRuns: 25 },
  );
});

test('damage and a newer format are refused', () => {
  const volume = write(Volume.prepare('TEST'), 'DATA', toEbcdic('payroll'));
  const dataAt = DATA_START + volume.file('DATA').firstSector * 512;
  expect(() => Volume.open(altered(volume, dataAt, toEbcdic('P'))).verify()).toThrow(
    'file DATA does not match its checksum',
  );
  expect(() => Volume.open(altered(volume, 8 * 128, toEbcdic('DDR1'))).verify()).toThrow('file DATA is missing');
  expect(() => Volume.open(altered(volume, 8 * 128 + 28, toEbcdic('01001')))).toThrow('the label of DATA is wrong');
  expect(() => Volume.open(altered(volume, 6 * 128 + 35, toEbcdic('03')))).toThrow(
    'is in format 3, and this release reads up to format 2',
  );
});
