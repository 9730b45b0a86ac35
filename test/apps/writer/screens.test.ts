import { expect, test } from 'vitest';
import { moveHistory } from '../../../src/apps/payroll/operations/make-room.ts';
import { setPassword } from '../../../src/apps/payroll/operations/password.ts';
import { addDiskette, insert } from '../../../src/diskette/box.ts';
import { contentsOf } from '../../../src/diskette/diskette.ts';
import { Volume } from '../../../src/diskette/volume.ts';
import { scratchBox } from '../../../src/jobs/session.ts';
import { Clock } from '../../../src/machine/clock.ts';
import { sitDown } from '../../support/console.ts';
import { NOW, company, hours, payRun, print, refusal, runWith, textOf } from '../../support/jobs.ts';

const clock = Clock.heldAt(NOW);
const week = (count, periodEnding, checkDate, firstCheck) =>
  payRun([hours(count)], { periodEnding, checkDate, firstCheck });
const paid = await runWith(
  { volume: Volume.prepare('PAYDAT') },
  company(),
  week(10, '1982-04-03', '1982-04-09', 101),
  week(20, '1982-04-10', '1982-04-16', 102),
  [{ do: 'close', period: 'quarter' }],
  week(30, '1982-07-03', '1982-07-09', 103),
);

async function atWriter(volume = paid.volume) {
  const box = await scratchBox();
  await box.change(insert(box.contents.diskettes.find(({ name }) => name === 'Report writer program').key, 1));
  return sitDown({ box, volume, clock: NOW });
}
const DEFINE = 'pay\nBig checks\tchecks\ncheck\t<Cmd7>gross\n\n';

test('a report defined on the screen prints and saves what the same definition does in a job', async () => {
  const operator = await atWriter();
  await operator.key(`${DEFINE}13\n1\ngross\t>\t50\n<Cmd9>14\n-gross\n15\n<Cmd7>\n\n`);
  expect(await operator.key('1\n')).toMatch(
    /103 150.00\n102 100.00\n[^]*250.00[^]*The first of 1 page, characters 1 to 79 of 132/,
  );
  expect(await operator.key('<Cmd3>')).toMatch(/Page 1 4410[^]*characters 61 to 132/);
  expect(await operator.key('\n2\n3\n5\n')).toContain('PAY is kept on the diskette');

  const job = await runWith({ volume: operator.company().volume }, [print('defined', { name: 'PAY' })]);
  expect([operator.paper, textOf(operator.saved[0].bytes)]).toEqual([[job.last('defined')], job.named('PAY.csv')]);
  expect(await operator.key('<Cmd9>')).toContain('PAY * Big checks');
  expect(await operator.key('pay<Cmd4>Y\n')).not.toContain('Big checks');
});

test('a wrong field keeps the cursor, and a change that would break another part is refused', async () => {
  const operator = await atWriter();
  expect(await operator.key('pay\n\tchecks\ncheck\tgros\n')).toContain(
    'no field "gros" in checks. Cmd 7 lists the fields',
  );
  expect(await operator.key('gross\n11\n\t\tledger\n')).toMatch(/does not go with the report's "columns"/);
});

test('changes are not lost unasked, and a copy leaves the original', async () => {
  const operator = await atWriter();
  expect(await operator.key('labor\n11\nmine\n<Cmd9>')).toContain('would be lost');
  expect(await operator.key('\n')).toContain('Not kept yet');
  expect(await operator.key('5\n<Cmd9>')).toMatch(/MINE \* Labor by[^]*LABOR Labor by/);
  expect(await operator.key('leave\n11\nmine\n5\n')).toContain('Another report is kept as MINE');
});

test.each(['4', '11', '12', '13\n1', '14', '15', '16\n1', '17\n1', '18\n1', '19'])(
  'Cmd 9 comes back from %j with nothing changed',
  async (keys) => {
    const operator = await atWriter();
    expect(await operator.key(`tax-deposits\n${keys}\n`)).not.toContain('Report menu');
    expect(await operator.key('<Cmd9>')).toMatch(/Report menu[^]*7 columns.\n/);
  },
);

test('the password comes first', async () => {
  const { files } = await paid.more([]);
  await setPassword({ files, clock }, 'sesame', new Uint8Array(16));
  const operator = await atWriter(files.volume);
  expect(await operator.key('wrong\n')).not.toContain('LEAVE');
  expect(await operator.key('sesame\n')).toContain('LEAVE');
});

test('history that was moved is asked for, one diskette after another, unless the dates do without it', async () => {
  const first = moveHistory({ files: paid.files, clock }, Volume.prepare('OLD1'), 1);
  const second = moveHistory(
    { files: (await runWith({ volume: first.company }, [])).files, clock },
    Volume.prepare('OLD2'),
    2,
  );
  const job = (fields) =>
    runWith({ volume: second.company }, [print('defined', { name: 'LABOR', ...fields }), { do: 'export' }]);
  expect(await refusal(job({}))).toContain('Batch 1 was moved to volume OLD1');
  const recent = await job({ from: '1982-07-01' });
  expect(recent.named('LABOR.csv')).toContain('1982-07,30.00,150.00');
  expect(recent.named('ledger.journal')).toContain('lack the 1 batch moved to volume OLD2');

  const operator = await atWriter(second.company);
  const put = ({ archive }) => operator.box.change(addDiskette({ name: archive.id, contents: contentsOf(archive) }, 1));
  expect(await operator.key('labor\n1\n')).toContain('moved to volume OLD1');
  await put(first);
  expect(await operator.key('\n')).toContain('moved to volume OLD2');
  await put(second);
  expect(await operator.key('\n')).toContain('Report total 60.00 300.00');
});
