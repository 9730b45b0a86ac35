import { shortDate, type Moment } from '../../../common/dates.ts';
import { gathered } from '../../../common/lists.ts';
import type { Decimal } from '../../../common/money.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left, right, type Column } from '../../../printer5322/table.ts';
import { controlAccounts, distributionOf } from '../calc/distribution.ts';
import type { PostedBatch } from '../model/batch.ts';
import { inEmployeeOrder, issuedChecks, pays, postingDate } from '../model/issued.ts';
import { KIND_NAMES } from './register.ts';
import { batchHeading, report, sideBySide, type Heading } from './report.ts';

export const JOURNAL = { report: 'journal', title: 'Payroll distribution journal', number: '4158' };

export const JOURNAL_TOTALS = 'Totals';

const voidForms = new Table({
  date: right('Check|date', 8),
  number: right('Void|form', 6),
  employee: right('Emp|number', 6),
  name: left('Employee name', 25),
  why: left('Cause', 20),
});

type ControlAccounts = Record<'cash' | 'fit' | 'fica', string>;
type JournalColumns = Record<'date' | 'check' | 'employee' | 'name' | 'account', Column<string | number>> &
  Record<'debit' | 'cash' | 'fit' | 'fica' | 'credit', Column<Decimal>>;

export const journalTable = (accounts: ControlAccounts): Table<JournalColumns> =>
  new Table({
    date: right('Check|date', 8),
    check: right('Check|number', 6),
    employee: right('Emp|number', 6),
    name: left('Employee name', 25),
    debit: amounts('Labor DR', 14),
    cash: amounts(`${accounts.cash}|Cash CR`, 14),
    fit: amounts(`${accounts.fit}|FIT CR`, 13),
    fica: amounts(`${accounts.fica}|FICA CR`, 13),
    credit: amounts('General|amount CR', 13),
    account: left('ledger|number', 8, 2),
  });

export const journalHeading = (posted: PostedBatch, at: Moment): Heading => ({
  ...batchHeading(posted, at),
  dates: [
    ['Posting date', postingDate(posted)],
    ['Period ending', posted.run.periodEnding],
  ],
});

export function journalReport(posted: PostedBatch, at: Moment): Printout {
  const table = journalTable(controlAccounts(posted.run));
  const entries = inEmployeeOrder(issuedChecks(posted)).map((check) => {
    const { debits, cash, fit, fica, otherCredits } = distributionOf(posted.run, check);
    const { kind, payee } = check;
    return [
      { date: shortDate(check.date), check: check.number, employee: payee.number, name: payee.name },
      ...(kind === 'regular' ? [] : [{ name: KIND_NAMES[kind] }]),
      ...sideBySide<Parameters<typeof table.row>[0]>(
        debits.map(({ account, name, amount }) => ({ name: `${account} ${name}`, debit: amount })),
        [{ cash: cash.amount, fit: fit.amount, fica: fica.amount }],
        otherCredits.map(({ account, amount }) => ({ credit: amount, account })),
      ),
    ];
  });
  const spoiled = posted.forms.filter((form) => !pays(form));
  return report(JOURNAL, journalHeading(posted, at), [
    { heading: table.heading, blocks: entries.map((rows) => [...table.rows(rows), '']) },
    {
      heading: table.heading,
      blocks: [[...table.row({ ...table.total(gathered(entries, (rows) => rows)), name: JOURNAL_TOTALS }), '']],
    },
    {
      heading: voidForms.heading,
      blocks: spoiled.map((form) =>
        voidForms.row({ ...form, date: shortDate(form.date), why: form.use === 'void' ? 'Voided' : 'Stub overflow' }),
      ),
      continues: true,
    },
  ]);
}
