// What goes on the W-2s of 1981 and 1982.
import { chunks } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import { printout, type Printout } from '../../../printer5322/printout.ts';
import { group, list, optional, orElse, pick, type ValueOf } from '../../../records/field.ts';
import { flag, text } from '../../../records/values.ts';
import { balancesUnder, getsW2 } from '../calc/year-figures.ts';
import { NO_TAX_BALANCES, addTaxBalances, hasTaxBalances, sumBalances, type TaxBalances } from '../model/balances.ts';
import { company as companyRecord } from '../model/company.ts';
import type { YearPayee } from '../model/employee.ts';
import * as field from '../model/fields.ts';
import type { PayYear } from '../model/ledgers.ts';
import type { TaxBody } from '../model/tax.ts';
import { w2Form, w2FormInFull } from './w2-form.ts';

/** The marks of box 5 that belong to a printing, and not to an employee. */
export const box5Choices = group('Box 5', {
  allMarks: orElse(flag('Show all eight marks'), false),
  correction: orElse(flag('Correction'), false),
  void: orElse(flag('Void'), false),
});
export type Box5Choices = ValueOf<typeof box5Choices>;

/** What the operator may choose to have printed. What is left out comes from the company and the tax. */
export const w2Choices = group('W-2', {
  name: optional(pick(companyRecord, 'name').name),
  address: optional(list('Address', field.address.item as typeof companyRecord.members.name, { most: 3 })),
  federalId: optional(text('Federal ID', 15)),
  stateId: optional(text('State or local ID', 15)),
  abbreviation: optional(text('Taxing body', 10)),
  federalInformation: orElse(flag('Federal information'), true),
  ...box5Choices.members,
});
export type W2Choices = ValueOf<typeof w2Choices>;

type Entries = Parameters<typeof w2FormInFull.fill>[0];

const mark = (isMarked: boolean | undefined): string => (isMarked ? 'X' : '');

/** Every 42nd form is a subtotal of the 41 before it. */
const FORMS_PER_SUBTOTAL = 41;

/** Erratum: the original holds the SSN as a number, so it loses its leading zeros and is padded on the right. */
export function ssnOnW2(ssn: string, errata: boolean): string {
  if (!errata) return ssn;
  return ssn
    .replaceAll('-', '')
    .replace(/^0+/, '')
    .padEnd(9, '0')
    .replace(/(...)(..)/, '$1-$2-');
}

/** A year's wages and tax under a state or a locality. */
interface Body extends TaxBalances {
  readonly name: string;
  readonly employerId?: string;
}

/** One form's worth. A further form for the same employee has only the states and localities that the first had no room for. */
interface Statement {
  readonly employee: YearPayee;
  readonly hasFederal: boolean;
  readonly state?: Body;
  readonly local?: Body;
}

function bodiesOf(employee: YearPayee, taxes: readonly TaxBody[], name?: string): Record<'states' | 'locals', Body[]> {
  const under = (...kinds: TaxBody['kind'][]): Body[] =>
    taxes.flatMap((tax) => {
      const own = kinds.includes(tax.kind) ? balancesUnder(tax, employee)?.ytd : undefined;
      return own && hasTaxBalances(own) ? { ...own, name: name ?? tax.name, employerId: tax.employerId } : [];
    });
  return { states: under('state'), locals: under('local', 'sdi') };
}

/** The total of several states, or of several localities, has no name. */
function sumOfBodies(bodies: readonly Body[]): Body | undefined {
  const [name, ...others] = new Set(bodies.map((body) => body.name));
  if (name === undefined) return undefined;
  return { ...bodies.reduce<TaxBalances>(addTaxBalances, NO_TAX_BALANCES), name: others.length > 0 ? '' : name };
}

function figures(statements: readonly Statement[], showsFederal: boolean): Entries {
  const federal = sumBalances(statements.filter(({ hasFederal }) => hasFederal).map(({ employee }) => employee.ytd));
  const { eic, fit, taxable: wages, fica, ficaWages, ficaTips, ficaNotPaid } = federal;
  const state = sumOfBodies(statements.flatMap((each) => each.state ?? []));
  const local = sumOfBodies(statements.flatMap((each) => each.local ?? []));
  return {
    ...(showsFederal && { other: ficaNotPaid, eic, fit, wages, fica, ficaWages, ficaTips }),
    stateTax: state?.tax ?? ZERO,
    stateWages: state?.taxable,
    state: state?.name,
    localTax: local?.tax ?? ZERO,
    localWages: local?.taxable,
    locality: local?.name,
  };
}

function formsOf(
  { company }: PayYear,
  employer: Entries,
  statements: readonly Statement[],
  showsFederal: boolean,
  allMarks = false,
): Printout {
  const totalOf = (label: string, some: readonly Statement[]): Entries => {
    const count = new Set(some.map(({ employee }) => employee)).size;
    return {
      ...employer,
      name: `${label} FOR ${count} EMPLOYEE${count === 1 ? '' : 'S'}`,
      ...figures(some, showsFederal),
    };
  };
  const formOf = (statement: Statement): Entries => {
    const { number, pension, w2Marks, ssn, name, address } = statement.employee;
    return {
      ...employer,
      stateId: employer.stateId ?? statement.state?.employerId,
      control: String(number),
      statutory: mark(w2Marks?.statutory),
      deceased: mark(w2Marks?.deceased),
      pension: mark(pension),
      legalRepresentative: mark(w2Marks?.legalRepresentative),
      household: mark(w2Marks?.household),
      ssn: ssnOnW2(ssn, company.errata),
      name,
      address,
      ...figures([statement], showsFederal && statement.hasFederal),
    };
  };
  const forms = chunks(statements, FORMS_PER_SUBTOTAL).flatMap((some): Entries[] => [
    ...some.map(formOf),
    // A lone short group needs no subtotal: the total form says the same.
    ...(statements.length < FORMS_PER_SUBTOTAL ? [] : [{ ...totalOf('SUBTOTAL', some), subtotal: 'X' }]),
  ]);
  const hasMarks = statements.some(({ employee }) => Object.values(employee.w2Marks ?? {}).includes(true));
  const form = allMarks || hasMarks ? w2FormInFull : w2Form;
  const filled = [...forms, totalOf('TOTAL', statements)].map((entries) => form.fill(entries));
  return printout('w2', 'W-2 reports', form.paper, form.pages(filled));
}

const employerOf = ({ year, company }: PayYear, tax: TaxBody, choices: Partial<W2Choices>): Entries => ({
  employer: [choices.name ?? company.name, ...(choices.address ?? company.address)],
  federalId: choices.federalId ?? company.federalId,
  stateId: choices.stateId ?? tax.employerId,
  correction: mark(choices.correction),
  void: mark(choices.void),
  employersUse: `${year} ${choices.abbreviation ?? (tax.kind === 'federal' ? 'FEDERAL' : tax.name)}`,
});

export const getsW2Under = (tax: TaxBody, employee: YearPayee): boolean =>
  tax.kind === 'federal' ? getsW2(employee) : hasTaxBalances(balancesUnder(tax, employee)?.ytd ?? NO_TAX_BALANCES);

/** IBM's program prints the forms of one taxing body at a time. */
export function w2Report(year: PayYear, tax: TaxBody, choices: W2Choices): Printout {
  const statements = year.employees
    .filter((employee) => getsW2Under(tax, employee))
    .map((employee) => {
      const { states, locals } = bodiesOf(employee, [tax], choices.abbreviation);
      return { employee, hasFederal: true, state: states[0], local: locals[0] };
    });
  return formsOf(
    year,
    employerOf(year, tax, choices),
    statements,
    tax.kind === 'federal' || choices.federalInformation,
    choices.allMarks || choices.correction,
  );
}

/** DATASMITH prints once, so its federal forms carry the states and the localities too. */
export function combinedW2Report(year: PayYear, federal: TaxBody): Printout {
  const statements = year.employees.filter(getsW2).flatMap((employee) => {
    const { states, locals } = bodiesOf(employee, year.taxes);
    return Array.from({ length: Math.max(1, states.length, locals.length) }, (_, index) => ({
      employee,
      hasFederal: index === 0,
      state: states[index],
      local: locals[index],
    }));
  });
  return formsOf(year, employerOf(year, federal, {}), statements, true);
}
