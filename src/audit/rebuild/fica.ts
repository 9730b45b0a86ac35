// FICA's rate and limit, batch by batch, and whether sick pay bears it.
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { ficaSteps } from '../../apps/payroll/reports/explain/taxes.ts';
import { yearOf } from '../../common/dates.ts';
import { gathered, revised } from '../../common/lists.ts';
import { ZERO, type Decimal } from '../../common/money.ts';
import { rowFor, paidSlips, type Payday, type Period } from './draft.ts';
import { averagePercent, flatFrom, flatText, reigns, stretchName, weigh, type Candidate } from './evidence.ts';
import { figureOf, figuresOf, isMet, type Figure } from './figures.ts';
import { suppliedRulesStand, waysUntaxed } from './levies.ts';
import type { Notes } from './notes.ts';
import type { Known } from './rebuilt.ts';
import { commonPercent, countOf, distinct } from './search.ts';
import { ratesNear } from './shipped.ts';
import { ficaDue, ficaOn, keyOfRow, payOn, type Fica } from './trial.ts';
import { withhold } from './withhold.ts';

const figuresIn = ({ paydays }: Period): Figure[] => figuresOf(paydays, FICA_CODE);
const keyOf = ({ percent, medicare }: Fica): string => `${percent.toFixed()} ${medicare?.percent.toFixed() ?? ''}`;
const wordsFor = (fica: Fica): string =>
  flatText(fica) + (fica.medicare ? `, and Medicare at ${flatText(fica.medicare)}` : '');

/** Whatever its benefits and its sick pay turn out to bear. */
function possibleFigures(fica: Fica, { slip }: Figure): Decimal[] {
  const benefits = slip.rows.filter(({ isBenefit }) => isBenefit).map(keyOfRow);
  const rules = payOn(slip).forFica.sick.isZero()
    ? [fica]
    : [true, false].map((sickPayExempt) => ({ ...fica, sickPayExempt }));
  return rules.flatMap((rule) => waysUntaxed(benefits).map((untaxed) => ficaDue(ficaOn(rule, payOn(slip, untaxed)))));
}

const candidate = (rule: Fica, fitted?: Decimal): Candidate<Fica> => ({
  rule,
  key: keyOf(rule),
  fitted,
  weigh: (figure) => weigh(figure, possibleFigures(rule, figure)),
});

function fit(figures: readonly Figure[]): Candidate<Fica> | undefined {
  const percent = commonPercent(figures.map(({ slip, due }) => ({ base: payOn(slip).wages, figure: due })));
  return percent && candidate({ percent }, percent);
}

const shippedNear = (year: number): Fica[] => ratesNear(year).flatMap(({ fica }) => fica ?? []);

function ficaFrom(text: string): Fica | undefined {
  const year = Number(/^rates-(\d{4})$/.exec(text)?.[1]);
  return flatFrom(text) ?? ratesNear(year).find((each) => each.year === year)?.fica;
}

function exemptsSickPay(periods: readonly Period[], notes: Notes): boolean | undefined {
  const sick = gathered(periods, figuresIn).filter(({ slip }) => !payOn(slip).forFica.sick.isZero());
  if (sick.length === 0) return undefined;
  const given = (sickPayExempt: boolean): number =>
    countOf(sick, (figure) => {
      const { fica = { percent: ZERO } } = figure.payday.period.company;
      const benefits = figure.slip.rows.filter(({ isBenefit }) => isBenefit).map(keyOfRow);
      return waysUntaxed(benefits).some((untaxed) =>
        isMet(figure, ficaDue(ficaOn({ ...fica, sickPayExempt }, payOn(figure.slip, untaxed)))),
      );
    });
  const [id, choices] = ['fica.sick-pay', ['taxed', 'exempt']];
  const value = notes.correctedChoice(id, choices) ?? (given(true) > given(false) ? 'exempt' : 'taxed');
  notes.assume({ id, words: `Sick pay is ${value === 'exempt' ? 'exempt from' : 'subject to'} FICA.`, value, choices });
  return value === 'exempt';
}

/** Gives the periods in which the paper bears the rule out. */
export function chooseFica(periods: readonly Period[], known: Known | undefined, notes: Notes): Set<Period> {
  const supplied = known?.master.company.fica;
  if (supplied && suppliedRulesStand(known)) return new Set(periods);
  const borneOut = new Set<Period>();
  const isPrinted = (payday: Payday): boolean => paidSlips(payday).some((slip) => rowFor(slip, FICA_CODE));
  if (!periods.some(({ paydays }) => paydays.some(isPrinted))) return borneOut;

  const offered = distinct(
    [...(supplied ? [supplied] : []), ...shippedNear(yearOf(periods[0]?.checkDate ?? ''))],
    keyOf,
  );
  reigns(
    periods,
    figuresIn,
    offered.map((each) => candidate(each)),
    fit,
  ).forEach((reign, index) => {
    const { id, when } = stretchName(`tax.${FICA_CODE}`, reign.periods, index === 0);
    const corrected = notes.correction(
      id,
      'a year\'s rates, as "rates-1982", or a percent, as "6.7% to 32400"',
      ficaFrom,
    );
    const rule = corrected ?? reign.rule;
    const figures = gathered(reign.periods, figuresIn);
    const inForce = reign.periods.map((period) => {
      const shipped = shippedNear(yearOf(period.checkDate));
      // The limit rises in years when the percent does not.
      const ofYear =
        rule && !corrected && rule !== supplied ? shipped.find((each) => keyOf(each) === keyOf(rule)) : undefined;
      const fica = ofYear ?? rule ?? supplied ?? reign.nearest ?? shipped[0] ?? { percent: averagePercent(figures) };
      period.company = revised(period.company, { fica });
      if (rule) borneOut.add(period);
      return fica;
    });
    const words = rule
      ? `FICA is ${distinct(inForce.map(wordsFor)).join(', then ')}${when}${corrected ? ', as corrected' : ''}.`
      : `FICA follows no rate that was tried${when}, so its figures are copied. Tried: each year's from 1979 to 2001, and a flat percent.`;
    notes.assume({ id, words, value: rule && inForce[0] ? flatText(inForce[0]) : '' });
    if (!rule) notes.remark(words);
  });

  const sickPayExempt = exemptsSickPay(periods, notes);
  for (const period of sickPayExempt === undefined ? [] : periods) {
    const { fica } = period.company;
    period.company = revised(period.company, { fica: fica && { ...fica, sickPayExempt } });
  }
  return borneOut;
}

export function withholdFica(payday: Payday, isBorneOut: boolean, notes: Notes): void {
  const figure = figureOf(payday, FICA_CODE);
  const { fica } = payday.period.company;
  if (!figure || !fica || payday.isSupplied) return;
  const parts = ficaOn(fica, payOn(figure.slip, payday.untaxed), payday.wagesSoFar.get(FICA_CODE));
  const words = (): string => `FICA at ${wordsFor(fica)}`;
  withhold(figure, { calculated: ficaDue(parts), words, steps: () => ficaSteps(parts), isBorneOut }, notes);
}
