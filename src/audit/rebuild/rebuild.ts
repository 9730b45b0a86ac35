// From registers alone to a job that prints them again. docs/rebuilding.md says how, and what paper cannot tell.
import { FICA_CODE, type TaxKind } from '../../apps/payroll/model/tax.ts';
import type { PaperRegister } from '../paper.ts';
import { fitBasis, noteBasis, preTaxShown, type FittedBasis } from './basis.ts';
import { chooseUntaxedBenefits } from './benefits.ts';
import { isItem, kindsOfCodes, settleRows, type Kinds } from './codes.ts';
import { fitDeductions } from './deductions.ts';
import type { Career, Period } from './draft.ts';
import { chooseFica, withholdFica } from './fica.ts';
import { readFrequency, setFrequency } from './frequency.ts';
import { chooseLevy, suppliedRulesStand } from './levies.ts';
import { CAPPED_FICA, cappedTax, followLimit } from './limits.ts';
import { writeLines } from './lines.ts';
import { Notes } from './notes.ts';
import { fitPay } from './pay.ts';
import { periodsOf } from './periods.ts';
import type { Known, RebuildOptions, Rebuilt } from './rebuilt.ts';
import { fitCheckLimits, fitMinimumWage, fitTipped, readCheckForm, readDifferentials, readHabits } from './settings.ts';
import { suppliedFor, useSuppliedLines } from './supplied.ts';
import { fitTaxes, keySpecialTaxes } from './taxes.ts';
import { Writer } from './writer.ts';

interface Work {
  readonly periods: readonly Period[];
  readonly careers: readonly Career[];
  /** Those whose records the auditor did not supply. */
  readonly fitted: readonly Career[];
  readonly kinds: Kinds;
  readonly known?: Known;
  readonly notes: Notes;
  /** Counts one piece of work as done. */
  readonly advance: () => Promise<void>;
}

const taxesIn = (kinds: Kinds): { code: string; kind: TaxKind }[] =>
  [...kinds].flatMap(([code, kind]) =>
    kind === 'fica' || kind === 'deduction' || kind === 'benefit' ? [] : [{ code, kind }],
  );

async function fitCompanyTaxes({ periods, careers, kinds, known, notes, advance }: Work): Promise<void> {
  const ficaIsBorneOut = chooseFica(periods, known, notes);
  chooseUntaxedBenefits(periods, careers, notes);
  followLimit(
    CAPPED_FICA,
    periods.filter((period) => ficaIsBorneOut.has(period)),
    notes,
  );
  for (const period of periods)
    for (const payday of period.paydays) withholdFica(payday, ficaIsBorneOut.has(period), notes);
  await advance();
  for (const tax of taxesIn(kinds)) {
    chooseLevy(periods, tax, (code) => code !== FICA_CODE && isItem(kinds.get(code ?? '')), known, notes);
    const flat = periods.filter(({ levies }) => levies.get(tax.code)?.isBorneOut && levies.get(tax.code)?.tax.percent);
    if (tax.kind === 'sdi' || tax.kind === 'local') followLimit(cappedTax(tax.code), flat, notes);
    await advance();
  }
}

async function fitEmployees({ fitted, kinds, notes, advance }: Work): Promise<void> {
  const bases: FittedBasis[] = [];
  let preTax = new Set<string>();
  for (const career of fitted) {
    bases.push(fitBasis(career, kinds, preTax, false, notes));
    if (bases.at(-1)?.preTax.some((key) => !preTax.has(key))) preTax = preTaxShown(bases);
    await advance();
  }
  for (const [at, career] of fitted.entries()) {
    const first = bases[at];
    const basis = first?.preTax.every((key) => preTax.has(key)) ? first : fitBasis(career, kinds, preTax, true, notes);
    noteBasis(career, basis, kinds, notes);
    setFrequency(career, basis.frequency);
    fitTaxes(career, basis, kinds, notes);
    fitDeductions(career, kinds, notes);
    fitPay(career);
    await advance();
  }
}

function fitSettings({ periods, fitted, known, notes }: Work): void {
  if (!suppliedRulesStand(known)) {
    readDifferentials(periods, notes);
    fitMinimumWage(periods, notes);
    fitCheckLimits(periods, notes);
    readHabits(periods, notes);
  }
  fitted.forEach(fitTipped);
  periods.forEach(readCheckForm);
}

export async function rebuild(registers: readonly PaperRegister[], options: RebuildOptions = {}): Promise<Rebuilt> {
  const notes = new Notes(options.corrections);
  const known = suppliedFor(options.known, registers, notes);
  const { periods, careers } = periodsOf(registers, known, notes);
  const [first] = periods;
  if (!first) throw new Error('There is no register to rebuild');
  const kinds = kindsOfCodes(periods, known, notes);
  const fitted = careers.filter(([{ isSupplied }]) => !isSupplied);
  let done = 0;
  const total = 1 + taxesIn(kinds).length + 2 * fitted.length + periods.length;
  const advance = async (): Promise<void> => options.progress?.(++done, total);
  const work = { periods, careers, fitted, kinds, known, notes, advance };

  settleRows(periods, kinds);
  careers.forEach(readFrequency);
  await fitCompanyTaxes(work);
  await fitEmployees(work);
  fitSettings(work);
  if (fitted.length > 0)
    notes.assume({
      id: 'placeholders',
      words:
        'A register has no SSN, address or account. Each SSN is 000 and the employee number, and every amount posts to SUSPENSE.',
    });

  const writer = new Writer(first, kinds, known?.master, notes);
  for (const period of periods) {
    for (const payday of period.paydays) {
      writeLines(payday, kinds, notes);
      keySpecialTaxes(payday, kinds, notes);
    }
    if (known) useSuppliedLines(period, periods, known, notes);
    await writer.write(period);
    await advance();
  }
  const { origins, assumptions, remarks } = notes;
  return { job: writer.script.text, runs: writer.runs, checks: writer.checks, origins, assumptions, remarks };
}
