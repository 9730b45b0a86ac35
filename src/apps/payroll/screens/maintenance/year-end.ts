// What only the year's forms need: the parts of a name, and corrections to a year that is closed.
import { ZERO, subtract, sumOf } from '../../../../common/money.ts';
import { group, list, pick } from '../../../../records/field.ts';
import { caption, type Entry } from '../../../../screens/form-layout.ts';
import { ask, form } from '../../../../screens/form.ts';
import { editRecord } from '../../../../screens/maintenance.ts';
import { addYearSums } from '../../calc/balances.ts';
import { YEARS } from '../../files/layouts.ts';
import { yearSum, type YearSum } from '../../model/balances.ts';
import { employee, employeeTax, type Employee } from '../../model/employee.ts';
import { find, type MasterFiles } from '../../model/master.ts';
import * as closed from '../../operations/closed-year.ts';
import { saveMaster } from '../../operations/maintain.ts';
import { plansOf } from '../../operations/mid-year.ts';
import type { Desk } from '../clerk.ts';
import { employeeByKey, employeeKey } from '../find-employee.ts';
import { pickLists } from '../pick-lists.ts';
import { ADDRESS_FIELDS } from './company.ts';

const NAME_FIELDS: readonly Entry[] = [
  caption('The name on the W-2. Leave it blank to have it taken from the name on file'),
  'w2Name.first',
  'w2Name.middle',
  'w2Name.last',
  'w2Name.suffix',
];

/** Y puts an X in box 5 of the W-2. */
const MARK_FIELDS: readonly Entry[] = [
  'w2Marks.statutory',
  'w2Marks.deceased',
  { field: 'w2Marks.legalRepresentative', hint: 'Y if the name or address is that of a legal representative' },
  { field: 'w2Marks.household', hint: 'Y for a household employee, whose wages go on Form 942' },
];

const EXCLUDED_HINT = 'Pre-tax deductions that the taxable wages leave out. They count for unemployment tax';
const MOST_STATES_SHOWN = 3;
const MOST_PLANS_SHOWN = 3;

const YEAR_END = { number: '4115d', title: 'For the W-2 and the recap' };
const yearEndFields = group('Employee', {
  ...pick(employee, 'w2Name', 'w2Marks', 'medicareNotPaid', 'excluded'),
  states: list('States', group('State', pick(employeeTax, 'excluded')), { most: MOST_STATES_SHOWN }),
  plans: list('Plans', group('Plan', pick(yearSum, 'amount')), { most: MOST_PLANS_SHOWN }),
});
const choiceForm = form(YEAR_END, group('Employee', { key: employeeKey }), ['key']);

/** What box 12 of the W-2 would show for each of the employee's retirement plans. */
const planSums = (master: MasterFiles, present: Employee): YearSum[] =>
  plansOf(master, present).map(({ code, taxable }) => ({
    type: find(master.deductions, code)?.kind === 'benefit' ? 'benefit' : taxable ? 'deduction' : 'deferred-deduction',
    code,
    hours: ZERO,
    amount: sumOf(present.yearSums, (sum) => (sum.code === code ? sum.amount : undefined)),
  }));

export async function editYearEndFields(desk: Desk): Promise<void> {
  const present = await ask(desk.dialogue, choiceForm, {
    lists: { key: pickLists(desk.files).employees },
    accept: ({ key }) => employeeByKey(desk.files.master, key),
  });
  const excluded = (owner: string, body: string): Entry[] =>
    (['ytd', 'qtd'] as const).map((period) => ({
      field: `${owner}excluded.${period}`,
      label: `${body} ${employeeTax.members.excluded.members[period].label}`,
      hint: EXCLUDED_HINT,
    }));
  const states = present.taxes
    .filter(({ code }) => find(desk.files.master.taxes, code)?.kind === 'state')
    .slice(0, MOST_STATES_SHOWN);
  const plans = planSums(desk.files.master, present).slice(0, MOST_PLANS_SHOWN);
  const planFields = plans.map(({ code = '' }, place) => ({
    field: `plans.${place}.amount`,
    label: `${code} YTD`,
    hint: "The year's sum for this retirement plan, for box 12 of the 2001 W-2",
  }));
  const yearEndForm = form(
    YEAR_END,
    yearEndFields,
    [
      ...NAME_FIELDS,
      caption(),
      { field: 'medicareNotPaid', hint: 'The part of the FICA not paid on tips that is Medicare' },
      ...excluded('', 'FUTA'),
      ...states.flatMap(({ code }, place) => excluded(`states.${place}.`, code)),
    ],
    [caption(), ...MARK_FIELDS, caption(), ...planFields],
  );
  const question = { present: { ...present, states, plans }, above: [`${present.number} ${present.name}`] };
  await editRecord(desk.dialogue, yearEndForm, question, ({ states: keyed, plans: keyedPlans, ...federal }) => {
    const taxes = present.taxes.map((own) => ({ ...own, ...keyed[states.indexOf(own)] }));
    const raises = plans.map((plan, place) => ({
      ...plan,
      amount: subtract(keyedPlans[place]?.amount ?? ZERO, plan.amount),
    }));
    const yearSums = addYearSums(present.yearSums, raises);
    return saveMaster(desk, { employees: [{ ...present, ...federal, taxes, yearSums }] });
  });
}

const CORRECTION = { number: '4119', title: "Correct a closed year's forms" };
const keyForm = form(CORRECTION, closed.correctionKey, [
  'year',
  { field: 'employee', hint: 'Anyone on the forms of that year. Leave it blank for the company' },
]);
const employeeForm = form(CORRECTION, closed.employeeIdentity, [
  'name',
  'ssn',
  ...ADDRESS_FIELDS,
  ...NAME_FIELDS,
  ...MARK_FIELDS,
]);
const employerForm = form(CORRECTION, closed.employerIdentity, ['name', ...ADDRESS_FIELDS, 'federalId']);

export async function correctClosedYear(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const { year, person } = await ask(dialogue, keyForm, {
    above: ['Names, numbers and addresses can be corrected. The figures cannot.', ''],
    suggested: { year: files.read(YEARS).at(-1)?.year },
    accept(key) {
      const kept = closed.closedYear(files, key.year);
      const number = key.employee;
      return { year: kept, person: number === undefined ? undefined : closed.personOn(kept, number) };
    },
  });
  const above = [`The forms of ${year.year}`, ''];
  await (person
    ? editRecord(dialogue, employeeForm, { present: person, above }, (keyed) =>
        closed.correctEmployee(desk, year, person.number, keyed),
      )
    : editRecord(dialogue, employerForm, { present: year.company, above }, (keyed) =>
        closed.correctEmployer(desk, year, keyed),
      ));
}
