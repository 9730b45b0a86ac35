import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import * as layouts from '../../src/apps/payroll/files/layouts.ts';
import { Refusal } from '../../src/common/refusal.ts';
import { boxZip, diskettesIn, unzipped } from '../../src/diskette/box-zip.ts';
import { addDiskette } from '../../src/diskette/box.ts';
import { directoryLines, directoryOf, fileNamed, viewLines } from '../../src/diskette/directory.ts';
import { exportImage, importImage, importVolume } from '../../src/diskette/interchange.ts';
import { ImageDraft } from '../../src/diskette/sector-image.ts';
import { Volume } from '../../src/diskette/volume.ts';
import { scratchBox } from '../../src/jobs/session.ts';
import { foreignImage } from '../support/foreign-images.ts';
import { NOW, enter, hours, print, register, runWith, sample } from '../support/jobs.ts';

const OPEN_BATCH = [enter(hours(40, { employee: 9000 })), register({ firstCheck: 115 })];
const paid = (medium) =>
  runWith(
    { volume: Volume.prepare('PAYDAT', medium) },
    sample('your-company.json'),
    sample('pay-run.json'),
    OPEN_BATCH,
  );
const original = await paid('diskette');
const image = exportImage(original.volume.image, 'Test', NOW);

test.each(['diskette', 'fixed-disk'])(
  'an image of a %s carries the whole company, open batch and all',
  async (medium) => {
    const before = await paid(medium);
    const exported = exportImage(before.volume.image, 'Test', NOW);
    const steps = [
      { do: 'checks' },
      { do: 'post' },
      { do: 'reprint', report: 'register', batch: 1 },
      print('earnings'),
    ];
    const [here, there] = [await before.more(steps), await runWith({ volume: importVolume(exported) }, steps)];
    expect(there.outputs.map(({ name }) => there.named(name))).toEqual(
      here.outputs.map(({ name }) => here.named(name)),
    );
    expect(Buffer.compare(exportImage(importVolume(exported).image, 'Test', NOW), exported)).toBe(0);
  },
);

test('one of ours that is damaged opens to be looked at, and not to be computed with', () => {
  const damaged = image.slice();
  damaged[Buffer.from(image).indexOf(Buffer.from([0xc3, 0x88, 0x81, 0xa9]))] = 0xc4;
  expect(() => importVolume(damaged)).toThrow('does not match its checksum');
  const lines = directoryLines(directoryOf(importImage(damaged).contents));
  expect([lines[0], lines.at(-1)]).toEqual([
    'Volume PAYDAT, type 2D diskette, 512-byte sectors',
    expect.stringContaining('is damaged'),
  ]);
});

describe('foreign diskettes', () => {
  test.each([
    ['1', false, ['NOTES']],
    ['1', true, ['NOTES']],
    ['2', false, ['NOTES', 'BACK']],
    ['2D', true, ['NOTES', 'BACK']],
  ])('type %s, ASCII %s', (type, inAscii, names) => {
    const directory = directoryOf(importImage(foreignImage(type, { inAscii })).contents);
    expect(directory).toMatchObject({
      id: 'OTHER',
      kind: expect.stringContaining(`type ${type} `),
      files: names.map((name) => ({ name })),
      problems: [],
    });
    expect(viewLines(fileNamed(directory, 'notes'), 'text')).toEqual(['FIRST RECORD', 'SECOND RECORD']);
    expect(viewLines(directory.files[0], 'hex')[0]).toMatch(
      inAscii ? /^00000000 {2}46 49 .* FIRST RECORD$/ : /^00000000 {2}C6 C9 .* FIRST RECORD$/,
    );
  });

  test('what cannot be read is named', () => {
    const { problems, files } = directoryOf(foreignImage('1', { damaged: true, volumeLabel: false }).subarray(0, -10));
    expect(problems).toEqual([
      'After 76 tracks, the file is cut short',
      'There is no VOL1 label',
      'NOTES: 1 sector cannot be read: 01002',
      '1 sector marked as unreadable: 01002',
    ]);
    expect(viewLines(files[0], 'text').slice(0, 2)).toEqual([
      '! NOTES: 1 sector cannot be read: 01002',
      'FIRST RECORD',
    ]);
  });
});

describe('the box as a zip', () => {
  test('keeps names, protection and foreign images', async () => {
    const box = await scratchBox();
    await box.change(addDiskette({ name: '../a/b: <c>', contents: foreignImage('1'), writeProtected: true }));
    const files = unzipped(boxZip(box.contents.diskettes, NOW));
    const facts = ({ name, writeProtected, contents }) => [
      name,
      writeProtected,
      Buffer.from(exportImage(contents, '', NOW)).toString('base64'),
    ];
    expect(diskettesIn(files).map(facts)).toEqual(box.contents.diskettes.map(facts));
    expect(files.at(-1).name).toMatch(/^\d a-b- -c-\.imd$/);
  });

  test('one that would unpack too large is refused from its directory alone', () => {
    const zip = Buffer.from(zipSync({ 'a.imd': new Uint8Array(10) }, { level: 0 }));
    zip.writeUInt32LE(2_000_000_000, zip.indexOf('PK\x01\x02') + 24);
    expect(() => unzipped(zip)).toThrow('What the zip file holds is larger than the limit');
  });
});

describe('whatever the bytes, a reader gives a result or a refusal', () => {
  const edits = (span) =>
    fc.array(fc.tuple(fc.nat(span), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x40, 0x99, 0xf0, 0xf9, 0xff))), {
      minLength: 1,
      maxLength: 12,
    });
  const edited = (bytes, changes) =>
    changes.reduce((copy, [at, byte]) => ((copy[at % copy.length] = byte), copy), bytes.slice());
  function outcome(work) {
    try {
      work();
      return 'result';
    } catch (error) {
      return error instanceof Refusal ? 'refusal' : error;
    }
  }
  const survives = (...parts) =>
    fc.assert(
      fc.property(
        ...parts.slice(0, -1),
        (...drawn) => void expect(['result', 'refusal']).toContain(outcome(() => parts.at(-1)(...drawn))),
      ),
      { numRuns: 150 },
    );

  test('ImageDisk files and their labels', () => {
    survives(
      fc.constantFrom(image, foreignImage('1'), foreignImage('2D')),
      fc.oneof(edits(5000), edits(99_999)),
      fc.option(fc.nat(20_000), { nil: undefined }),
      (bytes, changes, length) => {
        const directory = directoryOf(importImage(edited(bytes, changes).subarray(0, length)).contents);
        for (const file of directory.files) expect(file.read().bytes.length).toBeLessThan(2_000_000);
      },
    );
  });

  test('tracks that are wholly made up', () => {
    const header = [...Buffer.from('IMD x\x1a')];
    survives(fc.uint8Array({ maxLength: 600, max: 9 }), (rest) =>
      directoryLines(directoryOf(importImage(Uint8Array.from([...header, ...rest])).contents)),
    );
  });

  test("a stored volume's index", () => {
    survives(edits(4500), (changes) => {
      const draft = new ImageDraft(original.volume.image);
      for (const [at, byte] of changes) draft.write(at, Uint8Array.of(byte));
      Volume.open(draft.finish()).verify();
    });
  });

  test('records, even under a right checksum', () => {
    survives(
      fc.constantFrom(...original.volume.files.filter(({ name }) => name !== 'CHECKSUM')),
      edits(9999),
      (file, changes) => {
        const forged = original.volume.write(
          [{ ...file, bytes: edited(original.volume.read(file.name), changes) }],
          '1982-04-08',
        );
        Object.values(layouts)
          .find(({ name }) => name === file.name.split('.')[0])
          .readAll(forged);
      },
    );
  });

  test('zip files', () => {
    const zip = zipSync({ 'a.imd': foreignImage('1'), 'box.json': Buffer.from('[{"file":"a.imd"}]') });
    survives(edits(9999), (changes) => diskettesIn(unzipped(edited(zip, changes))));
  });
});
