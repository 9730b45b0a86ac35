// Puts into words the steps that the calculation recorded on the check. Nothing is calculated again here.
import { shortDate } from '../../../../common/dates.ts';
import { ZERO, cents, negate, type Decimal } from '../../../../common/money.ts';
import { messageLine } from '../../../../common/refusal.ts';
import { wrap } from '../../../../common/text.ts';
import { itemName } from '../../calc/distribution.ts';
import { EARNED, MULTIPLES } from '../../calc/earnings.ts';
import { PERIODS } from '../../calc/periods.ts';
import { WARNINGS } from '../../messages/batch.ts';
import type { PayRun } from '../../model/batch.ts';
import {
  deductionsOf,
  hoursOf,
  isBenefit,
  payOf,
  taxOf,
  type Check,
  type Earning,
  type Item,
} from '../../model/check.ts';
import type { IssuedCheck } from '../../model/issued.ts';
import { PAY_NAMES } from '../../model/line.ts';
import { ssnOnW2 } from '../w2.ts';
import { money, percentText, rateText, shortPayStep, type Part } from './part.ts';
import { ficaPart, taxPart } from './taxes.ts';

function howEarned(check: Check, { type, basis, hours, rate, shift, amount }: Earning): string {
  const at = `${money(hours)} hours x ${rateText(rate)}`;
  const salary = money(check.salary ?? ZERO);
  const { standardHours } = PERIODS[check.payee.frequency];
  const isPlainShare = amount.equals(cents((check.salary ?? ZERO).times(hours).dividedBy(standardHours)));
  const evened = isPlainShare ? '' : ', evened out so that the shares make up the salary';
  const ways: Record<Earning['basis'], string> = {
    'keyed-amount':
      type === 'tips' ? 'keyed as an amount; taxed, but not paid and not in the gross' : 'keyed as an amount',
    'keyed-rate': `${at}, the rate keyed on the line`,
    'own-rate': `${at}, the employee's rate`,
    'multiple-of-regular': `${at}, which is ${MULTIPLES[type === 'premium' ? type : 'overtime'].toFixed()} times the regular rate`,
    'share-of-salary': `the salary of ${salary} x ${money(hours)} hours / ${money(standardHours)} standard hours${evened}`,
    'automatic-salary': `the salary of ${salary}, paid without a line, less any vacation, holiday and sick pay`,
    differential: `the line's hours x ${rateText(rate)} for shift ${shift}`,
    guarantee: `makes the pay and tips for the hours worked up to the minimum wage of ${rateText(rate)}`,
  };
  return ways[basis];
}

function grossPart(run: PayRun, check: Check): Part {
  const earnings = check.earnings.map(
    (each) =>
      `${PAY_NAMES[each.type]} ${money(each.amount)}${each.line ? ` (line ${each.line})` : ''}: ${howEarned(check, each)}.`,
  );
  const benefits = check.items.filter(isBenefit).map((item) => `Benefit ${itemName(run, item)} ${money(item.taken)}.`);
  return {
    title: 'Gross earnings',
    amount: check.amounts.gross,
    steps: [...earnings, ...benefits, 'Each line is rounded to the cent by itself.'],
  };
}

function itemPart(run: PayRun, check: Check, item: Item): Part {
  const { code, line, terms, limit = ZERO, taxable, due, taken, toDate, wraps } = item;
  const parts = terms && [
    !terms.amount.isZero() && money(terms.amount),
    !terms.percent.isZero() && `${percentText(terms.percent)} of the ${money(payOf(check, ...EARNED))} earned`,
    !terms.hourlyRate.isZero() && `${rateText(terms.hourlyRate)} x ${money(hoursOf(check))} hours`,
  ];
  const untaxed = isBenefit(item)
    ? 'It is not taxable.'
    : 'It is not taxable, so it lowers the wages for federal and state income tax.';
  return {
    title: `${code ?? 'Special'} ${itemName(run, item)}${isBenefit(item) ? ', a benefit in the gross' : ''}`,
    amount: taken,
    steps: [
      terms
        ? `A standing item, due in pay cycle ${check.cycle}: ${parts?.filter(Boolean).join(' + ') ?? ''} = ${money(terms.full)}.`
        : `Keyed for this once, on line ${line ?? ''}.`,
      ...(terms && !terms.full.equals(due) ? [`Its limit of ${money(limit)} left room for only ${money(due)}.`] : []),
      ...(taxable ? [] : [untaxed]),
      ...shortPayStep(due, taken),
      ...(wraps === 0
        ? []
        : [`It reached its limit of ${money(limit)} ${wraps === 1 ? 'once' : `${wraps} times`}, and started again.`]),
      ...(toDate ? [`The amount to date is now ${money(toDate)}.`] : []),
    ],
  };
}

function netPart(check: Check): Part {
  const { gross, fit, fica, eic } = check.amounts;
  const changes: [string, Decimal][] = [
    ['FIT', negate(fit)],
    ['FICA', negate(fica)],
    ['state and local tax', negate(taxOf(check, 'state', 'sdi', 'local'))],
    ['deductions', negate(deductionsOf(check))],
    ['negative pay carried', check.carried],
    ['EIC', eic],
  ];
  const terms = changes
    .filter(([, amount]) => !amount.isZero())
    .map(([name, amount]) => ` ${amount.isNegative() ? '-' : '+'} ${name} ${money(amount.abs())}`);
  return {
    title: 'Net pay',
    amount: check.net,
    steps: [
      `Gross ${money(gross)}${terms.join('')}.`,
      ...check.warnings.map((warning) => messageLine(WARNINGS[warning])),
    ],
  };
}

function errataPart({ company }: PayRun, check: Check): Part[] {
  if (!company.errata) return [];
  const { ssn } = check.payee;
  const touches = [
    !check.amounts.sick.isZero() &&
      `On the register, the department's total earnings add this check's ${money(hoursOf(check, 'sick'))} sick hours in place of its ${money(check.amounts.sick)} of sick pay.`,
    ssnOnW2(ssn, true) !== ssn && `On the W-2, the social security number ${ssn} prints as ${ssnOnW2(ssn, true)}.`,
  ].filter((step) => step !== false);
  return [
    {
      title: 'Errata',
      steps: ["The company keeps the original program's two faults. Neither changes a figure on a check.", ...touches],
    },
  ];
}

export function partsOfCheck(run: PayRun, check: Check): Part[] {
  if (check.kind === 'reversal') {
    const steps = [
      `Each amount is the stored amount of check ${check.number ?? ''} with its sign turned. Nothing was calculated again.`,
    ];
    return [{ title: 'Gross earnings', amount: check.amounts.gross, steps }, netPart(check)];
  }
  const taxes = check.taxes.map((tax) => taxPart(run, check, tax));
  return [
    grossPart(run, check),
    ficaPart(run, check),
    ...taxes,
    ...check.items.map((item) => itemPart(run, check, item)),
    netPart(check),
    ...errataPart(run, check),
  ];
}

const WIDTH = 78;

/** A block of lines for the check's heading, and one for each figure. */
export function explainCheck(run: PayRun, check: IssuedCheck): string[][] {
  const { kind, number, payee, date, cycle } = check;
  const heading = [
    `Check ${number ?? '(no number)'}, ${kind}, to ${payee.name}, employee ${payee.number}`,
    `Batch ${run.batch}, dated ${shortDate(date)}, ${PERIODS[payee.frequency].name} pay, cycle ${cycle}`,
  ];
  const blocks = partsOfCheck(run, check).map(({ title, amount, steps }) => [
    amount ? `${`${title} `.padEnd(WIDTH - money(amount).length - 1, '.')} ${money(amount)}` : title,
    ...steps.flatMap((step) => wrap(step, WIDTH - 4).map((line, index) => (index === 0 ? '  ' : '    ') + line)),
  ]);
  return [heading, ...blocks].map((lines) => [...lines, '']);
}
