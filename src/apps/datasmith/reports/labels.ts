import { BoxedForm, box } from '../../../printer5322/boxed-form.ts';
import { printout, type Printout } from '../../../printer5322/printout.ts';
import type { Payee } from '../../payroll/model/employee.ts';

const label = new BoxedForm(
  { name: 'one-inch address labels', lines: 6, perPage: 11 },
  { address: box('', 0, 2, 36, 5) },
);

export const labelsReport = (employees: readonly Payee[]): Printout =>
  printout(
    'labels',
    'Employee labels',
    label.paper,
    label.pages(employees.map(({ name, address }) => label.fill({ address: [name, ...address] }))),
  );
