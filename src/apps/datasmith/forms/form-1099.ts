// The 1099-MISC for contractors, and its 1096.
import { sumOf } from '../../../common/money.ts';
import { BoxedForm, box, preprint } from '../../../printer5322/boxed-form.ts';
import { printout, type Printout } from '../../../printer5322/printout.ts';
import type { YearPayee } from '../../payroll/model/employee.ts';
import type { PayYear } from '../../payroll/model/ledgers.ts';
import { bodiesOf, stateOf } from '../filing/wage-statement.ts';
import { SPECIMEN } from './w2-2001.ts';

/** Less than this in a year is not reported, unless tax was withheld. */
const REPORTED_FROM = 600;

export const miscForm = new BoxedForm(
  { name: '1099-MISC forms', lines: 33, perPage: 2 },
  {
    payer: box("PAYER'S name, street address, city, state, and ZIP code", 2, 0, 43, 6),
    year: box('Year', 2, 43, 42, 4),
    fit: box('4 Federal income tax withheld', 6, 43, 42),
    payerId: box("PAYER'S federal identification number", 8, 0, 22),
    recipientId: box("RECIPIENT'S identification number", 8, 22, 21),
    compensation: box('7 Nonemployee compensation', 8, 43, 42),
    recipient: box("RECIPIENT'S name and address", 10, 0, 43, 6),
    account: box('Account number', 10, 43, 42, 6),
    stateTax: box('16 State tax withheld', 16, 0, 22, 6),
    stateId: box("17 State/Payer's state no.", 16, 22, 42, 6),
    stateIncome: box('18 State income', 16, 64, 21, 6),
  },
  [preprint('title', 'Form 1099-MISC  Miscellaneous Income', 23, 0, 50), preprint('legend', SPECIMEN, 23, 64, 21)],
);

const summaryForm = new BoxedForm(
  { name: '1096 forms', lines: 33 },
  {
    filer: box("FILER'S name, street address, city, state, and ZIP code", 2, 0, 43, 6),
    year: box('Year', 2, 43, 42, 6),
    ein: box('1 Employer identification number', 8, 0, 22),
    count: box('3 Total number of forms', 8, 22, 21),
    fit: box('4 Federal income tax withheld', 8, 43, 21),
    total: box('5 Total amount reported', 8, 64, 21),
    type: box('1099-MISC 95', 10, 0, 22),
  },
  [preprint('title', 'Form 1096  Annual Summary and Transmittal', 13, 0, 55), preprint('legend', SPECIMEN, 13, 64, 21)],
);

export const contractorsToReport = ({ employees }: PayYear): YearPayee[] =>
  employees.filter(
    ({ contractor, ytd }) => contractor && (ytd.taxable.greaterThanOrEqualTo(REPORTED_FROM) || !ytd.fit.isZero()),
  );

export function miscForms(year: PayYear, contractors: readonly YearPayee[]): Printout {
  const { company } = year;
  const forms = contractors.map((contractor) => {
    const states = bodiesOf(year, contractor, 'state');
    return miscForm.fill({
      payer: [company.name, ...company.address],
      year: String(year.year),
      payerId: company.federalId,
      recipientId: contractor.ssn,
      recipient: [contractor.name, ...contractor.address],
      account: String(contractor.number),
      fit: contractor.ytd.fit,
      compensation: contractor.ytd.taxable,
      stateTax: states.map(({ tax }) => tax),
      stateId: states.map(({ body }) => `${stateOf(body)} ${body.employerId ?? ''}`),
      stateIncome: states.map(({ taxable }) => taxable),
    });
  });
  return printout('1099', '1099-MISC forms', miscForm.paper, miscForm.pages(forms));
}

export function miscSummary(year: PayYear): Printout {
  const { company } = year;
  const contractors = contractorsToReport(year);
  const form = summaryForm.fill({
    filer: [company.name, ...company.address],
    year: String(year.year),
    ein: company.federalId,
    count: String(contractors.length),
    fit: sumOf(contractors, ({ ytd }) => ytd.fit),
    total: sumOf(contractors, ({ ytd }) => ytd.taxable),
    type: 'X',
  });
  return printout('1096', '1096 summary', summaryForm.paper, [form]);
}
