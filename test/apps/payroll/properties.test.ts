import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accountTotals } from '../../../src/apps/payroll/calc/distribution.ts';
import { postedBatches } from '../../../src/apps/payroll/files/history.ts';
import { explain } from '../../../src/apps/payroll/operations/explain.ts';
import { proveBooks } from '../../../src/apps/payroll/operations/prove.ts';
import { decimal, fixed, sumOf } from '../../../src/common/money.ts';
import { exportFiles } from '../../../src/jobs/export.ts';
import { print, register, run, textOf } from '../../support/jobs.ts';
import { randomCompany, stepsOf } from '../../support/random-companies.ts';
import { expectedChecks } from '../../support/second-calculation.ts';

const forAnyCompany = (check) => () =>
  fc.assert(
    fc.asyncProperty(
      randomCompany,
      async (drawn) => void (await check(await run(drawn.master, stepsOf(drawn.batches)), drawn)),
    ),
  );
const total = (rows, ...columns) => fixed(sumOf(rows, (row) => sumOf(columns, (column) => decimal(row[column]))));
const exported = ({ files }, name) => exportFiles(files).find((file) => file.name === name);
const masterData = (result) => JSON.parse(textOf(exported(result, 'company.json').bytes));

test(
  'every figure equals that of a second calculation',
  forAnyCompany(({ checks }, drawn) => expect(checks).toMatchObject(expectedChecks(drawn))),
);

test(
  'gross + EIC - taxes - deductions + carried = net',
  forAnyCompany(({ checks }) => {
    for (const row of checks)
      expect(total([row], 'gross', 'eic', 'carried')).toBe(
        total([row], 'fit', 'fica', 'state', 'sdi', 'local', 'deductions', 'net'),
      );
  }),
);

test(
  'debits equal credits',
  forAnyCompany(({ files }) => {
    for (const totals of [...postedBatches(files)].map((posted) => accountTotals(posted.run))) {
      expect(fixed(sumOf(totals, ({ debit }) => debit))).toBe(fixed(sumOf(totals, ({ credit }) => credit)));
    }
  }),
);

test(
  "the year's totals are the opening balances plus the checks",
  forAnyCompany((result, { master }) => {
    for (const { number, ytd } of master.employees) {
      const own = result.checks.filter(({ employee }) => employee === String(number));
      const now = result.employee(number).ytd;
      expect(fixed(now.gross)).toBe(total([ytd, ...own], 'gross'));
      expect(['fit', 'fica', 'eic'].map((name) => fixed(now[name]))).toEqual(
        ['fit', 'fica', 'eic'].map((name) => total(own, name)),
      );
    }
    expect(proveBooks(result.files).faults.filter((fault) => !fault.includes('nothing accounts for'))).toEqual([]);
  }),
);

test(
  "reversing the latest batch's checks restores every balance",
  forAnyCompany(async (result, { master, batches }) => {
    const before = await run(master, stepsOf(batches.slice(0, -1)));
    const reversals = result.checks
      .filter(({ batch }) => batch === String(batches.length))
      .reverse()
      .map(({ check }) => ({ do: 'special', kind: 'reversal', check }));
    const after = await result.more([
      ...reversals,
      register({ firstCheck: 9000, frequencies: [] }),
      { do: 'checks' },
      { do: 'post' },
    ]);
    // A sum that went to zero and came back is at the end of its list.
    const employeesOf = (state) =>
      masterData(state).employees.map(({ yearSums, ...rest }) => ({ ...rest, yearSums: new Set(yearSums) }));
    expect(employeesOf(after)).toEqual(employeesOf(before));
    expect(proveBooks(after.files).faults.filter((fault) => !fault.includes('nothing accounts for'))).toEqual([]);
  }),
);

test(
  'export then import changes no master data or balance',
  forAnyCompany(async (result) => {
    const sheets = ['company', 'departments', 'deductions', 'taxes', 'employees'].map((name) =>
      exported(result, `${name}.csv`),
    );
    const copies = [await run(exported(result, 'company.json')), await run(...sheets), await result.more(...sheets)];
    for (const copy of copies) expect(masterData(copy)).toEqual(masterData(result));
  }),
);

test(
  'every report prints within its paper, and every check can be explained',
  forAnyCompany(async (result) => {
    const reports = [
      'deductions',
      'state-local',
      'earnings',
      'workers-comp',
      'recap',
      'w2',
      'employee-list',
      'tax-list',
      'payroll-report',
      'deduction-report',
      'check-register',
      'w2-forms',
      'w3',
    ];
    const { outputs } = await result.more([
      ...reports.map((report) => print(report)),
      print('inquiry', { employee: 1 }),
    ]);
    for (const { bytes } of [...result.outputs, ...outputs].filter(({ printout }) => printout))
      expect(textOf(bytes)).not.toMatch(/[^\n\f]{133}| \n|undefined|NaN/);
    for (const { check, net } of result.checks) {
      expect(
        explain(result.files, { check: Number(check) })
          .flat()
          .join('\n')
          .replaceAll(',', ''),
      ).toMatch(new RegExp(`^Net pay \\.+ ${net}$`, 'm'));
    }
  }),
);
