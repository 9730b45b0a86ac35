// The sums of a register, from its lines of pay up to its summary.
import { UNTAXED } from '../../apps/payroll/calc/earnings.ts';
import { LEAVE, type PayType } from '../../apps/payroll/model/line.ts';
import { FICA_CODE, FIT_CODE } from '../../apps/payroll/model/tax.ts';
import { groupBy } from '../../common/lists.ts';
import type { PaperCheck, PaperEarning, PaperRegister, PaperTotals, Reading } from '../paper.ts';
import { hoursTimesRate, sumTo, wholeSum, type Sum } from './sums.ts';

const CATEGORIES: Readonly<Record<string, readonly PayType[]>> = {
  regular: ['regular', 'salary'],
  overtime: ['overtime'],
  ...Object.fromEntries(LEAVE.map((type) => [type, [type]])),
  premium: ['premium'],
};
const OTHER_PAY: typeof CATEGORIES = {
  differential: ['differential'],
  guarantee: ['guarantee'],
  taxable: ['taxable-adjustment'],
  untaxed: UNTAXED,
};

const amounts = (lines: readonly { amount?: Reading }[]): (Reading | undefined)[] => lines.map(({ amount }) => amount);

function checkSums({ earnings, benefits, taken, gross, totalTaken, net }: PaperCheck): Sum[] {
  const paid = [...earnings.filter(({ type }) => type !== 'tips'), ...benefits];
  return [
    ...earnings.flatMap(({ hours, rate, amount }) => hoursTimesRate({ hours, rate, amount })),
    ...(paid.length > 0 ? wholeSum(gross, 'the lines of pay', amounts(paid)) : []),
    ...(taken.length > 0 ? wholeSum(totalTaken, 'the taxes and deductions', amounts(taken)) : []),
    ...wholeSum(net, 'the gross less the deductions', [gross], [totalTaken]),
  ];
}

const categorySums = (
  totals: PaperTotals,
  lines: readonly PaperEarning[],
  of: 'hours' | 'amount',
  categories = CATEGORIES,
): Sum[] =>
  Object.entries(categories).flatMap(([key, types]) =>
    sumTo(
      totals[key],
      `the checks' ${of === 'hours' ? 'hours' : 'pay'} of this type`,
      lines.filter(({ type }) => type && types.includes(type)).map((line) => line[of]),
    ),
  );

const acrossSums = ({
  regular,
  overtime,
  vacation,
  holiday,
  sick,
  lessPremium,
  premium,
  total,
}: PaperTotals): Sum[] => [
  ...wholeSum(lessPremium, 'the columns before it', [regular, overtime, vacation, holiday, sick]),
  ...wholeSum(total, 'the two columns before it', [lessPremium, premium]),
];

function summarySums({ checks, summary }: PaperRegister, lines: readonly PaperEarning[]): Sum[] {
  const { hours, earnings, taken, checks: net } = summary;
  const items = checks.flatMap((check) => check.taken);
  const benefits = amounts(checks.flatMap((check) => check.benefits));
  const ofCode = (wanted: string): ReturnType<typeof amounts> => amounts(items.filter(({ code }) => code === wanted));
  const nets = (...kinds: PaperCheck['kind'][]): ReturnType<typeof amounts> =>
    checks.filter(({ kind }) => kinds.includes(kind)).map((check) => check.net);
  return [
    ...categorySums(hours, lines, 'hours'),
    ...acrossSums(hours),
    ...categorySums(earnings, lines, 'amount', { ...CATEGORIES, ...OTHER_PAY }),
    ...[earnings.benefits, taken.benefits].flatMap((total) => sumTo(total, "the checks' benefits", benefits)),
    ...sumTo(
      earnings.gross,
      "the checks' gross",
      checks.map(({ gross }) => gross),
    ),
    ...sumTo(taken.fit, "the checks' FIT", ofCode(FIT_CODE)),
    ...sumTo(taken.fica, "the checks' FICA", ofCode(FICA_CODE)),
    ...sumTo(net.toPrint, 'the net of the checks to print', nets('regular', 'manual')),
    ...sumTo(
      net.net,
      "the checks' net",
      checks.map((check) => check.net),
    ),
  ];
}

export function registerSums(register: PaperRegister): Sum[] {
  const { checks, departments, summary } = register;
  const lines = checks.flatMap(({ earnings }) => earnings);
  const worked = groupBy(lines, ({ department }) => department);
  const { fit, fica, eic, state, sdi, local, deductions } = summary.taken;
  const carried = summary.tips.carried ? [summary.tips.carried] : [];
  return [
    ...checks.flatMap(checkSums),
    ...departments.flatMap(({ code, hours, earnings }) => {
      const own = code === undefined ? undefined : worked.get(code);
      return [
        ...(own ? [...categorySums(hours, own, 'hours'), ...categorySums(earnings, own, 'amount')] : []),
        ...acrossSums(hours),
        ...acrossSums(earnings),
      ];
    }),
    ...(checks.length > 0 ? summarySums(register, lines) : []),
    ...wholeSum(
      summary.checks.net,
      "the summary's gross less its taxes and deductions",
      [summary.earnings.gross, eic, ...carried],
      [fit, fica, state, sdi, local, deductions],
    ),
  ];
}
