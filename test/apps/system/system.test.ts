import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addDiskette, eject, insert } from '../../../src/diskette/box.ts';
import { contentsOf, volumeOf } from '../../../src/diskette/diskette.ts';
import { Volume } from '../../../src/diskette/volume.ts';
import { scratchBox } from '../../../src/jobs/session.ts';
import { sitDown } from '../../support/console.ts';
import { foreignImage } from '../../support/foreign-images.ts';

async function atReadyInput(...edits) {
  const box = await scratchBox();
  await box.change(eject(1), ...edits);
  return sitDown({ box });
}

test('with no program in drive 1 it is ready for commands, and RUN starts one', async () => {
  const operator = await atReadyInput();
  expect(await operator.key('run\n')).toMatch(/No diskette in a drive has a program[^]*READY INPUT S0304/);
  await operator.box.change(insert(2, 1));
  expect(await operator.key('<Cmd3>datasmith\n')).toContain('< MAIN MENU >');
});

test.each(['10 PRINT "HELLO"', 'print 1+1', 'A$="X"', 'LIST'])('%s is told that there is no BASIC', async (line) => {
  expect(await (await atReadyInput()).key(`${line}\n`)).toContain('There is no BASIC');
});

test('DATE and TIME show and set the clock', async () => {
  const operator = await atReadyInput();
  expect(await operator.key('DATE\nDATE 13/1/82\n')).toMatch(/4\/08\/82[^]*must be a date/);
  await operator.key('DATE 123182\nTIME 23:59\n');
  expect(operator.clock.now()).toBe('1982-12-31T23:59:00');
});

test('DIR, TYPE and DUMP read a foreign diskette, which cannot be written', async () => {
  const operator = await atReadyInput(
    addDiskette({ name: 'Foreign', contents: foreignImage('1'), writeProtected: true }, 1),
  );
  expect(await operator.key('DIR 1\nTYPE 1 NOTES\nDUMP 1 NOTES\n')).toMatch(
    /Volume OTHER[^]*NOTES 80 160[^]*^SECOND RECORD[^]*00000000 C6 C9/m,
  );
  expect(await operator.key('PREPARE\n1\tNEW\nY\n')).toContain('is write-protected');
});

test.each([
  ['alternate-cylinder', /ERMAP names cylinder 2 as bad/],
  ['deleted-record', /PAY 80 160[^]*marked as deleted/],
  ['multivolume', /PAY 80 [\d,]+ continued/],
])('DIR says what is unusual about %s.imd', async (name, said) => {
  const contents = new Uint8Array(readFileSync(`test/fixtures/diskettes/${name}.imd`));
  const operator = await atReadyInput(addDiskette({ name, contents, writeProtected: true }, 1));
  expect(await operator.key('DIR 1\n')).toMatch(said);
});

test('COPY, BACKUP and PREPARE, which asks before it writes over files', async () => {
  const operator = await atReadyInput(addDiskette({ name: 'Spare', contents: contentsOf(Volume.prepare('SPARE')) }, 1));
  const { box } = operator;
  const { contents } = box.inDrive(2);
  await operator.key('COPY\n\nBACKUP\n\n');
  expect([box.inDrive(1).contents, box.contents.diskettes.at(-1).contents].map((copy) => copy === contents)).toEqual([
    true,
    true,
  ]);
  expect(box.contents.diskettes.at(-1)).toMatchObject({ name: 'Backup of PAYDAT, 4/08/82', writeProtected: true });
  expect(await operator.key('PREPARE\n\tFRESH\n')).toContain('They will be lost');
  await operator.key('\n');
  expect(volumeOf(box.inDrive(2)).id).toBe('PAYDAT');
  await operator.key('\nY\n');
  expect([volumeOf(box.inDrive(2)).id, volumeOf(box.inDrive(2)).files, volumeOf(box.inDrive(1)).id]).toEqual([
    'FRESH',
    [],
    'PAYDAT',
  ]);
});
