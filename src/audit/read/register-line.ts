// One line of the register's checks. From left to right it may say whose check it is, a line of pay, and a tax or
// deduction; or else the check's totals.
import { PAID_BY_THE_HOUR, PAY_NAMES, PAY_TYPES, type PayType } from '../../apps/payroll/model/line.ts';
import { REGISTER_LABELS } from '../../apps/payroll/reports/register.ts';
import { chunks } from '../../common/lists.ts';
import type { PaperCheck, PaperEarning, PaperItem } from '../paper.ts';
import { Labels, mentions } from './likeness.ts';
import { atFirstFigure, foldOf, phrasesOf, textOf, wholeNumber, type Line, type Phrase, type Token } from './tokens.ts';

export type Payee = Pick<PaperCheck, 'employee' | 'name' | 'cycle' | 'home' | 'number'>;
export type CheckTotals = Pick<PaperCheck, 'gross' | 'totalTaken' | 'net'>;

export interface RegisterLine {
  readonly payee?: Payee;
  readonly earnings: readonly PaperEarning[];
  readonly benefit?: PaperItem;
  readonly taken: readonly PaperItem[];
  readonly totals: CheckTotals;
}

const { gross, totalTaken, net } = REGISTER_LABELS;
const TOTALS = new Labels({ gross, totalTaken, net });
const PAY = new Labels(PAY_NAMES);
const TYPES_BY_NUMBER = new Map(Object.entries(PAY_TYPES).map(([type, number]) => [number as string, type as PayType]));

/** As OCR leaves it. */
const TYPE_NUMBER = /^(\d[\d?]|[^X])$/;

const hasHours = (type: PayType): boolean => PAID_BY_THE_HOUR.includes(type);
const hasRate = (type: PayType): boolean => hasHours(type) || type === 'differential';
const isX = (token: Token | undefined): boolean => /^[Xx×]{1,2}$/.test(token?.text ?? '');
const isName = ({ text }: Token): boolean => /\p{L}.*\p{L}|^\p{Lu}\.$/u.test(text);

/** The types of pay that the words end with, which are several if OCR has folded their lines into one. */
function payTypes(words: readonly Token[], rest: readonly Token[]): { types: PayType[]; before: readonly Token[] } {
  const types: PayType[] = [];
  let before = words;
  // A differential has no hours, so its shift comes straight after its name.
  if (rest[0]?.places === 3 && before.at(-1)?.text.length === 1) before = before.slice(0, -1);
  for (let found = PAY.ending(before); found; found = PAY.ending(before)) {
    types.unshift(found.key);
    before = before.slice(0, -found.length);
  }
  const showsRate = rest.slice(0, 2 * Math.max(1, types.length) + 1).some(({ places }) => places === 3);
  const numbered = TYPES_BY_NUMBER.get(before.at(-2)?.text ?? '');
  if (types.length === 0 && showsRate && numbered) return { types: [numbered], before: before.slice(0, -1) };
  // A deduction may be called Vacation, but has neither a rate nor the number of a type.
  const isNumbered = TYPE_NUMBER.test(before.at(-1)?.text ?? '');
  return showsRate || isNumbered ? { types, before } : { types: [], before: words };
}

/** The figures of pay run column by column: every line's hours, then the rates, then the amounts. */
function payFigures(types: readonly PayType[], rest: readonly Token[]): { pay: PaperEarning[]; used: number } {
  const wanted = [
    ...types.flatMap((type, row) => (hasHours(type) ? [{ row, column: 'hours' as const }] : [])),
    ...types.flatMap((type, row) => (hasRate(type) ? [{ row, column: 'rate' as const }] : [])),
    ...types.map((_, row) => ({ row, column: 'amount' as const })),
  ];
  const isPartOfPay = (token: Token): boolean =>
    token.isFigure || token.text.length < 2 || /^\W?\d+\W?$/.test(token.text);
  const end = rest.findIndex((token) => !isPartOfPay(token));
  const run = end < 0 ? rest : rest.slice(0, end);
  const clear = run.filter(({ isFigure }) => isFigure);
  const figures = (
    clear.length < wanted.length ? run.filter((each) => each.isFigure || each.text.length > 2) : clear
  ).slice(0, wanted.length);
  const shifts = run.filter(({ text }) => /^[123]$/.test(text));
  const pay = types.map((type, row): { -readonly [Key in keyof PaperEarning]: PaperEarning[Key] } => ({
    type,
    shift: hasRate(type) ? wholeNumber(shifts[row]) : undefined,
    preCalculated: types.length === 1 && run.slice(0, run.indexOf(figures.at(-1) as Token)).some(isX),
  }));
  const [only] = pay;
  const rate = figures.findIndex(({ places }) => places === 3);
  if (figures.length === wanted.length && (rate < 0 || wanted[rate]?.column === 'rate'))
    wanted.forEach(({ row, column }, index) => Object.assign(pay[row] ?? {}, { [column]: figures[index] }));
  // With a figure lost, the rate's three decimals still show which is which.
  else if (only && pay.length === 1 && rate >= 0)
    Object.assign(only, { hours: figures[rate - 1], rate: figures[rate], amount: figures[rate + 1] });
  return { pay, used: run.indexOf(figures.at(-1) as Token) + 1 };
}

const isCycle = (word: Token | undefined): boolean => /^[0-5]$/.test(word?.text ?? '');

/** Where the pay cycle stands, or -1. A name may end in a digit too, which is close to it and has the cycle after it. */
function cycleIn(words: readonly Token[]): number {
  const first = words.findIndex((word, at) => at >= 2 && isCycle(word) && at < words.length - 1);
  const [before, digit, next] = [words[first - 1], words[first], words[first + 1]];
  if (!before || !digit || !next || !isCycle(next) || first + 2 >= words.length) return first;
  const gap = (left: Token, right: Token): number => right.place.column - left.place.column - left.place.width;
  // Where the columns are closed up, the next word shows it: a check's number follows a department that is a digit.
  const isOfName = gap(before, digit) === 1 && (gap(digit, next) > 1 || wholeNumber(words[first + 2]) === undefined);
  return isOfName ? first + 1 : first;
}

/** An employee's number and name, and the words after them. */
function payeeIn(words: readonly Token[]): { payee: Payee; after: readonly Token[] } | undefined {
  const cycleAt = cycleIn(words);
  const named = words.findIndex(isName);
  // A number in the margin may be a tractor hole. One after the employee's is a name.
  const nameAt = cycleAt >= 0 && (named < 0 || named > cycleAt) ? 1 : named;
  const employee = wholeNumber(words[nameAt - 1]) ?? wholeNumber(words[0]);
  if (
    nameAt < 0 ||
    (employee === undefined && cycleAt < 0) ||
    (cycleAt < 0 && !isName(words[nameAt + 1] ?? ({ text: '' } as Token)))
  )
    return undefined;
  const numberAt = words.findIndex((word, at) => at > nameAt && wholeNumber(word) !== undefined);
  const nameEnd = cycleAt > nameAt ? cycleAt : numberAt < 0 ? words.length : numberAt;
  const name = textOf(words.slice(wholeNumber(words[nameAt - 1]) === undefined && employee ? 1 : nameAt, nameEnd));
  if (nameEnd !== cycleAt) return { payee: { employee, name }, after: words.slice(nameEnd) };
  return {
    payee: { employee, name, cycle: wholeNumber(words[cycleAt]), home: words[cycleAt + 1]?.text },
    after: words.slice(cycleAt + 2),
  };
}

/** What stands before a line's pay: whose check it is, if it is the first, and the line's number and department. */
function beforePay(
  words: readonly Token[],
  type: PayType,
  nextCheck: number | undefined,
): { payee?: Payee; line?: number; department?: string } {
  const end = words.length - (TYPE_NUMBER.test(words.at(-1)?.text ?? '') ? 1 : 0);
  const department = type === 'benefit' ? undefined : words[end - 1]?.text;
  const front = words.slice(0, Math.max(0, type === 'benefit' ? end : end - 1));
  const found = payeeIn(front);
  if (!found) {
    const employee = front.length > 1 && (front[0]?.text.length ?? 0) > 2 ? wholeNumber(front[0]) : undefined;
    return { payee: employee === undefined ? undefined : { employee }, line: wholeNumber(front.at(-1)), department };
  }
  const [last, other] = [wholeNumber(found.after.at(-1)), wholeNumber(found.after.at(-2))];
  // Only pay that the calculation adds has no line, and only a check with nothing to pay has no number.
  const isCheck = found.after.length === 1 && (type === 'salary' || type === 'guarantee' || last === nextCheck);
  return { payee: { ...found.payee, number: isCheck ? last : other }, line: isCheck ? undefined : last, department };
}

/** The federal codes, which OCR gives as FOO1 and FOO02. */
const mended = (code: string): string => code.replace(/^F[O0Q@]{1,4}(\d)$/i, 'F00$1');

function itemOf(line: Line, all: readonly Token[], amount: Token | undefined): PaperItem {
  const oneTime = all.length > 1 && isX(all.at(-1));
  const words = oneTime ? all.slice(0, -1) : all;
  const [first, second] = words;
  const name = textOf(words);
  if (!first || !second || (!oneTime && mentions(name, REGISTER_LABELS.negativePay))) return { name, oneTime, amount };
  // A special deduction's description starts in the code's column, and runs on over the next.
  const runsOn =
    line.layout === 'blanks' &&
    second.place.column === first.place.column + first.text.length + 1 &&
    first.text.length < 4;
  const code = mended(first.text);
  if (oneTime && (runsOn || code.length > 4 || code !== code.toUpperCase())) return { name, oneTime, amount };
  return { code, name: textOf(words.slice(1)), oneTime, amount };
}

/** Several amounts after one run of words are a folded cell.  Its codes are taken only if there is one for each. */
function itemsOf(line: Line, { words, figures }: Phrase): PaperItem[] {
  if (words.length === 0 || figures.length > words.length) return [];
  if (figures.length <= 1) return [itemOf(line, words, figures[0])];
  const cell = words.filter((word) => word.cell === words[0]?.cell && !isX(word));
  const pairs = chunks(cell, 2);
  const codes = [
    line.layout === 'tabs' && cell.length < words.length ? cell : [],
    cell.filter(({ text }) => /^[A-Z\d]{2,5}$/.test(text) && !/^(FIT|FICA)$/.test(text)),
    cell.length % 2 === 0 ? pairs.map(([code]) => code as Token) : [],
  ].find((some) => some.length === figures.length);
  return figures.map((amount, row) => ({
    code: codes?.[row] && mended(codes[row].text),
    fold: foldOf(words, row, figures.length),
    oneTime: false,
    amount,
  }));
}

function totalsOf({ words, figures }: Phrase): CheckTotals | undefined {
  const text = textOf(words);
  if (text.length < 5 || isX(words.at(-1))) return undefined;
  const [first, second] = figures;
  if (figures.length === 2 && mentions(text, totalTaken) && mentions(text, net))
    return { totalTaken: first, net: second };
  const found = TOTALS.ending(words);
  // A deduction that is called Net pay has a code before it.
  const hasCode =
    found && /^[A-Z\d]{2,4}$/.test(words.at(-found.length - 1)?.text ?? '') && words.length === found.length + 1;
  return found && !hasCode ? { [found.key]: figures.length === 1 ? first : undefined } : undefined;
}

/** An amount that has lost its point is still in its place, at the end of its line. */
function withLastAmount(phrase: Phrase): Phrase {
  const { words, figures } = phrase;
  const isAmount = figures.length === 0 && words.length > 2 && /^\W?\d[\d.,]+\W?$/.test(words.at(-1)?.text ?? '');
  return isAmount ? { words: words.slice(0, -1), figures: words.slice(-1) } : phrase;
}

/** `nextCheck` is the number that the next check would have. */
export function readRegisterLine(line: Line, nextCheck: number | undefined): RegisterLine {
  const [words, rest] = atFirstFigure(line.tokens);
  const { types, before } = rest.length > 0 ? payTypes(words, rest) : { types: [], before: words };
  let payee: Payee | undefined;
  let earnings: PaperEarning[] = [];
  let remainder = line.tokens;
  if (types[0]) {
    const { pay, used } = payFigures(types, rest);
    const { payee: named, ...where } = beforePay(before, types[0], nextCheck);
    const shift = types[0] === 'differential' ? { shift: wholeNumber(words.at(-1)) } : {};
    [payee, remainder] = [named, rest.slice(used)];
    earnings = pay.length === 1 ? pay.map((each) => ({ ...each, ...where, ...shift })) : pay;
    if (pay.length > 1 && named) payee = { employee: named.employee, name: named.name };
  } else {
    const found = wholeNumber(words[0]) === undefined || words.length < 4 ? undefined : payeeIn(words);
    if (found?.payee.cycle !== undefined) {
      const at = found.after.slice(0, 2).findLastIndex((word) => wholeNumber(word) !== undefined);
      payee = { ...found.payee, number: wholeNumber(found.after[at]) };
      remainder = [...found.after.slice(at + 1), ...rest];
    }
  }

  const [first] = earnings;
  if (first?.type === 'benefit' && earnings.length === 1) {
    const benefit = { ...itemOf(line, remainder, undefined), line: first.line, amount: first.amount };
    return { payee, earnings: [], benefit, taken: [], totals: {} };
  }
  const totals: CheckTotals = {};
  const taken: PaperItem[] = [];
  for (const phrase of phrasesOf(remainder).map(withLastAmount)) {
    const found = phrase.figures.length > 0 ? totalsOf(phrase) : undefined;
    if (found) Object.assign(totals, found);
    else if (phrase.figures.length > 0 && phrase.words.length < 30) taken.push(...itemsOf(line, phrase));
  }
  return { payee, earnings, taken, totals };
}
