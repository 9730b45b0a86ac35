import { describe, expect, test } from 'vitest';
import { postedBatches } from '../../../src/apps/payroll/files/history.ts';
import { AUDIT } from '../../../src/apps/payroll/files/layouts.ts';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { figureText, sumOf } from '../../../src/common/money.ts';
import { addDiskette, amend, eject, insert } from '../../../src/diskette/box.ts';
import { contentsOf, volumeOf } from '../../../src/diskette/diskette.ts';
import { exportImage } from '../../../src/diskette/interchange.ts';
import { toEbcdic } from '../../../src/diskette/ebcdic.ts';
import { DATA_START, ImageDraft } from '../../../src/diskette/sector-image.ts';
import { Volume } from '../../../src/diskette/volume.ts';
import { finishPayRun, keysIn, sitDown } from '../../support/console.ts';
import { NOW, company, employee, print, refusal, run, runWith, sample, squeezed } from '../../support/jobs.ts';

test('a new company is set up, paid for a year and given its W-2s, by the screens alone', async () => {
  const clerk = await sitDown({ volume: Volume.prepare('NEWCO'), clock: '1982-01-04T08:00:00' });
  expect(clerk.screen).toContain('There is no payroll data diskette in a drive');
  await clerk.key('21\nFresh Start Co.\t1 Sample St.\tAtlanta, GA 30301\t\t58-0000001\t1020\t2200\t2160\t1982\t1\n');
  await clerk.key('20\n2\nSHOP\nSHOP\t5010\n<Cmd9>3\nINS\nINSURANCE\tD\t2330\n<Cmd9>6\n5\n2190\tY\n<Cmd9>');
  await clerk.key('4\nLXX\nOUR TOWN\tL\t2180\n<Cmd3>1\n\n0\t0\t1\t5000\t50\t2\n<Cmd9>');
  await clerk.key('5\n1\nHourly Worker\tHOURLY\t000000001\t2 Sample St.\t\t\t\t1/4/82\t\tSHOP\tWK\tH\t6.125\nS\t1\n');
  await clerk.key('<Cmd3>SGA\n\t1\nLXX\n\n<Erase>\n<Cmd6>INS\n2.50\n<Erase>\n');
  expect(
    await clerk.key('2\nSalaried Worker\t\t000000002\t\t\t\t\t\t\tSHOP\tMO\tS\t\t2100\nM\t2\n<Cmd9><Cmd9>'),
  ).toContain('Fresh Start Co.');
  expect(squeezed(clerk.printed('audit').join(''))).toMatch(
    /added Company[^]*added Employee 1 Hourly Worker[^]*rate 6.125/,
  );

  const payRun = (date, hours) =>
    `2\n1\t1\t${hours}\n<Cmd9>\n${finishPayRun(`${date}\t${date}\t1\t${date === '1/29/82' || date === '1/07/83' ? 1 : ''}\tWK\tMO`)}`;
  expect(await clerk.key(`${payRun('1/29/82', 40)}8\nQ\nY\n${payRun('4/30/82', 44.5)}8\nQ\nY\n`)).toContain(
    '1982-Q2 is closed',
  );
  await clerk.key(`3\nR\t\t3\nY\n<Cmd9>${payRun('7/30/82', 38)}8\nQ\nY\n${payRun('12/31/82', 41)}`);
  const checks = [...postedBatches(clerk.company())].flatMap((posted) => posted.run.checks);
  expect(checks.map(({ kind }) => kind[2]).join('')).toBe('ggggvgggg');

  await clerk.key('8\nY\nY\n9\nN\n\t1982\n\n9\nN\nSGA\t1982\n\n');
  const [federal, state] = clerk.printed('w2').map(squeezed);
  const sum = (number, figure) =>
    figureText(
      sumOf(checks, (check) => (check.payee.number === number ? figure(check) : undefined)),
      { commas: true },
    );
  for (const number of [1, 2])
    expect(federal).toContain(
      `000-00-000${number} ${['fit', 'taxable', 'fica'].map((name) => sum(number, ({ amounts }) => amounts[name])).join(' ')}`,
    );
  expect(sum(1, ({ amounts }) => amounts.taxable)).toBe('728.88');
  expect(state).toContain(`${sum(1, ({ taxes }) => taxes[1].taken)} 728.88 GEORGIA`);

  expect(await clerk.key(payRun('1/07/83', 40))).toMatch(/Quarter 1983-Q1[^]*Batch 5 is posted as journal PR005/);
  expect(clerk.company().master.employees.map(({ ytd }) => String(ytd.gross))).toEqual(['245', '2100']);
  expect(proveBooks(clerk.company()).faults).toEqual([]);
});

describe('data entry', () => {
  test('changes, deletes and reviews lines, and totals the session and the batch', async () => {
    const clerk = await sitDown();
    await clerk.key('2\n9000\t1\t40\n16000\t1\t40\n<Cmd9>\n2\n21000\t2\t3\n<Cmd3>1\n\t\t32\n<Cmd4>2\nY\n');
    expect(await clerk.key('<Cmd6>')).toContain(
      '1 9000 Cone Regular 32.00 DSHP 1\n3 21000 Forrest Overtime 3.00 DSHP 1',
    );
    expect(await clerk.key('<Cmd9>')).toMatch(
      /Session 2 Lines added 1, changed 1, deleted 1[^]*Regular -1 -48.00 .00 1 32.00 .00\nOvertime 1 3.00 .00 1 3.00 .00\n\nTotal 0 -45.00 .00 2 35.00/,
    );
  });

  test('fills in the department from the master, unless another was keyed, and shows the name only to verify', async () => {
    const clerk = await sitDown();
    expect(await clerk.key('2\n9000\t')).toMatch(/9000 Chaz Cone[^]*Department . . DSHP/);
    expect(await clerk.key('<FieldBack>8000\t')).toContain('Department . . DSLS');
    expect(await clerk.key('\t\t\t\tDOFC<Cmd1>9000\t')).toMatch(/no. . 9000\n[^]*Department . . DOFC/);
  });

  test('a visit that is resumed after a reload is the same visit', async () => {
    const first = await sitDown();
    await first.key('2\n9000\t1\t40\n');
    first.powerOff();
    const second = await sitDown({ box: first.box });
    expect(second.screen).toContain('session 1 is open');
    expect(await second.key('2\n16000\t1\t40\n<Cmd9>')).toContain('Session 1 Lines added 2');
  });
});

test("inquiry prints what a job's does, finds a short name, and pages long lists", async () => {
  const clerk = await sitDown();
  await clerk.key('1\n25000\n<CopyDisplay>\n<CopyDisplay>');
  expect((await run(sample('your-company.json'), [print('inquiry', { employee: 25_000 })])).last('inquiry')).toBe(
    clerk.paper.join('\n\n\n'),
  );

  const codes = Array.from({ length: 12 }, (_, index) => ({ code: `D${index}`, name: 'CODE' }));
  const staff = [
    employee({ shortName: 'SMITHA', deductions: codes.map(({ code }) => ({ code })) }),
    employee({ number: 2, shortName: 'SMITHB' }),
  ];
  const other = await sitDown(await run({ ...company(staff), deductions: codes }));
  expect(await other.key('1\nsmith\n')).toContain('More than one short name fits smith');
  expect(await other.key('smitha\n')).toMatch(/D4 CODE[^]*A3545/);
  expect(await other.key('\n\n')).toMatch(/D11 CODE[^]*A3547/);
  expect(await other.key('<ScrollUp>')).toContain('D5 CODE');
});

describe('file maintenance', () => {
  test('a refusal goes back to the page and the field at fault', async () => {
    const clerk = await sitDown();
    expect(await clerk.key('20\n5\n9000\n\t\t\t\t\t\t\t\t\tNONE\n\n')).toMatch(
      /page 1 of 2[^]*Department NONE is not on file/,
    );
    expect(clerk.field()).toBe('Department');
  });

  test('a record saved as it was changes nothing', async () => {
    const clerk = await sitDown();
    const before = clerk.box.inDrive(2).contents;
    await clerk.key('20\n1\n\n\n4\nSGA\n\n<Cmd3>1\n\n\n<Cmd9>5\n25000\n\n\n<Cmd7>\n<Cmd6>MBND\n\n<Cmd9>');
    expect(clerk.company().read(AUDIT)).toEqual([]);
    expect([clerk.box.inDrive(2).contents === before, clerk.beeps, clerk.paper]).toEqual([true, 0, []]);
  });

  test('deletes only what is not in use, keys opening balances, and lists each file', async () => {
    const clerk = await sitDown();
    expect(await clerk.key('20\n2\nDSLS<Cmd4>Y\n')).toContain('DSLS cannot be deleted: employee 8000 has it');
    expect(await clerk.key('<Cmd9>5\n8000<Cmd3>SGA<Cmd4>Y\n')).toContain('the W-2 needs its balances');
    expect(await clerk.key('<Cmd8>8000<Cmd6>MUNF<Cmd4>Y\n')).toContain('Record deleted');
    await clerk.key('<Cmd8>8000<Cmd7>5300\n<Cmd2><Cmd9>');
    expect(squeezed(clerk.printed('audit')[0])).toMatch(/deductions.MUNF.amount 2.00[^]*ytd.gross 5250.00 5300.00/);
    expect(squeezed(clerk.printed('employee-list')[0])).toContain('Gross earnings 5300.00');
    expect(proveBooks(clerk.company()).faults).toEqual([]);
  });
});

test.each([
  ['audit', '20\n5\n8000<Cmd7>5300\n', '<Cmd9>'],
  ['recap', '8\nQ\nY', '\n'],
])(
  'if the power fails before the %s printout is kept, its figures stay on the diskette',
  async (report, keys, last) => {
    const clerk = await sitDown();
    await clerk.key(keys);
    const before = clerk.box.inDrive(2).contents;
    const arriving = clerk.printer.received.next();
    clerk.printer.received.listen(() => clerk.powerOff());
    clerk.machine.press(keysIn(last)[0]);
    await arriving;
    // The store is in memory, so any write that follows is over by the next turn of the event loop.
    await new Promise(setImmediate);
    expect(clerk.printed(report)).toHaveLength(1);
    expect(clerk.box.inDrive(2).contents === before).toBe(true);
  },
);

test('a password is kept only as a salted hash, and gates the application and jobs', async () => {
  const setter = await sitDown();
  expect(await setter.key('20\n7\n\tSesame\tsesame\n')).toContain('not keyed the same way twice');
  await setter.key('Sesame\n');
  const volume = volumeOf(setter.box.inDrive(2));
  const image = Buffer.from(exportImage(volume.image, '', NOW));
  expect([image.includes('Sesame'), image.includes(Buffer.from(toEbcdic('Sesame')))]).toEqual([false, false]);
  await setter.key('7\nSesame\tSesame\tSesame\n');
  expect(setter.company('Sesame').control.password.hash).not.toBe(
    (await runWith({ volume, password: 'Sesame' })).files.control.password.hash,
  );

  const clerk = await sitDown({ volume });
  expect(await clerk.key('<Inq>wrong\n')).toContain('That is not the password');
  expect(await clerk.key('<Cmd9>')).toContain('READY INPUT');
  expect(await clerk.key('RUN\nSesame\n')).toContain('Your Company Name');
  await expect(runWith({ volume }, [print('earnings')])).rejects.toThrow('has a password');
  await expect(runWith({ volume, password: 'no' }, [print('earnings')])).rejects.toThrow('not the password');
});

describe('trouble with the diskette loses nothing that was keyed', () => {
  const filled = (volume, spare = 0) =>
    volume.write(
      [{ name: 'FILLER', recordLength: 1, bytes: new Uint8Array(volume.freeBytes - spare).fill(1) }],
      '1982-04-08',
    );

  test.each([
    ['ejected', ({ key }) => eject(key), 'Put volume PAYDAT back in a drive'],
    ['swapped for another company', (_, other) => insert(other.key, 2), 'Put volume PAYDAT back in a drive'],
    ['write-protected', ({ key }) => amend(key, { writeProtected: true }), 'is write-protected'],
    [
      'full',
      (diskette) => amend(diskette.key, { contents: contentsOf(filled(volumeOf(diskette))) }),
      'Volume PAYDAT is full',
    ],
  ])('%s', async (_, trouble, message) => {
    const clerk = await sitDown();
    const otherCompany = () => clerk.box.contents.diskettes.find(({ name }) => name.startsWith('Midwest'));
    const [diskette, other] = [clerk.box.inDrive(2), otherCompany()];
    await clerk.key('2\n9000\t1\t40');
    await clerk.box.change(trouble(diskette, other));
    expect(await clerk.key('\n')).toContain(message);
    await clerk.box.change(amend(diskette.key, diskette), insert(diskette.key, 2));
    expect(await clerk.key('\n')).toContain('Last line 1 Last employee 9000');
    expect(otherCompany()).toBe(other);
  });

  test('a job asks for a diskette that is missing, and refuses one that is damaged', async () => {
    const clerk = await sitDown();
    const { key, contents } = clerk.box.inDrive(2);
    await clerk.box.change(eject(key));
    expect(clerk.screen).toContain('There is no payroll data diskette');
    expect(await clerk.key('2\n')).toContain('Put the payroll data diskette in drive 2');
    const draft = new ImageDraft(contents);
    draft.write(DATA_START + volumeOf({ contents }).file('EMPLOYEE').firstSector * 512, Uint8Array.of(0x99));
    await clerk.box.change(addDiskette({ name: 'Damaged', contents: draft.finish() }, 2));
    expect(await clerk.key('\n')).toContain('file EMPLOYEE does not match its checksum');
    await clerk.box.change(insert(key, 1), eject(clerk.box.inDrive(2).key));
    expect(await clerk.key('\n')).toContain('Payroll data entry');
  });

  const nearlyFull = async () =>
    sitDown({
      volume: filled(
        (await runWith({ volume: Volume.prepare('PAYDAT') }, sample('your-company.json'), sample('pay-run.json')))
          .volume,
        50_000,
      ),
    });

  test('before it fills, old history can go to another diskette and still be reprinted and reversed', async () => {
    const clerk = await nearlyFull();
    expect(clerk.screen).toMatch(/Volume PAYDAT has room for about \d more pay run/);
    const free = clerk.company().volume.freeBytes;
    expect(await clerk.key('16\n\tR\n23\nH\n')).toContain('Put a new diskette in drive 1');
    await clerk.box.change(addDiskette({ name: 'History', contents: contentsOf(Volume.prepare('HIST01')) }, 1));
    const archive = clerk.box.inDrive(1).key;
    expect(await clerk.key('\n1\n')).toContain('moved to volume HIST01');
    expect(clerk.company().volume.freeBytes).toBeGreaterThan(free + 8000);

    await clerk.box.change(eject(archive));
    expect(await clerk.key('16\n\tR\n')).toContain('Batch 1 was moved to volume HIST01');
    await clerk.box.change(insert(archive, 1));
    await clerk.key('\n');
    expect(clerk.paper[1]).toBe(clerk.paper[0]);
    expect(await clerk.key('3\nR\t\t102\nY\n<Cmd9>4\n\t\t\t\t<Erase>\n6\nY\n\n')).toContain('Batch 2 is posted');
    expect(proveBooks(clerk.company()).faults).toEqual([]);
    expect(await refusal(runWith({ volume: clerk.company().volume }, [print('journal', { batch: 1 })]))).toContain(
      'moved to volume HIST01',
    );
  });

  test('or the company can go to a fixed disk', async () => {
    const clerk = await nearlyFull();
    const { key } = clerk.box.inDrive(2);
    expect(await clerk.key(`23\nF\nY\n2\n9000\t1\t40\n<Cmd9>\n${finishPayRun('')}`)).toContain('Batch 2 is posted');
    expect([clerk.box.inDrive(2), clerk.company().volume.image.medium]).toEqual([undefined, 'fixed-disk']);
    expect(clerk.box.contents.diskettes.find((diskette) => diskette.key === key).writeProtected).toBe(true);
  });
});
