// The posted journals in the plain text that hledger and Ledger read.
import { compareAccounts } from '../apps/payroll/calc/distribution.ts';
import type { Journal, JournalAccount } from '../apps/payroll/calc/journals.ts';
import { journalName } from '../apps/payroll/model/batch.ts';
import { indexBy } from '../common/lists.ts';
import { fixed, negate } from '../common/money.ts';
import { withoutAccents } from '../common/text.ts';

/** hledger reads a file in the locale's encoding, so only ASCII is safe. Brackets, colons and the like mean things to it. */
const plainText = (text: string): string =>
  withoutAccents(text)
    .replace(/[^\w&'./-]+/g, ' ')
    .trim();

/** A number's odd characters are spelled in hexadecimal and not dropped, so that two accounts never become one. */
const ledgerAccount = ({ account, name }: JournalAccount): string =>
  `${account.replace(/[^\w./-]/g, (character) => `=${character.charCodeAt(0).toString(16).toUpperCase()}`)} ${plainText(name)}`.trimEnd();

/** Amounts have no currency sign. hledger's strict checks want even that declared. */
const PLAIN_AMOUNTS = 'commodity 1000.00';

const [ACCOUNT_WIDTH, AMOUNT_WIDTH] = [40, 14];

function transaction({ journal, run, date, accounts }: Journal): string[] {
  const postings = accounts.flatMap((each) =>
    [each.debit, each.credit && negate(each.credit)].flatMap((amount) =>
      amount && !amount.isZero()
        ? `    ${ledgerAccount(each).padEnd(ACCOUNT_WIDTH)}  ${fixed(amount).padStart(AMOUNT_WIDTH)}`
        : [],
    ),
  );
  return [
    '',
    `${date} * (${journalName(journal)}) Payroll, batch ${run.batch}, period ending ${run.periodEnding}`,
    ...postings,
  ];
}

export function ledgerJournal(company: string, journals: readonly Journal[], remarks: readonly string[]): string {
  const accounts = [
    ...indexBy(
      journals.flatMap((journal) => journal.accounts),
      ({ account }) => account,
    ).values(),
  ];
  const declared = accounts
    .sort((a, b) => compareAccounts(a.account, b.account))
    .map((each) => `account ${ledgerAccount(each)}`);
  const comments = [`${plainText(company)}: the payroll's posted journals, in dollars`, ...remarks].map(
    (line) => `; ${line}`,
  );
  return [...comments, '', PLAIN_AMOUNTS, ...declared, ...journals.flatMap(transaction), ''].join('\n');
}
