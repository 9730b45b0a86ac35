// What only the year's forms need: the parts of a name, and corrections to a year that is closed.
import { group, list, pick } from '../../../../records/field.ts';
import { caption, type Entry } from '../../../../screens/form-layout.ts';
import { ask, form } from '../../../../screens/form.ts';
import { editRecord } from '../../../../screens/maintenance.ts';
import { YEARS } from '../../files/layouts.ts';
import { employee, employeeTax } from '../../model/employee.ts';
import { find, onFile } from '../../model/master.ts';
import * as closed from '../../operations/closed-year.ts';
import { saveMaster } from '../../operations/maintain.ts';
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

const YEAR_END = { number: '4115d', title: 'For the W-2 and the recap' };
const yearEndFields = group('Employee', {
  ...pick(employee, 'w2Name', 'w2Marks', 'medicareNotPaid', 'excluded'),
  states: list('States', group('State', pick(employeeTax, 'excluded')), { most: MOST_STATES_SHOWN }),
});
const choiceForm = form(YEAR_END, group('Employee', { key: employeeKey }), ['key']);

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
    [caption(), ...MARK_FIELDS],
  );
  const question = { present: { ...present, states }, above: [`${present.number} ${present.name}`] };
  await editRecord(desk.dialogue, yearEndForm, question, ({ states: keyed, ...federal }) => {
    const taxes = present.taxes.map((own) => ({ ...own, ...keyed[states.indexOf(own)] }));
    return saveMaster(desk, { employees: [{ ...present, ...federal, taxes }] });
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
      return {
        year: kept,
        person: number === undefined ? undefined : onFile('Employee', kept.employees, number, 'employee'),
      };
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
