// Proves a year's recap, W-2s and 1099s against its checks, and lists the balances that were edited.
import { shortDate } from '../../../common/dates.ts';
import { ZERO, add, fixed, isBelowZero, sum, type Decimal } from '../../../common/money.ts';
import { BalanceSheet, isOnForms } from '../calc/balance-figures.ts';
import { FORM_BALANCES, balancesUnder } from '../calc/year-figures.ts';
import type { Check } from '../model/check.ts';
import type { YearPayee } from '../model/employee.ts';
import type { OpeningEntry, PayYear } from '../model/ledgers.ts';
import { find } from '../model/master.ts';

const [WAGE_FORMS, CONTRACT_FORM] = ['W-2 and recap', '1099'];

/** Where a year's balances came from. */
export class YearSources {
  readonly wages = new BalanceSheet();
  readonly contractPay = new BalanceSheet();
  readonly opening = new BalanceSheet();
  readonly edited = new BalanceSheet();
  readonly edits: OpeningEntry[] = [];

  get entries(): OpeningEntry[] {
    return [this.wages, this.contractPay, this.opening, this.edited].flatMap((sheet) => sheet.entries);
  }

  enterCheck(check: Check): void {
    (check.payee.contractor ? this.contractPay : this.wages).enterCheck(check);
  }

  enter(entry: OpeningEntry): void {
    if (entry.edit) this.edits.push(entry);
    const keyed = entry.edit ? this.edited : this.opening;
    (entry.moved === 'wages' ? this.wages : entry.moved === 'contract' ? this.contractPay : keyed).enter(entry);
  }
}

/** What the forms take for each balance. Under a tax that the year does not have, that is nothing. */
function reportedFigures({ taxes, employees }: PayYear): BalanceSheet {
  const sheet = new BalanceSheet();
  for (const person of employees) {
    const enter = (balance: string, amount: Decimal): void => sheet.enter({ employee: person.number, balance, amount });
    for (const name of FORM_BALANCES) enter(`ytd.${name}`, person.ytd[name]);
    enter('ytd.excluded', person.excluded.ytd);
    enter('ytd.medicareNotPaid', person.medicareNotPaid);
    for (const { code, amount } of person.yearSums) if (code) enter(`${code}.ytd.amount`, amount);
    const asWages: YearPayee = { ...person, contractor: false };
    for (const body of taxes.filter(({ kind }) => kind !== 'federal')) {
      const own = balancesUnder(body, asWages);
      enter(`${body.code}.ytd.taxable`, own?.ytd.taxable ?? ZERO);
      enter(`${body.code}.ytd.tax`, own?.ytd.tax ?? ZERO);
      enter(`${body.code}.ytd.excluded`, own?.excluded.ytd ?? ZERO);
    }
  }
  return sheet;
}

function wrongFormFaults(year: PayYear, { wages, contractPay }: YearSources): string[] {
  return year.employees.flatMap(({ number, contractor }) => {
    const amount = (contractor ? wages : contractPay).amountOf(number, 'ytd.taxable');
    const [paidAs, form] = contractor ? ['as wages', CONTRACT_FORM] : ['to a contractor', WAGE_FORMS];
    return amount.isZero()
      ? []
      : `${year.year}, employee ${number}: checks paid ${fixed(amount)} ${paidAs}, but it is on the ${form}`;
  });
}

/** An edit may add what was paid elsewhere, or mend an opening balance. It cannot take back what a check paid. */
export function formFaults(year: PayYear, sources: YearSources): string[] {
  const reported = reportedFigures(year);
  const figures = new Map(
    [...reported.entries, ...sources.entries.filter(isOnForms)].map((each) => [
      `${each.employee} ${each.balance}`,
      each,
    ]),
  );
  const faults = [...figures.values()].flatMap(({ employee, balance }) => {
    const of = (sheet: BalanceSheet): Decimal => sheet.amountOf(employee, balance);
    const [shown, paid] = [of(reported), add(of(sources.wages), of(sources.contractPay))];
    const expected = sum(paid, of(sources.opening), of(sources.edited));
    const form = find(year.employees, employee)?.contractor ? CONTRACT_FORM : WAGE_FORMS;
    const start = `${year.year}, employee ${employee}: ${balance} is ${fixed(shown)} on the ${form}`;
    if (!shown.equals(expected)) return `${start}, but the opening balance and the checks come to ${fixed(expected)}`;
    const isCut = isBelowZero(of(sources.edited)) && shown.lessThan(paid);
    return isCut ? `${start}, but the checks alone come to ${fixed(paid)}` : [];
  });
  return [...wrongFormFaults(year, sources), ...faults];
}

export const editLines = (year: number, { edits }: YearSources): string[] =>
  edits.map(({ employee, balance, amount, edit: { on, afterBatch } = {} }) => {
    const when = on ? `on ${shortDate(on)}, after batch ${afterBatch ?? ''}` : "after the year's first posting";
    const how = isBelowZero(amount) ? 'lowered' : 'raised';
    return `EDITED: ${year}, employee ${employee}: ${balance} was ${how} by ${fixed(amount.abs())} ${when}`;
  });
