import { sortBy } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import { STOCK_PAPER, printout, type Printout } from '../../../printer5322/printout.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import type { CalculatedBatch } from '../../payroll/model/batch.ts';
import { issuedChecks, pays, unprintedChecks } from '../../payroll/model/issued.ts';
import { dashedDate, money, narrow, pagesOf, slashedDate } from './style.ts';

export const CHECK_REGISTER_TITLE = 'CHECK REGISTER';

export const checkRegisterTable = new Table(
  {
    number: right('Check #', 7),
    date: left('Date', 8, 2),
    employee: right('ID', 6),
    name: left('Name', 25),
    net: money('Net Amount', 14),
    note: left('', 13),
  },
  narrow,
);
const NOTES = { check: '', deposit: 'DEPOSIT', overflow: 'VOID OVERFLOW', void: 'VOID' } as const;

/** Every number that the period used, void ones included. */
export function checkRegister(batch: CalculatedBatch): Printout {
  const { run } = batch;
  const checks = issuedChecks(batch);
  const forms = batch.forms.map((form) => ({
    ...form,
    net: pays(form) ? checks[form.check ?? -1]?.net : undefined,
    note: NOTES[form.use],
  }));
  const keyed = checks
    .filter(({ kind }) => kind === 'payoff' || kind === 'reversal')
    .map(({ number = 0, date, payee, net, kind }) => ({
      number,
      date,
      employee: payee.number,
      name: payee.name,
      net,
      note: kind.toUpperCase(),
    }));
  const rows = sortBy([...forms, ...keyed], ({ number }) => number).map((row) => ({
    ...row,
    date: slashedDate(row.date),
  }));
  const waiting = unprintedChecks(batch).length;
  const footing = [
    '',
    ...checkRegisterTable.row({ ...checkRegisterTable.total([{ net: ZERO }, ...rows]), name: 'TOTAL' }),
    ...(waiting > 0 ? ['', `CHECKS NOT YET PRINTED: ${waiting}`] : []),
  ];
  const heading = {
    company: run.company.name,
    title: `${CHECK_REGISTER_TITLE} FOR PERIOD ENDING ${dashedDate(run.periodEnding)}`,
  };
  return {
    ...printout(
      'check-register',
      'Check register',
      STOCK_PAPER,
      pagesOf(heading, [
        { heading: checkRegisterTable.heading, blocks: [...rows.map((row) => checkRegisterTable.row(row)), footing] },
      ]),
    ),
    company: run.company.name,
    batch: run.batch,
  };
}
