import { daysAfter, type CalendarDate } from '../../../common/dates.ts';
import { certain, chunks, groupBy, keysOf } from '../../../common/lists.ts';
import { refuse } from '../../../common/refusal.ts';
import { FORM_COLUMNS } from '../../../printer5322/boxed-form.ts';
import { centered, compose, from, upTo } from '../../../printer5322/line.ts';
import { printout, type PaperForm, type Printout } from '../../../printer5322/printout.ts';
import type { PayRun, PrintedForm } from '../../payroll/model/batch.ts';
import type { Check } from '../../payroll/model/check.ts';
import type { CheckBody, Company } from '../../payroll/model/company.ts';
import type { Frequency } from '../../payroll/model/fields.ts';
import { find } from '../../payroll/model/master.ts';
import { ibmStationery } from '../../payroll/reports/checks.ts';
import { protectedAmount, type Stationery } from '../../payroll/reports/stationery.ts';
import * as messages from '../messages.ts';
import { employeeBlock } from '../reports/employee-block.ts';
import { WIDTH, slashedDate } from '../reports/style.ts';
import { amountInWords } from './amount-in-words.ts';
import { bodyLines, type BodyField } from './check-body.ts';
import { STYLES, bodyOf, paperFor, type DatasmithForm } from './styles.ts';

const STUB_MARGIN = 3;
const VOID = { words: 'VOID VOID VOID VOID VOID VOID', amount: '*****VOID*****' };

/** Only the end of a period is keyed, so its start is worked out from the frequency. */
function periodStart(end: CalendarDate, frequency: Frequency): CalendarDate {
  if (frequency === 'WK' || frequency === 'BW') return daysAfter(end, frequency === 'WK' ? -6 : -13);
  const [month, day] = [end.slice(0, 8), Number(end.slice(8))];
  if (daysAfter(end, 1).endsWith('-01')) return `${month}${frequency === 'SM' ? '16' : '01'}`;
  if (frequency === 'SM') return daysAfter(end, -14);
  const daysLastMonth = Number(daysAfter(`${month}01`, -1).slice(8));
  return daysAfter(end, 1 - Math.max(daysLastMonth, day));
}

function legend({ company, periodEnding }: PayRun, { payee }: Check, date: CalendarDate): string {
  return company.stubLegend === 'date-for-period'
    ? `${slashedDate(date)} FOR ${slashedDate(periodEnding)}`
    : `${slashedDate(periodStart(periodEnding, payee.frequency))} thru ${slashedDate(periodEnding)} CK DATE ${slashedDate(date)}`;
}

/** The block, cut to the stub's length. Each piece but the last gives up a line to say where it goes on. */
function stubPieces({ stubLines, firstStubLine }: CheckBody, block: readonly string[]): (readonly string[])[] {
  const room = stubLines - firstStubLine - 1;
  if (stubLines === 0 || block.length <= room) return [block];
  return chunks(block, room - 1).map((piece, index, { length }) =>
    index < length - 1 ? [...piece, 'CONTINUED ON THE NEXT STUB'] : piece,
  );
}

function assemble(
  body: CheckBody,
  textOf: (field: BodyField) => string,
  legendText: string,
  note: string,
  stub: readonly string[],
): string[] {
  const { style, stubLines, firstStubLine, legendColumn = STUB_MARGIN + 1 } = body;
  const at = Math.max(0, legendColumn - 1);
  const [top = ''] = compose(
    FORM_COLUMNS,
    [from(at, legendText), at > 30 ? from(STUB_MARGIN, note) : upTo(STUB_MARGIN + WIDTH, note)].sort(
      (a, b) => a.at - b.at,
    ),
  );
  const printed = [
    ...Array<string>(firstStubLine).fill(''),
    top,
    ...stub.map((line) => ' '.repeat(STUB_MARGIN) + line),
  ];
  const stubPart = Array.from({ length: stubLines }, (_, line) => printed[line] ?? '');
  return style === 'O' ? [...stubPart, ...bodyLines(body, textOf)] : [...bodyLines(body, textOf), ...stubPart];
}

const streetAndCity = (address: readonly string[]): [string, string] =>
  address.length > 1 ? [address.slice(0, -1).filter(Boolean).join(', '), address.at(-1) ?? ''] : [address[0] ?? '', ''];

function bodyTexts(
  run: PayRun,
  { payee, net }: Check,
  { use, deposit, date, number }: PrintedForm,
): (field: BodyField) => string {
  const { company } = run;
  const [street, city] = streetAndCity(payee.address);
  const [companyStreet, companyCity] = streetAndCity(company.address);
  const ofDepartment = (line: number): string =>
    (find(run.departments, payee.department)?.checkHeading ?? refuse(messages.noDepartmentBlock(payee.department)))[
      line
    ] ?? '';
  const words = deposit
    ? `DEPOSIT NOTICE, NOT A CHECK: PAID TO ${(deposit.type ?? 'checking').toUpperCase()} ACCOUNT ENDING ${deposit.account.slice(-4)}`
    : amountInWords(net);
  const texts: Record<BodyField, string | number> = {
    ...{ words, amount: protectedAmount(net), name: payee.name, street, city },
    ...(use === 'overflow' && { ...VOID, name: '', street: '', city: '' }),
    ...{ date: slashedDate(date), number: String(number), legend: 'PAY TO THE ORDER OF' },
    ...{ company: company.name, division: company.division ?? '', companyStreet, companyCity },
    ...{ departmentCompany: 0, departmentDivision: 1, departmentStreet: 2, departmentCity: 3 },
  };
  return (field) => {
    const text = texts[field];
    return typeof text === 'string' ? text : ofDepartment(text);
  };
}

const DUMMY: Partial<Record<BodyField, string>> = {
  ...VOID,
  date: 'XX/XX/XX',
  number: 'XXXXXX',
  legend: 'PAY TO THE ORDER OF',
};

function dummyForm(body: CheckBody): string[] {
  const stub = Array<string>(Math.max(0, body.stubLines - body.firstStubLine - 1)).fill(`X${' '.repeat(WIDTH - 2)}X`);
  return assemble(body, (field) => DUMMY[field] ?? 'X'.repeat(20), 'XX/XX/XX FOR XX/XX/XX', 'ALIGNMENT TEST', stub);
}

function datasmithStationery(form: DatasmithForm, company: Company): Stationery {
  const body = bodyOf(form, company);
  const paper = paperFor(form, body);
  return {
    name: paper.name,
    takesDeposits: true,
    formCount: (run, check) => stubPieces(body, employeeBlock(run, check, undefined)).length,
    print(run, forms) {
      const pages = [...groupBy(forms, ({ check }) => check)].flatMap(([place, own]) => {
        const check = certain(run.checks[place ?? -1], 'The check');
        const pieces = stubPieces(body, employeeBlock(run, check, own[0]?.number));
        return own.map((each, index) => {
          const note = `${each.use === 'deposit' ? 'DEPOSIT' : each.use === 'overflow' ? 'VOID' : 'CHECK'} NO. ${each.number}`;
          return assemble(
            body,
            bodyTexts(run, check, each),
            legend(run, check, own[0]?.date ?? each.date),
            note,
            pieces[index] ?? [],
          );
        });
      });
      return {
        ...printout('checks', 'Checks', paper, pages),
        serials: forms.map(({ number }) => number),
        company: run.company.name,
        batch: run.batch,
      };
    },
    alignmentTest: () => printout('alignment', 'Alignment test', paper, [dummyForm(body)]),
  };
}

/** For the form that the company record names. */
export const stationeryFor = (company: Company): Stationery =>
  company.checkForm === 'ibm' ? ibmStationery : datasmithStationery(company.checkForm, company);

const LETTER_PAPER: PaperForm = {
  name: 'plain letter paper',
  columns: FORM_COLUMNS,
  lines: 66,
  pitch: 10,
  preprinted: [],
};

/** Each form on a titled sheet, to be held over a stationer's form. */
export function checkSamples(company: Company): Printout {
  const pages = keysOf(STYLES)
    .filter((form) => STYLES[form].body ?? company.checkBody)
    .map((form) => {
      const lines = dummyForm(bodyOf(form, company));
      const title = compose(FORM_COLUMNS, [centered(FORM_COLUMNS, `SAMPLE OF ${STYLES[form].name}`)]);
      // A full-page form has no line to spare, so the title takes its first.
      return lines.length + 2 > LETTER_PAPER.lines ? [...title, ...lines.slice(1)] : [...lines, '', ...title];
    });
  return printout('check-samples', 'Samples of all check forms', LETTER_PAPER, pages);
}
