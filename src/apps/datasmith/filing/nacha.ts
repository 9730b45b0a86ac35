// A NACHA PPD file of a posted batch's direct deposits. It bears the time of posting, so it is the same every time.
import { millisecondsOf, shortDate } from '../../../common/dates.ts';
import { certain, groupBy, sortBy } from '../../../common/lists.ts';
import { sumOf, type Decimal } from '../../../common/money.ts';
import { refuse, type Message } from '../../../common/refusal.ts';
import { zeroFilled } from '../../../common/text.ts';
import type { PostedBatch, PrintedForm } from '../../payroll/model/batch.ts';
import * as messages from '../messages.ts';
import {
  dataFile,
  employerIdentification,
  fixedRecord,
  plainCapitals,
  type DataFile,
  type Positioned,
} from './fixed-record.ts';

const RECORD_LENGTH = 94;
const RECORDS_PER_BLOCK = 10;
const CREDITS_ONLY = '220';
const CREDIT_CODES = { checking: '22', savings: '32' } as const;
const HASH_MODULUS = 10_000_000_000;
/** A bank takes a second file of the same date and modifier for a duplicate. */
const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const WEEKEND: Readonly<Record<number, string>> = { 0: 'Sunday', 6: 'Saturday' };

const record = (type: string, ...fields: Positioned[]): string => fixedRecord(RECORD_LENGTH, [[1, 1, type], ...fields]);
const yymmdd = (dated: string): string => dated.slice(2, 10).replaceAll('-', '');
/** Names in this file only describe, and the format has them cut to fit. */
const name = (first: number, last: number, text: string): Positioned => [
  first,
  last,
  plainCapitals(text).slice(0, last - first + 1),
];

type Deposit = PrintedForm & NonNullable<PrintedForm['deposit']> & { readonly net: Decimal };

const hashOf = (deposits: readonly Deposit[]): number =>
  deposits.reduce((hash, { routing }) => (hash + Number(routing.slice(0, 8))) % HASH_MODULUS, 0);
const totalOf = (deposits: readonly Deposit[]): Decimal => sumOf(deposits, ({ net }) => net);

/** What a bank would question. The file is still made, since a class may well use such numbers. */
function doubts(routing: string, companyId: string, deposits: readonly Deposit[]): Message[] {
  const numbers = [
    ["The bank's routing number", routing] as const,
    // Its first character only says what kind of number follows.
    ['The company ID', companyId.replace(/^1(?=.{9})/, '')] as const,
    ...deposits.map((each) => [`The routing number of employee ${each.employee ?? ''}`, each.routing] as const),
  ];
  const weekends = [...new Set(deposits.map(({ date }) => date))].flatMap((date) => {
    const day = WEEKEND[new Date(millisecondsOf(`${date}T00:00:00`)).getUTCDay()];
    return day ? messages.notABankingDay(shortDate(date), day) : [];
  });
  return [
    ...numbers.filter(([, number]) => /^0+$/.test(number)).map(([what]) => messages.onlyZeros(what)),
    ...weekends,
  ];
}

/** `earlier` has the number of deposits in each file that bears the same date and comes before this one. */
export function nachaFile(
  { run, forms, postedAt }: PostedBatch,
  earlier: readonly number[],
  notify: (notice: Message) => void,
): DataFile {
  const deposits = forms.flatMap((form): Deposit[] =>
    form.deposit ? [{ ...form, ...form.deposit, net: certain(run.checks[form.check ?? -1], 'The check').net }] : [],
  );
  if (run.company.checkForm === 'ibm') refuse(messages.formTakesNoDeposits(run.batch), 'batch');
  if (deposits.length === 0) refuse(messages.noDeposits(run.batch), 'batch');
  const { company } = run;
  const bank = certain(company.bank, 'The bank');
  const companyId = bank.companyId ?? `1${employerIdentification(company)}`;
  const originator = bank.routing.slice(0, 8);
  for (const doubt of doubts(bank.routing, companyId, deposits)) notify(doubt);
  if (earlier.length >= MODIFIERS.length) notify(messages.modifierRepeats());

  let traced = earlier.reduce((sum, count) => sum + count, 0);
  const batches = sortBy(
    groupBy(deposits, ({ date }) => date),
    ([date]) => date,
  ).map(([date, own], index) => {
    const ending: Positioned[] = [
      [80, 87, originator],
      [88, 94, index + 1],
    ];
    const entries = own.map((each) =>
      record(
        '6',
        [2, 3, CREDIT_CODES[each.type ?? 'checking']],
        [4, 12, each.routing],
        [13, 29, each.account],
        [30, 39, each.net],
        [40, 54, String(each.employee)],
        name(55, 76, each.name ?? ''),
        [79, 79, 0],
        [80, 87, originator],
        [88, 94, ++traced],
      ),
    );
    return [
      record(
        '5',
        [2, 4, CREDITS_ONLY],
        name(5, 20, company.name),
        [41, 50, companyId],
        [51, 53, 'PPD'],
        [54, 63, 'PAYROLL'],
        [64, 69, yymmdd(run.periodEnding)],
        [70, 75, yymmdd(date)],
        [79, 79, 1],
        ...ending,
      ),
      ...entries,
      record(
        '8',
        [2, 4, CREDITS_ONLY],
        [5, 10, own.length],
        [11, 20, hashOf(own)],
        [21, 32, 0],
        [33, 44, totalOf(own)],
        [45, 54, companyId],
        ...ending,
      ),
    ];
  });
  const blocks = Math.ceil((batches.flat().length + 2) / RECORDS_PER_BLOCK);
  const time = postedAt.slice(11, 16).replace(':', '');
  const records = [
    record(
      '1',
      [2, 3, '01'],
      [5, 13, bank.routing],
      [14, 23, companyId.padStart(10)],
      [24, 29, yymmdd(postedAt)],
      [30, 33, time],
      [34, 34, MODIFIERS.charAt(earlier.length % MODIFIERS.length)],
      [35, 40, '094101'],
      name(41, 63, bank.name),
      name(64, 86, company.name),
      [87, 94, run.batch],
    ),
    ...batches.flat(),
    record(
      '9',
      [2, 7, batches.length],
      [8, 13, blocks],
      [14, 21, deposits.length],
      [22, 31, hashOf(deposits)],
      [32, 43, 0],
      [44, 55, totalOf(deposits)],
    ),
  ];
  const padding = Array<string>(blocks * RECORDS_PER_BLOCK - records.length).fill('9'.repeat(RECORD_LENGTH));
  return dataFile(`DEPOSIT-${zeroFilled(run.batch, 3)}.ACH`, [...records, ...padding]);
}
