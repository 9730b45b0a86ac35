// Posted checks, and their lines of earnings, deductions and taxes.
import { yearOf, type CalendarDate } from '../../../common/dates.ts';
import { ZERO, add, negate } from '../../../common/money.ts';
import { group, omit, pick, type ValueOf } from '../../../records/field.ts';
import { date, flag, oneOf, text } from '../../../records/values.ts';
import { CHECK_FIGURES } from '../../../sheets/checks.ts';
import { earningAccount, itemAccount, itemName } from '../../payroll/calc/distribution.ts';
import { periodStart } from '../../payroll/calc/employment.ts';
import { covers } from '../../payroll/files/history.ts';
import { CHECK_NUMBERS } from '../../payroll/files/layouts.ts';
import type { PostedBatch } from '../../payroll/model/batch.ts';
import { check, earning, hoursOf, item, payOf, type Earning, type Item } from '../../payroll/model/check.ts';
import { payee } from '../../payroll/model/employee.ts';
import * as field from '../../payroll/model/fields.ts';
import { issuedChecks, type IssuedCheck } from '../../payroll/model/issued.ts';
import type { NumberRun } from '../../payroll/model/ledgers.ts';
import { find, type MasterFiles } from '../../payroll/model/master.ts';
import { FICA_CODE, STATE_AND_LOCAL } from '../../payroll/model/tax.ts';
import { fieldsOf, reportField, type ReportField } from '../report-field.ts';
import { batchesPaidIn } from './history.ts';
import { POSTED_FIELDS, accountField } from './posted.ts';
import { isWithin, type Source } from './source.ts';

interface CheckRow<Line = unknown> {
  readonly posted: PostedBatch;
  readonly check: IssuedCheck;
  readonly date: CalendarDate;
  readonly line: Line;
  readonly master: MasterFiles;
  /** The numbers of all the checks that have been reversed. */
  readonly reversals: readonly NumberRun[];
}

/** A reversal bears the number of its check, so this is true of both. */
const isReversed = ({ posted, check: { number }, reversals }: CheckRow): boolean =>
  number !== undefined && reversals.some((run) => covers(run, number) && run.year === yearOf(posted.run.checkDate));

/** As the employee was when paid. */
const PAYEE = group(
  'Employee',
  pick(payee, 'name', 'shortName', 'ssn', 'frequency', 'payType', 'workersComp', 'contractor'),
);

interface Lines<Line> {
  readonly rowIs: string;
  readonly fields: readonly ReportField<CheckRow<Line>>[];
  readonly of: (check: IssuedCheck) => readonly Line[];
  /** The parts of a check that these rows have no use for. */
  readonly unread?: readonly (keyof typeof check.members)[];
  /** If it may be other than the employee's own. */
  readonly department?: (line: Line) => string;
}

function linesOfChecks<Line>({ rowIs, fields, of, unread = [], department }: Lines<Line>): Source<CheckRow<Line>> {
  const departmentOf = (row: CheckRow<Line>): string => department?.(row.line) ?? row.check.payee.department;
  return {
    rowIs,
    fields: [
      reportField('check', field.checkNumber, (row) => row.check.number),
      reportField('employee', field.employeeNumber, (row) => row.check.payee.number),
      ...fieldsOf<CheckRow>(PAYEE, (row) => row.check.payee),
      reportField('department', field.departmentCode, departmentOf),
      reportField(
        'departmentName',
        text('Department name', 10),
        (row) => find(row.posted.run.departments, departmentOf(row))?.name,
      ),
      ...fields,
      reportField('checkKind', check.members.kind, (row) => row.check.kind, 'Kind of check'),
      reportField('reversed', flag('Reversed'), isReversed),
      ...POSTED_FIELDS,
      reportField('periodStart', date('Period start'), (row) =>
        periodStart(row.check.payee.frequency, row.posted.run.periodEnding),
      ),
    ],
    ownerOf: ({
      check: {
        payee: { number },
      },
      master,
    }) => ({ employee: find(master.employees, number), number, master }),
    *rows(files, dates) {
      const { master } = files;
      const reversals = files.read(CHECK_NUMBERS).filter(({ use }) => use === 'reversed');
      for (const posted of batchesPaidIn(files, dates, Object.values(pick(check, ...unread))))
        for (const each of issuedChecks(posted))
          if (isWithin(dates, each.date))
            for (const line of of(each)) yield { posted, check: each, date: each.date, line, master, reversals };
    },
  };
}

export const checks = linesOfChecks<undefined>({
  rowIs: 'posted check',
  of: () => [undefined],
  fields: [
    reportField('kind', check.members.kind, (row) => row.check.kind),
    ...Object.entries(CHECK_FIGURES).map(([name, { label, of }]) =>
      reportField<CheckRow>(name, field.total(label), (row) => of(row.check)),
    ),
    reportField('hours', field.totalHours('Hours'), (row) => hoursOf(row.check)),
    reportField('overtimeHours', field.totalHours('Overtime hours'), (row) =>
      hoursOf(row.check, 'overtime', 'premium'),
    ),
    reportField('overtimePay', field.total('Overtime pay'), (row) => payOf(row.check, 'overtime', 'premium')),
  ],
});

export const earnings = linesOfChecks<Earning>({
  rowIs: 'line of earnings on a posted check',
  of: (each) => each.earnings,
  unread: ['items', 'taxes', 'amounts'],
  department: (line) => line.department,
  fields: [
    ...fieldsOf<CheckRow<Earning>>(group('Earning', omit(earning, 'department', 'account')), (row) => row.line),
    accountField((row) => earningAccount(row.posted.run, row.line)),
  ],
});

export const deductions = linesOfChecks<Item>({
  rowIs: 'deduction or benefit on a posted check',
  of: (each) => each.items,
  unread: ['earnings', 'taxes', 'amounts'],
  fields: [
    ...fieldsOf<CheckRow<Item>>(
      group('Item', pick(item, 'type', 'code', 'taxable', 'limit', 'due', 'taken', 'toDate')),
      (row) => row.line,
    ),
    reportField('amount', field.total('Amount'), (row) => row.line.taken),
    reportField('description', item.members.description, (row) => itemName(row.posted.run, row.line)),
    accountField((row) => itemAccount(row.posted.run, row.line)),
  ],
});

const taxLine = group('Tax', {
  code: field.taxCode,
  kind: oneOf('Kind', ['federal', 'fica', 'eic', 'state', 'sdi', 'local']),
  wages: field.total('Taxable wages'),
  taken: field.total('Tax'),
  employer: field.total("Employer's share"),
});
type TaxLine = ValueOf<typeof taxLine>;

/** FICA is a line here, as it is on the register. */
function taxLines({ taxes: withheld, amounts }: IssuedCheck): TaxLine[] {
  const lines = withheld.map(({ code, kind, wages, taken }): TaxLine => ({ code, kind, wages, taken, employer: ZERO }));
  const wages = add(amounts.ficaWages, amounts.ficaTips);
  // The employer owes its share even on tips from which the employee's could not be taken.
  const employer = add(amounts.fica, amounts.ficaNotPaid);
  if (!wages.isZero() || !employer.isZero())
    lines.push({ code: FICA_CODE, kind: 'fica', wages, taken: amounts.fica, employer });
  return lines;
}

export const taxes = linesOfChecks<TaxLine>({
  rowIs: 'tax on a posted check',
  of: taxLines,
  unread: ['earnings', 'items'],
  fields: [
    ...fieldsOf<CheckRow<TaxLine>>(taxLine, (row) => row.line),
    // The earned income credit is paid out, so it counts against the rest.
    reportField('amount', field.total('Withheld'), ({ line }) =>
      line.kind === 'eic' ? negate(line.taken) : line.taken,
    ),
    reportField('description', text('Description', 10), ({ posted, line }) =>
      line.kind === 'fica' ? 'FICA' : find(posted.run.taxes, line.code)?.name,
    ),
    reportField('authority', text('Owed to', 7), ({ line }) =>
      STATE_AND_LOCAL.some((kind) => kind === line.kind) ? line.code : 'Federal',
    ),
  ],
});
