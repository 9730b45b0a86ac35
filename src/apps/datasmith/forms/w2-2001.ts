// The W-2 of 2001, two to a page, and its W-3.
import { fromKeys, keysOf } from '../../../common/lists.ts';
import { figureText, sumOf, type Decimal } from '../../../common/money.ts';
import { BoxedForm, box, preprint } from '../../../printer5322/boxed-form.ts';
import { printout, type Printout } from '../../../printer5322/printout.ts';
import type { YearPayee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import { nameParts } from '../filing/name-parts.ts';
import {
  BOX_12_CODES,
  PLAN_CODES,
  bodiesOf,
  federalFigures,
  stateOf,
  totalFigures,
  wageEarners,
} from '../filing/wage-statement.ts';
import type { BodyFigures, FederalFigures } from '../filing/wage-statement.ts';

const FEDERAL = {
  wages: box('1 Wages, tips, other compensation', 3, 43, 21),
  fit: box('2 Federal income tax withheld', 3, 64, 21),
  socialWages: box('3 Social security wages', 5, 43, 21),
  socialTax: box('4 Social security tax withheld', 5, 64, 21),
  medicareWages: box('5 Medicare wages and tips', 7, 43, 21),
  medicareTax: box('6 Medicare tax withheld', 7, 64, 21),
  socialTips: box('7 Social security tips', 9, 43, 21),
  eic: box('9 Advance EIC payment', 11, 43, 21),
};
const COMMON = {
  ...FEDERAL,
  control: box('a Control number', 1, 0, 18),
  ein: box('b Employer identification number', 3, 0, 43),
  employer: box("c Employer's name, address, and ZIP code", 5, 0, 43, 6),
  allocatedTips: box('8 Allocated tips', 9, 64, 21),
  dependentCare: box('10 Dependent care benefits', 11, 64, 21),
  nonqualified: box('11 Nonqualified plans', 13, 43, 21),
  state: box("15 State and employer's state ID", 23, 0, 22, 3),
  stateWages: box('16 State wages, tips, etc.', 23, 22, 14, 3),
  stateTax: box('17 State income tax', 23, 36, 12, 3),
  localWages: box('18 Local wages, tips, etc.', 23, 48, 14, 3),
  localTax: box('19 Local income tax', 23, 62, 11, 3),
};
export const SPECIMEN = 'Specimen: not for filing';

const W2_SIZE = { name: 'W-2 forms of 2001', lines: 33, perPage: 2 };
const W2_BOXES = {
  ...COMMON,
  ssn: box("d Employee's social security number", 11, 0, 43),
  givenNames: box("e Employee's first name and initial", 13, 0, 43),
  lastName: box('Last name', 15, 0, 43),
  address: box("f Employee's address and ZIP code", 17, 0, 43, 6),
  coded: box('12 Codes', 13, 64, 21, 10),
  retirement: box('13 Retirement plan', 15, 43, 21),
  other: box('14 Other', 17, 43, 21, 6),
  locality: box('20 Locality name', 23, 73, 12, 3),
};
const W2_TITLES = [
  preprint('title', '22222', 1, 20, 8),
  preprint('title', 'Form W-2  Wage and Tax Statement', 27, 0, 50),
  preprint('legend', SPECIMEN, 27, 64, 21),
];

export const w2Form2001 = new BoxedForm(W2_SIZE, W2_BOXES, W2_TITLES);
/** Only for a company that has a statutory employee, so that other companies' forms keep their bytes. */
const formWithStatutory = new BoxedForm(
  W2_SIZE,
  { ...W2_BOXES, statutory: box('13 Statutory', 15, 43, 10), retirement: box('Retirement plan', 15, 53, 11) },
  W2_TITLES,
);

const w3Form = new BoxedForm(
  { name: 'W-3 forms of 2001', lines: 33 },
  {
    ...COMMON,
    state: { ...COMMON.state, row: 15 },
    stateWages: box('16 State wages, tips, etc.', 15, 22, 16, 3),
    stateTax: box('17 State income tax', 15, 38, 15, 3),
    localWages: box('18 Local wages, tips, etc.', 15, 53, 17, 3),
    localTax: box('19 Local income tax', 15, 70, 15, 3),
    count: box('Total number of Forms W-2', 11, 0, 43),
    year: box('Year', 13, 0, 43),
    deferred: box('12 Deferred compensation', 13, 64, 21),
  },
  [
    preprint('title', '33333', 1, 20, 8),
    preprint('title', 'Form W-3  Transmittal of Wage and Tax Statements', 19, 0, 60),
    preprint('legend', SPECIMEN, 19, 64, 21),
  ],
);

/** A form has two lines for states and two for localities. */
const BODIES_PER_FORM = 2;
const OTHER_LINES = 5;

const shown = (amount: Decimal): Decimal | undefined => (amount.isZero() ? undefined : amount);
const federalBoxes = (figures: FederalFigures): Partial<Record<keyof typeof FEDERAL, Decimal>> =>
  fromKeys(keysOf(FEDERAL), (name) => shown(figures[name]));
const labelled = (label: string, amount: Decimal): string =>
  `${label} ${figureText(amount).padStart(18 - label.length)}`;
const employerBoxes = ({ company }: PayYear): { ein: string; employer: string[] } => ({
  ein: company.federalId,
  employer: [company.name, ...company.address],
});

function formsOf(year: PayYear, employee: YearPayee): Parameters<typeof formWithStatutory.fill>[0][] {
  const [states = [], locals = [], others = []] = (['state', 'local', 'sdi'] as const).map((kind) =>
    bodiesOf(year, employee, kind),
  );
  const { first, middle, last, suffix } = nameParts(employee);
  const figures = federalFigures(year, employee);
  const federal = {
    ...federalBoxes(figures),
    coded: BOX_12_CODES.filter((code) => shown(figures[code])).map((code) => labelled(code, figures[code])),
    statutory: employee.w2Marks?.statutory ? 'X' : '',
    retirement: employee.pension ? 'X' : '',
  };
  const count = Math.ceil(
    Math.max(1, states.length / BODIES_PER_FORM, locals.length / BODIES_PER_FORM, others.length / OTHER_LINES),
  );
  return Array.from({ length: count }, (_, index) => {
    const part = (bodies: BodyFigures[], size = BODIES_PER_FORM): BodyFigures[] =>
      bodies.slice(index * size, (index + 1) * size);
    return {
      ...employerBoxes(year),
      // A further form carries only the states and localities that the first had no room for.
      ...(index === 0 && federal),
      ssn: employee.ssn,
      givenNames: `${first} ${middle}`,
      lastName: `${last} ${suffix}`,
      address: employee.address,
      other: part(others, OTHER_LINES).map(({ body, tax }) => labelled(body.code, tax)),
      state: part(states).map(({ body }) => `${stateOf(body)} ${body.employerId ?? ''}`),
      stateWages: part(states).map(({ taxable }) => taxable),
      stateTax: part(states).map(({ tax }) => tax),
      localWages: part(locals).map(({ taxable }) => taxable),
      localTax: part(locals).map(({ tax }) => tax),
      locality: part(locals).map(({ body }) => body.name),
    };
  });
}

/** Control numbers count every employee's forms, so that a restart or a single form repeats its own. */
export function w2Forms2001(year: PayYear, firstControl: number, wanted: (employee: YearPayee) => boolean): Printout {
  const all = wageEarners(year).flatMap((employee) =>
    formsOf(year, employee).map((entries) => ({ employee, entries })),
  );
  const form = all.some(({ entries }) => entries.statutory) ? formWithStatutory : w2Form2001;
  const forms = all.flatMap(({ employee, entries }, index) =>
    wanted(employee) ? [form.fill({ ...entries, control: String(firstControl + index) })] : [],
  );
  return printout('w2-forms', 'W-2 forms', form.paper, form.pages(forms));
}

export function w3Report(year: PayYear): Printout {
  const employees = wageEarners(year);
  const totals = totalFigures(year, employees);
  const [states = [], locals = []] = (['state', 'local'] as const).map((kind) =>
    employees.flatMap((employee) => bodiesOf(year, employee, kind)),
  );
  const [only, ...more] = new Set(states.map(({ body }) => body));
  const form = w3Form.fill({
    ...employerBoxes(year),
    ...federalBoxes(totals),
    count: String(employees.flatMap((employee) => formsOf(year, employee)).length),
    year: String(year.year),
    deferred: shown(sumOf(PLAN_CODES, (plan) => totals[plan])),
    // X stands for more than one state.
    state: !only ? '' : more.length > 0 ? 'X' : `${stateOf(only)} ${only.employerId ?? ''}`,
    stateWages: shown(sumOf(states, ({ taxable }) => taxable)),
    stateTax: shown(sumOf(states, ({ tax }) => tax)),
    localWages: shown(sumOf(locals, ({ taxable }) => taxable)),
    localTax: shown(sumOf(locals, ({ tax }) => tax)),
  });
  return printout('w3', 'W-3 summary', w3Form.paper, [form]);
}
