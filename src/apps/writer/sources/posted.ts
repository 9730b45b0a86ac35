// What every row of a posted journal has.
import { quarterOf, yearOf, type CalendarDate } from '../../../common/dates.ts';
import { compare } from '../../../common/lists.ts';
import { labelled } from '../../../records/field.ts';
import { date, patterned } from '../../../records/values.ts';
import { compareAccounts } from '../../payroll/calc/distribution.ts';
import { journalName, type PostedBatch } from '../../payroll/model/batch.ts';
import * as field from '../../payroll/model/fields.ts';
import { reportField, type ReportField } from '../report-field.ts';

const month = patterned('Month', 7, 'a year and a month, as 1982-04', (input) =>
  /^\d{4}-(0[1-9]|1[0-2])$/.test(input) ? input : undefined,
);

const journal = patterned('Journal', 7, 'a journal, as PR001', (input) => {
  const [, number] = /^(?:PR)?(\d+)$/i.exec(input) ?? [];
  return number && journalName(Number(number));
});

interface PostedRow {
  readonly posted: Pick<PostedBatch, 'journal'> & { readonly run: Pick<PostedBatch['run'], 'batch' | 'periodEnding'> };
  readonly date: CalendarDate;
}

export const POSTED_FIELDS: readonly ReportField<PostedRow>[] = [
  reportField('batch', field.batchNumber, (row) => row.posted.run.batch),
  {
    ...reportField<PostedRow>('journal', journal, (row) => journalName(row.posted.journal)),
    order: (a, b) => a.length - b.length || compare(a, b),
  },
  reportField('date', date('Date'), (row) => row.date),
  reportField('month', month, (row) => row.date.slice(0, 7)),
  reportField('quarter', labelled('Quarter', field.quarter), (row) => quarterOf(row.date)),
  reportField('year', field.year, (row) => yearOf(row.date)),
  reportField('periodEnding', date('Period ending'), (row) => row.posted.run.periodEnding),
];

export const accountField = <Row>(of: (row: Row) => string | undefined): ReportField<Row> => ({
  ...reportField('account', field.account('Account'), of),
  order: compareAccounts,
});
