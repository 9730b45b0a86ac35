import { refuse } from '../../../common/refusal.ts';
import { group, type Members, type RecordOf } from '../../../records/field.ts';
import { required } from '../../../records/messages.ts';
import type { Entry } from '../../../screens/form-layout.ts';
import { ask, form } from '../../../screens/form.ts';
import type { Screen } from '../../../screens/frame.ts';
import type { Report } from '../../payroll/operations/print.ts';
import { ORDER_FIELD } from '../../payroll/screens/checks.ts';
import type { ScreenJob } from '../../payroll/screens/clerk.ts';
import { employeeNumber } from '../../payroll/model/fields.ts';
import * as messages from '../messages.ts';
import { DATASMITH_REPORTS as REPORTS } from '../operations.ts';
import { deliver, destination, type Destination } from './destination.ts';

export const DESTINATION_FIELD = { field: 'destination', hint: 'P printer, S screen, F text file' };

/** Asks for the report's fields and for where it is to go. */
export function directedReport<Parts extends Members>(
  screen: Screen,
  report: Report<Parts>,
  fields: readonly Entry[],
  check?: (request: RecordOf<Parts>) => void,
): ScreenJob {
  const reportForm = form(screen, group<Members>('Report', { ...report.request.members, destination }), [
    ...fields,
    DESTINATION_FIELD,
  ]);
  return async (desk) => {
    const { made, to } = await ask(desk.dialogue, reportForm, {
      isOfThePast: true,
      async accept(request) {
        check?.(request as RecordOf<Parts>);
        return { made: await report.make(desk, request as RecordOf<Parts>), to: request.destination as Destination };
      },
    });
    for (const printout of [made].flat()) await deliver(desk.dialogue, screen, printout, to);
  };
}

const EMPLOYEE = { field: 'employee', label: 'Employee ID' };
const OLD_PERIOD = [
  { field: 'periodEnding', label: 'Payroll date', hint: 'The date on which the period ended' },
  { field: 'batch', hint: 'Only if two batches have that date, or it was moved to another diskette' },
];

export function needsEmployee({ employee }: { employee?: number }): void {
  if (employee === undefined) refuse(required(EMPLOYEE.label, employeeNumber.expected('keyed')), 'employee');
}

function needsPeriod({ batch, periodEnding }: { batch?: number; periodEnding?: string }): void {
  if ((batch ?? periodEnding) === undefined) refuse(messages.periodNeeded(), 'periodEnding');
}

const payrollReport = REPORTS['payroll-report'];
export const currentReport = directedReport({ number: 'CR', title: 'CURRENT REPORT - ALL EMPLOYEES' }, payrollReport, [
  ORDER_FIELD,
]);
export const currentSingle = directedReport(
  { number: 'CS', title: 'CURRENT REPORT - A SINGLE EMPLOYEE' },
  payrollReport,
  [EMPLOYEE],
  needsEmployee,
);
export const oldReport = directedReport(
  { number: 'OR', title: 'OLD REPORT - ALL EMPLOYEES' },
  payrollReport,
  [...OLD_PERIOD, ORDER_FIELD],
  needsPeriod,
);
export const oldSingle = directedReport(
  { number: 'OS', title: 'OLD REPORT - A SINGLE EMPLOYEE' },
  payrollReport,
  [...OLD_PERIOD, EMPLOYEE],
  (request) => {
    needsPeriod(request);
    needsEmployee(request);
  },
);

export const deductionReport = directedReport(
  { number: 'DR', title: 'DEDUCTION REPORT' },
  REPORTS['deduction-report'],
  [
    ...Array.from({ length: 8 }, (_, place) => ({
      field: `codes.${place}`,
      label: place === 0 ? 'Deductions' : '',
      hint: 'Leave these blank for every deduction',
    })),
    { ...ORDER_FIELD, hint: `${ORDER_FIELD.hint}. D adds department totals` },
    'zeroAmounts',
  ],
);

export const checkRegister = directedReport({ number: 'CR', title: 'CHECK REGISTER' }, REPORTS['check-register'], [
  { field: 'periodEnding', label: 'Payroll date', hint: 'Leave it blank for the last period calculated' },
]);
