// Each fault is put on the volume as a forger would put it: under right checksums.
import { expect, test } from 'vitest';
import { CHECK_NUMBERS, EMPLOYEES, HISTORY } from '../../../src/apps/payroll/files/layouts.ts';
import { replace } from '../../../src/apps/payroll/files/payroll-files.ts';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { decimal } from '../../../src/common/money.ts';
import { company, hours, payRun, payRuns, run } from '../../support/jobs.ts';

const WEEK = [hours('40')];
const threeWeeks = () => run(company(), payRuns(WEEK, WEEK, WEEK));
const withCheck = (posted, changes) => ({
  ...posted,
  run: { ...posted.run, checks: [{ ...posted.run.checks[0], ...changes }] },
});

test('keyed balances, closes and skipped batch numbers are all accounted for', async () => {
  const { files } = await (
    await threeWeeks()
  ).more({ employees: [{ number: 1, ytd: { gross: '9000' } }], company: { nextBatch: 10 } }, [
    { do: 'close', period: 'quarter' },
    ...payRun(WEEK, { checkDate: '1982-07-02', firstCheck: 104 }),
  ]);
  expect(proveBooks(files)).toEqual({
    faults: [],
    notes: [
      expect.stringContaining('4 checks in 4 posted batches'),
      'EDITED: 1982, employee 1: ytd.gross was raised by 8400.00 on 4/08/82, after batch 3',
      expect.stringContaining('Batch 10'),
    ],
  });
});

test.each([
  [
    HISTORY,
    (all) => all.with(1, withCheck(all[1], { net: decimal('176.60') })),
    'Batch 2: the net of the check of employee 1 is 176.60, but its parts come to 166.60',
  ],
  [HISTORY, (all) => all.toSpliced(1, 1), 'Batch 3 was posted after batch 2, which is not the one before it here'],
  [HISTORY, (all) => all.slice(0, 2), 'The last batch posted was 3, and it is not here'],
  [HISTORY, (all) => [...all, all[2]], 'Batch 3 is there twice'],
  [HISTORY, (all) => all.with(2, { ...all[2], journal: 2 }), 'Journal PR002 of batch 3 repeats or goes back'],
  [
    EMPLOYEES,
    ([one]) => [{ ...one, ytd: { ...one.ytd, fit: decimal(61) } }],
    'Employee 1: ytd.fit is 1.00 more than its opening balance plus history',
  ],
  [
    CHECK_NUMBERS,
    (all) => all.with(2, { ...all[2], first: 102, last: 102 }),
    '1982: check number 102 is used in batch 2 and again in batch 3',
  ],
])('a forgery is found (%#)', async (file, forge, fault) => {
  const { files } = await threeWeeks();
  await files.commit(replace(file, forge(files.read(file))));
  expect(proveBooks(files).faults).toContain(fault);
});

test('a gap in the check numbers is a fault, until the blank forms are voided', async () => {
  const skipping = (...steps) => run(company(), payRun(WEEK), steps, payRun(WEEK, { firstCheck: 105 }));
  expect(proveBooks((await skipping()).files).faults).toEqual(['1982: nothing accounts for check numbers 102 to 104']);
  expect(proveBooks((await skipping({ do: 'void-blank', first: 102, last: 104 })).files).faults).toEqual([]);
});
