// The W-2 of 1981 and 1982. The form's captions are preprinted, so only the entries are printed.
import { chunks } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import { BoxedForm, box, preprint } from '../../../printer5322/boxed-form.ts';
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

/** What the operator may choose to have printed. What is left out comes from the company and the tax. */
export const w2Choices = group('W-2', {
  name: optional(pick(companyRecord, 'name').name),
  address: optional(list('Address', field.address.item as typeof companyRecord.members.name, { most: 3 })),
  federalId: optional(text('Federal ID', 15)),
  stateId: optional(text('State or local ID', 15)),
  abbreviation: optional(text('Taxing body', 10)),
  federalInformation: orElse(flag('Federal information'), true),
});
export type W2Choices = ValueOf<typeof w2Choices>;

export const w2Form = new BoxedForm(
  { name: 'W-2 forms', lines: 22, perPage: 3 },
  {
    control: box('1 Control number', 1, 0, 18),
    employer: box("2 Employer's name, address, and ZIP code", 3, 0, 43, 6),
    federalId: box("3 Employer's identification number", 3, 43, 21),
    stateId: box("4 Employer's State number", 3, 64, 21),
    pension: box('5 Pension plan', 5, 43, 14),
    subtotal: box('Subtotal', 5, 57, 14),
    void: box('Void', 5, 71, 14),
    other: box('6', 7, 43, 21),
    eic: box('7 Advance EIC payment', 7, 64, 21),
    ssn: box("8 Employee's social security number", 9, 0, 22),
    fit: box('9 Federal income tax withheld', 9, 22, 21),
    wages: box('10 Wages, tips, other compensation', 9, 43, 21),
    fica: box('11 FICA tax withheld', 9, 64, 21),
    name: box("12 Employee's name (first, middle, last)", 11, 0, 43),
    ficaWages: box('13 FICA wages', 11, 43, 21),
    ficaTips: box('14 FICA tips', 11, 64, 21),
    address: box("15 Employee's address and ZIP code", 13, 0, 43, 6),
    employersUse: box("16 Employer's use", 13, 43, 42),
    stateTax: box('17 State income tax', 15, 43, 14),
    stateWages: box('18 State wages, tips, etc.', 15, 57, 16),
    state: box('19 Name of State', 15, 73, 12),
    localTax: box('20 Local income tax', 17, 43, 14),
    localWages: box('21 Local wages, tips, etc.', 17, 57, 16),
    locality: box('22 Name of locality', 17, 73, 12),
  },
  [
    preprint('title', '22222', 1, 20, 8),
    preprint('title', 'Form W-2  Wage and Tax Statement', 19, 0, 50),
    preprint('legend', 'Specimen: not for filing', 19, 64, 21),
  ],
);
type Entries = Parameters<typeof w2Form.fill>[0];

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
    const { number, pension, ssn, name, address } = statement.employee;
    return {
      ...employer,
      stateId: employer.stateId ?? statement.state?.employerId,
      control: String(number),
      pension: pension ? 'X' : '',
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
  const filled = [...forms, totalOf('TOTAL', statements)].map((entries) => w2Form.fill(entries));
  return printout('w2', 'W-2 reports', w2Form.paper, w2Form.pages(filled));
}

const employerOf = ({ year, company }: PayYear, tax: TaxBody, choices: Partial<W2Choices>): Entries => ({
  employer: [choices.name ?? company.name, ...(choices.address ?? company.address)],
  federalId: choices.federalId ?? company.federalId,
  stateId: choices.stateId ?? tax.employerId,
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
