// A check on the paper, as figures that could have been keyed. Its own totals fill a hole, or tell a misreading.
import { calculateEarnings } from '../../apps/payroll/calc/earnings.ts';
import { deduction } from '../../apps/payroll/model/codes.ts';
import * as field from '../../apps/payroll/model/fields.ts';
import { payLine, type PayType } from '../../apps/payroll/model/line.ts';
import { ZERO, add, isAboveZero, negate, subtract, sumOf, type Decimal } from '../../common/money.ts';
import type { PaperCheck, PaperEarning, PaperItem, Reading } from '../paper.ts';
import { BLANK_COMPANY, BLANK_EMPLOYEE, trialLine } from './blanks.ts';
import type { Earned, Row, Slip } from './draft.ts';
import { keyable, keyableName } from './keyable.ts';
import { withRemainders } from './short-pay.ts';
import type { CodeOf } from './spellings.ts';

const [HOURS, RATE, AMOUNT] = [field.hours('Hours'), field.rate('Rate'), field.amount('Amount')];
const LOST_ROW: PaperEarning = { type: 'regular', preCalculated: true };
const NEGATIVE_PAY = /^neg/i;

type ValueOf = (reading: Reading | undefined) => Decimal | undefined;

/** An amount that a field can hold, on either side of zero. */
const inRange = (value: Decimal | undefined): Decimal | undefined =>
  keyable(AMOUNT, value?.abs()) ? value : undefined;

function typeOf({ type, hours, rate }: PaperEarning): PayType {
  if (type && type !== 'deduction' && type !== 'benefit' && type !== 'advance-repayment') return type;
  if (!hours) return 'taxable-adjustment';
  return rate?.value?.isZero() ? 'salary' : 'regular';
}

function extended(hours: Decimal | undefined, rate: Decimal | undefined): Decimal | undefined {
  if (!hours || !rate || rate.isZero()) return undefined;
  const line = trialLine({ type: 'regular', hours, rate });
  return keyable(AMOUNT, calculateEarnings(BLANK_COMPANY, BLANK_EMPLOYEE, [line], false)[0]?.amount);
}

/** `forRows` is what the gross leaves for the earnings, and `isBorneOut` that the total and the net give that gross. */
function earningsOf(
  check: PaperCheck,
  home: string,
  valueOf: ValueOf,
  forRows: Decimal | undefined,
  isBorneOut: boolean,
): Pick<Slip, 'earnings' | 'unplacedPay'> {
  // With its only row of pay lost, the job would make no check at all.
  const isRowLost =
    isBorneOut && forRows && isAboveZero(forRows) && check.earnings.every(({ type }) => type === 'tips');
  const rows = [...(isRowLost ? [LOST_ROW] : []), ...check.earnings].map((paper) => {
    const hours = keyable(HOURS, valueOf(paper.hours));
    // A reversal prints its rates as they were.
    const rate = keyable(RATE, paper.rate?.value);
    const printed = keyable(AMOUNT, valueOf(paper.amount));
    return { paper, type: typeOf(paper), hours, rate, printed, worked: extended(hours, rate) };
  });
  const inGross = rows.filter(({ type }) => type !== 'tips');
  const unplaced = (amountOf: (row: (typeof rows)[number]) => Decimal | undefined): Decimal =>
    forRows ? subtract(forRows, sumOf(inGross, amountOf)) : ZERO;
  const asPrinted = unplaced(({ printed, worked }) => printed ?? worked);
  const prefersWorked = !asPrinted.isZero() && unplaced(({ printed, worked }) => worked ?? printed).isZero();
  const holes = inGross.filter(({ printed, worked }) => !printed && !worked);
  const implied = holes.length === 1 && forRows ? keyable(AMOUNT, asPrinted) : undefined;

  const earnings = rows.map((row): Earned => {
    const { paper, type, hours, rate, printed, worked } = row;
    const isImplied = implied !== undefined && row === holes[0];
    return {
      paper,
      type,
      line: paper.line,
      department: keyable(field.departmentCode, paper.department) ?? home,
      shift: keyable(field.shift, paper.shift),
      hours,
      rate,
      amount: isImplied ? implied : ((prefersWorked ? worked : undefined) ?? printed ?? worked ?? ZERO),
      source: isImplied ? check.gross : paper.amount,
    };
  });
  return { earnings, unplacedPay: isBorneOut && !prefersWorked && !implied ? asPrinted : ZERO };
}

function rowOf(item: PaperItem, isBenefit: boolean, valueOf: ValueOf, codeOf: CodeOf): Row {
  const code = codeOf(item);
  const taken = inRange(valueOf(item.amount));
  return {
    code: code ?? (isBenefit ? 'BEN' : undefined),
    name: keyableName(code ? deduction.members.name : payLine.members.description, item.name),
    line: item.line,
    oneTime: item.oneTime || (code === undefined && !isBenefit && !NEGATIVE_PAY.test(item.name ?? 'Negative pay')),
    isBenefit,
    taken,
    due: taken,
    sources: item.amount ? [item.amount] : [],
    isImplied: false,
  };
}

function takenOf(
  check: PaperCheck,
  printed: readonly Row[],
  total: Decimal | undefined,
): { taken: Row[]; excess: Decimal } {
  const holes = printed.filter(({ taken }) => !taken);
  const rest = total
    ? subtract(
        total,
        sumOf(printed, ({ taken }) => taken),
      )
    : ZERO;
  const implied = total && holes.length === 1 ? inRange(rest) : undefined;
  const sources = [check.totalTaken ?? check.net].filter((reading) => reading !== undefined);
  const rows = printed.map((row) =>
    implied && !row.taken ? { ...row, taken: implied, due: implied, sources, isImplied: true } : row,
  );
  return { taken: withRemainders(rows, check), excess: holes.length > 0 ? ZERO : negate(rest) };
}

/** Only a tax or a standing deduction prints with no mark, and each prints once. */
const withoutRepeats = (rows: readonly Row[]): Row[] =>
  rows.map((row, at) =>
    row.code && !row.oneTime && rows.findIndex(({ code }) => code === row.code) < at ? { ...row, oneTime: true } : row,
  );

export function slipOf(check: PaperCheck, employee: number, home: string, codeOf: CodeOf): Slip {
  const isReversal = check.kind === 'reversal';
  const valueOf: ValueOf = (reading) => (isReversal && reading?.value ? negate(reading.value) : reading?.value);
  const [gross, total, net] = [check.gross, check.totalTaken, check.net].map(valueOf);
  const isBorneOut = Boolean(gross && total && net && add(total, net).equals(gross));

  const benefits = check.benefits.map((item) => rowOf(item, true, valueOf, codeOf));
  const forRows =
    gross && benefits.every(({ due }) => due)
      ? subtract(
          gross,
          sumOf(benefits, ({ due }) => due),
        )
      : undefined;
  const printed = check.taken.map((item) => rowOf(item, false, valueOf, codeOf));
  const leftByNet = gross && net && subtract(gross, net);
  // A total that is itself wrong says nothing against rows that the gross and the net bear out.
  const rowsGiveNet = leftByNet?.equals(sumOf(printed, ({ taken }) => taken));
  const { taken, excess } = takenOf(check, printed, rowsGiveNet ? leftByNet : (total ?? leftByNet));
  const isNegativePay = ({ code, oneTime }: Row): boolean => code === undefined && !oneTime;
  const rows = [...taken.filter((row) => !isNegativePay(row)), ...benefits];
  return {
    paper: check,
    kind: check.kind,
    employee,
    number: keyable(field.checkNumber, check.number),
    ...earningsOf(check, home, valueOf, forRows, isBorneOut),
    rows: isReversal ? rows : withoutRepeats(rows),
    negativePay: taken.find(isNegativePay),
    warnings: check.warnings,
    excess,
    lines: [],
    keyed: new Map(),
  };
}
