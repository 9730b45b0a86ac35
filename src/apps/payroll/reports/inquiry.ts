// The two inquiry screens. They never show a rate, a salary or pay.
import { shortDate, type CalendarDate } from '../../../common/dates.ts';
import { chunks } from '../../../common/lists.ts';
import { ZERO } from '../../../common/money.ts';
import type { Message } from '../../../common/refusal.ts';
import { Display } from '../../../machine/display.ts';
import { displayCopy } from '../../../machine/machine.ts';
import { compose, from } from '../../../printer5322/line.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, figures, left, right } from '../../../printer5322/table.ts';
import { BODY_ROWS, BODY_WIDTH, bright, drawFrame, type Line, type Screen } from '../../../screens/frame.ts';
import type { ScreenPage } from '../../../screens/prompts.ts';
import * as messages from '../messages/batch.ts';
import type { Employee } from '../model/employee.ts';
import { find, type MasterFiles } from '../model/master.ts';
import type { TaxKind } from '../model/tax.ts';
import { APPLICATION } from '../name.ts';

export const INQUIRY: Screen = { number: '4177b', title: 'Inquire into employee information', mode: 'Inquire' };

const onScreen = { width: BODY_WIDTH };
const yesOrNo = (yes: boolean): string => (yes ? 'Y' : 'N');
const JOB_COLUMN = 30;

const jobTable = new Table(
  {
    occupation: left('Occ descr', 10),
    hired: right('Beg date', 8),
    terminated: right('Ter date', 8),
    frequency: left('Pay|freq', 4),
    payType: left('Pay|type', 4),
    shift: left('Stnd|shift', 5),
    department: left('Home|dept', 4),
  },
  { width: BODY_WIDTH - JOB_COLUMN },
);

const taxingTable = new Table(
  {
    workersComp: left('Work|comp', 4),
    marital: left('Mar|stat', 4),
    exemptions: right('Fed|exp', 3),
    fit: left('FIT|code', 4),
    extraAmount: figures('Extra|amt', 6, { places: 0 }),
    extraPercent: figures('Extra|%', 7, { places: 1 }),
    fica: left('FICA|code', 4),
    pension: left('Pension|code', 7),
    eic: left('EIC|code', 4),
    state: left('State|code', 5),
    local1: left('Local|code1', 5),
    local2: left('Local|code2', 5),
    shortName: left('Short|name', 9),
  },
  onScreen,
);

const deductionColumns = {
  code: left('Code', 4),
  name: left('Descr', 10),
  amount: figures('Amount', 8),
  percent: figures('%', 8, { places: 3, morePlaces: 1 }),
  hourlyRate: figures('Hr rte', 6, { places: 3 }),
  limit: figures('Limit', 10),
  frequency: right('Frq', 3),
  taxable: right('Txbl', 4),
  toDate: figures('Amt-to-date', 11),
  resets: right('Rst', 3),
};
export const deductionsTable = new Table(deductionColumns, onScreen);

export const taxesTable = new Table(
  {
    code: left('Code', 4),
    name: left('Descr', 10),
    percent: figures('Percent', 8, { morePlaces: 2 }),
    first: right('Exmp1', 5),
    second: right('Exmp2', 5),
    third: right('Exmp3', 5),
    extraAmount: figures('Extra', 8, { places: 0, morePlaces: 2 }),
    extraPercent: figures('Extra%', 8, { places: 1, morePlaces: 3 }),
    marital: left('Marital', 7),
    stopped: left('', 7),
  },
  onScreen,
);

export const deductionLines = (master: MasterFiles, { deductions }: Employee): string[] =>
  deductionsTable.rows(
    deductions.map((own) => ({
      ...own,
      name: find(master.deductions, own.code)?.name,
      limit: own.limit ?? ZERO,
      taxable: yesOrNo(own.taxable),
      resets: yesOrNo(own.resets),
    })),
  );

export const taxLines = (master: MasterFiles, employee: Employee): string[] =>
  taxesTable.rows(
    employee.taxes.map(({ exemptions: [first = 0, second = 0, third = 0], ...own }) => ({
      ...own,
      name: find(master.taxes, own.code)?.name,
      percent: own.percent ?? ZERO,
      first,
      second,
      third,
      marital: own.marital ?? employee.marital,
      stopped: own.stopped ? 'Stopped' : '',
    })),
  );

function generalLines(master: MasterFiles, employee: Employee): Line[] {
  const dated = (date: CalendarDate | undefined): string | undefined => date && shortDate(date);
  const codes = (kind: TaxKind): string[] =>
    employee.taxes.filter((own) => !own.stopped && find(master.taxes, own.code)?.kind === kind).map(({ code }) => code);
  const [local1, local2] = codes('local');
  const who = [employee.name, ...employee.address];
  const job = [
    ...jobTable.heading,
    ...jobTable.row({ ...employee, hired: dated(employee.hired), terminated: dated(employee.terminated) }),
  ];
  return [
    ...compose(BODY_WIDTH, [
      from(0, `Employee no. ${employee.number}`),
      from(JOB_COLUMN, `Soc sec no. ${employee.ssn}`),
    ]),
    ...[0, 1, 2, 3].flatMap((row) => {
      const [, indent = '', text = ''] = /^( *)(.*)/.exec(job[row] ?? '') ?? [];
      return compose(BODY_WIDTH, [from(0, who[row] ?? ''), from(JOB_COLUMN + indent.length, text)]);
    }),
    ...taxingTable.heading,
    ...taxingTable.row({
      ...employee,
      fit: yesOrNo(employee.withholdFit),
      fica: yesOrNo(employee.withholdFica),
      pension: yesOrNo(employee.pension),
      eic: employee.eic ?? 'N',
      state: codes('state')[0],
      local1,
      local2,
    }),
    '',
  ];
}

export function inquiryPages(master: MasterFiles, employee: Employee): ScreenPage[] {
  const general = generalLines(master, employee);
  const pages = (
    title: string,
    heading: readonly string[],
    rows: string[],
    more: Message,
    end: Message,
  ): ScreenPage[] => {
    const top = [...general, bright(title), ...heading];
    const screenfuls = rows.length > 0 ? chunks(rows, BODY_ROWS - top.length) : [[]];
    return screenfuls.map((lines, index) => ({
      body: [...top, ...lines],
      message: index < screenfuls.length - 1 ? more : end,
    }));
  };
  return [
    ...pages(
      'Deductions and benefits',
      deductionsTable.heading,
      deductionLines(master, employee),
      messages.moreDeductions(),
      messages.noMoreDeductions(),
    ),
    ...pages(
      'State and local taxes',
      taxesTable.heading,
      taxLines(master, employee),
      messages.moreTaxes(),
      messages.noMoreTaxes(),
    ),
  ];
}

/** The screens as Copy Display prints them. */
export function inquiryReport(master: MasterFiles, employee: Employee, today: CalendarDate): Printout {
  const screens = inquiryPages(master, employee).map((page) => {
    const display = new Display();
    drawFrame(display, { application: APPLICATION, today, screen: INQUIRY, ...page });
    return display.lines();
  });
  return displayCopy('inquiry', 'Employee inquiry', screens);
}
