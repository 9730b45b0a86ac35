import { add, figureText, subtract, sumOf } from '../../../../common/money.ts';
import { counted } from '../../../../common/text.ts';
import { PERIODS } from '../../calc/periods.ts';
import type { DueTax } from '../../calc/withholding.ts';
import type { PayRun } from '../../model/batch.ts';
import { isBenefit, type Check, type FicaPart, type TableSteps, type Withholding } from '../../model/check.ts';
import { find } from '../../model/master.ts';
import { money, percentText, shortPayStep, type Part } from './part.ts';

const KEYED = 'It was calculated by hand, and keyed with the check.';

function tableSteps({ kind, wages, supplemental }: DueTax, table: TableSteps): string[] {
  const { frequency, marital, factor, scaledWages, standardDeduction, exemptions, taxable, bracket, tax } = table;
  const statuses =
    kind === 'eic' ? { S: 'one certificate', B: 'both spouses', M: '' } : { S: 'single', M: 'married', B: '' };
  const period = frequency && PERIODS[frequency].name;
  const times = figureText(factor, { places: 0, leadingZero: true });
  const scaled = !factor.equals(1);
  const inTable = supplemental ? subtract(wages, supplemental.wages) : wages;
  return [
    `The table is the ${period ?? 'annual'} one, for ${marital ? statuses[marital] : 'any status'}.`,
    ...(supplemental
      ? [`Taxable adjustments of ${money(supplemental.wages)} leave the table, and ${money(inTable)} stays in it.`]
      : []),
    ...(scaled
      ? [
          `Times ${period ? "the table's factor" : 'the pay periods in a year'}: ${money(inTable)} x ${times} = ${money(scaledWages)}.`,
        ]
      : []),
    ...(period && factor.greaterThan(1)
      ? [
          `Note: this is a ${period} table, yet it has a factor of ${times}. So ${times} periods' pay goes through brackets and exemptions that are meant for one, and it reaches a far higher bracket than ${money(inTable)} would. The cause is the table's data, and not an erratum.`,
        ]
      : []),
    ...(standardDeduction.isZero()
      ? []
      : [`Less the standard deduction, held within its least and most: ${money(standardDeduction)}.`]),
    ...exemptions.map(({ count, value }) => `Less ${counted(count, 'exemption')} at ${money(value)}.`),
    bracket
      ? `${money(taxable)} is in the bracket over ${money(bracket.over)}: ${money(bracket.base)} + ${percentText(bracket.percent)} of (${money(taxable)} - ${money(bracket.over)}) = ${money(tax)}.`
      : `${money(taxable)} is not over the first bracket, so the table gives nothing.`,
    ...(tax.isNegative()
      ? ['The result is never below zero.']
      : scaled && bracket
        ? [`Divided by ${times}, to bring it back to one period.`]
        : []),
    ...(supplemental ? [`Plus ${percentText(supplemental.percent)} of the adjustments.`] : []),
  ];
}

function methodSteps(tax: DueTax): string[] {
  const { method, percent, table, wages } = tax;
  if (table) return tableSteps(tax, table);
  if (percent)
    return [
      `${percentText(percent)} of ${money(wages)}, ${method === 'flat' ? "the tax's flat rate" : "the employee's own rate for this tax"}.`,
    ];
  if (method === 'keyed') return [KEYED];
  return [
    method === 'exempt' ? "The employee's record says not to withhold it." : 'A contractor pays no tax by the table.',
  ];
}

/** From a tax's wages to the amount due. */
export function ruleSteps(tax: DueTax): string[] {
  const { room, extraAmount, extraPercent, unrounded, due } = tax;
  return [
    ...(room ? [`The year's wage limit left room for ${money(room)}.`] : []),
    ...methodSteps(tax),
    ...(extraAmount.isZero() ? [] : [`Plus the employee's extra amount, ${money(extraAmount)}.`]),
    ...(extraPercent.isZero() ? [] : [`Plus the employee's extra ${percentText(extraPercent)} of the wages.`]),
    ...(unrounded.equals(due)
      ? []
      : [`That is ${money(unrounded)}, which is rounded once, half away from zero, to ${money(due)}.`]),
  ];
}

export function taxPart(run: PayRun, check: Check, tax: Withholding): Part {
  const { code, kind, wages, due, taken } = tax;
  const deferred = sumOf(check.items, (item) => (isBenefit(item) || item.taxable ? undefined : item.taken));
  const lowered = kind !== 'sdi' && kind !== 'local' && !deferred.isZero();
  return {
    title: `${code} ${find(run.taxes, code)?.name ?? ''}${kind === 'eic' ? ', added to the net' : ''}`,
    amount: taken,
    steps: [
      `Its wages are ${money(wages)}${lowered ? `, after ${money(deferred)} of deductions that are not taxable` : ''}.`,
      ...ruleSteps(tax),
      ...shortPayStep(due, taken),
    ],
  };
}

function partSteps(name: string, { percent, room, wages, tips, onWages, onTips }: FicaPart, keyed: boolean): string[] {
  return [
    ...(room ? [`${name}: the year's wage limit left room for ${money(room)}.`] : []),
    keyed
      ? `${name}: ${money(wages)} of wages and ${money(tips)} of tips count toward the year.`
      : `${name}: ${percentText(percent)} of ${money(wages)} in wages, rounded to the cent, is ${money(onWages)}.`,
    ...(keyed || tips.isZero()
      ? []
      : [`${name}: ${percentText(percent)} of ${money(tips)} in tips, rounded apart, is ${money(onTips)}.`]),
  ];
}

export const ficaSteps = (parts: readonly FicaPart[], keyed = false): string[] =>
  parts.flatMap((part, index) =>
    partSteps(parts.length === 1 ? 'FICA' : index === 0 ? 'Social security' : 'Medicare', part, keyed),
  );

export function ficaPart({ company }: PayRun, { kind, ficaParts, amounts }: Check): Part {
  const byRule = sumOf(ficaParts, ({ onWages, onTips }) => add(onWages, onTips));
  const keyed = kind !== 'regular' || !byRule.equals(add(amounts.fica, amounts.ficaNotPaid));
  const steps = [
    ...(company.fica?.sickPayExempt && !amounts.sick.isZero() ? [`Sick pay of ${money(amounts.sick)} is exempt.`] : []),
    ...ficaSteps(ficaParts, keyed),
    ...(keyed ? [KEYED] : []),
    ...(amounts.ficaNotPaid.isZero()
      ? []
      : [
          `Pay was short: ${money(amounts.ficaNotPaid)} of FICA is not paid, which stands for ${money(amounts.tipsNotTaxed)} of tips not taxed.`,
        ]),
  ];
  return {
    title: 'F002 FICA',
    amount: amounts.fica,
    steps: ficaParts.length > 0 ? steps : ['The employee does not pay FICA.'],
  };
}
