import { ZERO, subtract } from '../../../common/money.ts';
import { text } from '../../../records/values.ts';
import { Journals, type Journal, type JournalAccount } from '../../payroll/calc/journals.ts';
import * as field from '../../payroll/model/fields.ts';
import { reportField } from '../report-field.ts';
import { batchesPaidIn } from './history.ts';
import { POSTED_FIELDS, accountField } from './posted.ts';
import { isWithin, type Source } from './source.ts';

interface LedgerRow extends JournalAccount {
  readonly posted: Journal;
  readonly date: string;
}

export const ledger: Source<LedgerRow> = {
  rowIs: 'account of a posted journal',
  fields: [
    ...POSTED_FIELDS,
    accountField((row) => row.account),
    reportField('description', text('Description', 40), (row) => row.name),
    reportField('debit', field.total('Debit'), (row) => row.debit ?? ZERO),
    reportField('credit', field.total('Credit'), (row) => row.credit ?? ZERO),
    reportField('balance', field.total('Debit less credit'), (row) => subtract(row.debit ?? ZERO, row.credit ?? ZERO)),
  ],
  rows(files, dates) {
    const journals = new Journals();
    for (const posted of batchesPaidIn(files, dates)) journals.add(posted);
    return journals.all
      .filter(({ date }) => isWithin(dates, date))
      .flatMap((posted) => posted.accounts.map((account) => ({ ...account, posted, date: posted.date })));
  },
};
