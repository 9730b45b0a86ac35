// Puts each of an employee's taxes on the record, with the status that was found, and keys what it does not give.
import { FICA_CODE, STATE_AND_LOCAL, type Tax } from '../../apps/payroll/model/tax.ts';
import { money } from '../../apps/payroll/reports/explain/part.ts';
import { ruleSteps } from '../../apps/payroll/reports/explain/taxes.ts';
import { certain, gathered, sortBy } from '../../common/lists.ts';
import { isBelowZero } from '../../common/money.ts';
import { counted } from '../../common/text.ts';
import { isItem, type Kinds } from './codes.ts';
import { setUp, paidSlips, whoIs, type Career, type Payday } from './draft.ts';
import { stretchName } from './evidence.ts';
import { figuresOf, paydaysWith } from './figures.ts';
import { someOf, type Notes } from './notes.ts';
import { countOf } from './search.ts';
import { StatusFit, type Basis, type StatusStretch } from './status-fit.ts';
import { STATUS_SPELLING, statusFrom, statusText, statusWords } from './statuses.ts';
import { PLAIN, statusFields, type Status } from './trial.ts';
import { withhold } from './withhold.ts';

const taxIn = ({ period }: Payday, code: string): Tax => certain(period.levies.get(code), code).tax;

/** Applies the auditor's correction, says what is assumed, and keys the figures that are left. */
function settle(fit: StatusFit, found: StatusStretch, isFirst: boolean, notes: Notes): Status {
  const { figures } = found;
  const first = certain(figures[0], 'A figure');
  const { tax, isBorneOut: hasRule } = fit.levyOf(first);
  const periods = figures.map(({ payday }) => payday.period);
  const { id, when } = stretchName(`employee.${first.slip.employee}.${tax.code}`, periods, isFirst);
  const corrected = notes.correction(id, STATUS_SPELLING, (text) => statusFrom(text, tax));
  const isBorneOut = corrected !== undefined || found.isBorneOut;
  const status = corrected ?? (isBorneOut ? found.status : fit.nearestTo(figures));

  for (const figure of figures) {
    const levy = fit.levyOf(figure);
    const words = (): string =>
      levy.tax.percent && status === PLAIN ? levy.name : `${levy.name} for ${statusWords(levy.tax, status)}`;
    const byRule = fit.taxWith(status, figure);
    const steps = byRule && ((): string[] => [`Its wages are ${money(byRule.wages)}.`, ...ruleSteps(byRule)]);
    withhold(
      figure,
      { calculated: byRule?.due, words, steps, isBorneOut: isBorneOut && fit.isRule(status, figure) },
      notes,
    );
  }

  const isEvident = tax.percent !== undefined && status === PLAIN && isFirst;
  if (isEvident || (!hasRule && !isBorneOut)) return status;
  const given = `It gives ${countOf(figures, (figure) => fit.gives(status, figure))} of ${counted(figures.length, 'figure')}.`;
  const rivals =
    corrected || found.rivals.length === 0 ? '' : ` Several set-ups fit: ${someOf(found.rivals.map(statusText), 4)}.`;
  const subject = `${whoIs(first.payday)}, ${first.row.name ?? tax.code}${when}`;
  const words = isBorneOut
    ? `${subject}: ${statusWords(tax, status)}${corrected ? ', as corrected' : ''}. ${given}${rivals}`
    : `${subject}: no status gives these figures, so they are copied. The nearest is ${statusWords(tax, status)}.`;
  notes.assume({ id, words, value: statusText(status) });
  return status;
}

function fitTax(career: Career, code: string, isEic: boolean, basis: Basis, notes: Notes): void {
  const paydays = paydaysWith(career, code);
  const figures = figuresOf(paydays, code, isEic);
  const fit = new StatusFit(code, figures, basis, career.at(-1)?.employee.marital);
  const changes = new Map(
    (figures.length === 0 ? [] : fit.fit(true)).map((found, index) => [
      found.figures[0]?.payday,
      settle(fit, found, index === 0, notes),
    ]),
  );
  let status = [...changes.values()][0] ?? PLAIN;
  for (const payday of paydays) {
    status = changes.get(payday) ?? status;
    setUp(payday, statusFields(payday.employee, taxIn(payday, code), status));
  }
}

/** Taxes of one kind print in the order of the employee's record. */
function inPrintedOrder(payday: Payday): void {
  const rows = paidSlips(payday).at(-1)?.rows ?? [];
  const taxes = sortBy(payday.employee.taxes, ({ code }) => rows.findIndex((row) => row.code === code));
  setUp(payday, { taxes });
}

export function fitTaxes(career: Career, basis: Basis, kinds: Kinds, notes: Notes): void {
  const codes = [...kinds].filter(([, kind]) => !isItem(kind) && kind !== 'fica');
  // The federal tax goes first, since its marital status is the likeliest for the others.
  for (const [code, kind] of sortBy(codes, ([, each]) => Number(each !== 'federal')))
    fitTax(career, code, kind === 'eic', basis, notes);
  const paysFica = new Set(paydaysWith(career, FICA_CODE));
  const contractor = paysFica.size === 0 && career.some(({ employee }) => employee.contractor);
  for (const payday of career) {
    setUp(payday, { withholdFica: paysFica.has(payday), contractor });
    const shown = (isPreTax: boolean): string[] =>
      (payday.regular?.rows ?? []).flatMap((row) => (row.isPreTax === isPreTax ? (row.code ?? []) : []));
    payday.untaxed = [...payday.untaxed, ...basis.preTax.filter((key) => !shown(false).includes(key)), ...shown(true)];
    if (payday.employee.taxes.length > 1) inPrintedOrder(payday);
  }
}

/** A manual or payoff check's taxes are keyed by the operator. */
export function keySpecialTaxes(payday: Payday, kinds: Kinds, notes: Notes): void {
  const { withholdFica, eic, taxes } = payday.employee;
  for (const slip of paidSlips(payday).filter(({ kind }) => kind !== 'regular')) {
    for (const row of gathered(slip.rows, (each) => (each.oneTime ? [] : [each]))) {
      const { code = '', due } = row;
      const kind = kinds.get(code);
      const isOwn = STATE_AND_LOCAL.some((each) => each === kind) && taxes.some((own) => own.code === code);
      const applies = isOwn || kind === 'federal' || (kind === 'fica' && withholdFica) || (kind === 'eic' && eic);
      if (!applies || !due || (kind !== 'eic' && isBelowZero(due))) continue;
      slip.keyed.set(code, due.abs());
      notes.givenRow(row, 'The taxes of a special check are keyed.');
    }
  }
}
