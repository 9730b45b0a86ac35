import { Refusal } from '../../../common/refusal.ts';
import { listed } from '../../../common/text.ts';
import { printout } from '../../../printer5322/printout.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import { bright, type Line } from '../../../screens/frame.ts';
import { w2sPrinted } from '../messages/attention.ts';
import { payYear } from '../operations/close.ts';
import { REPORTS, printReport } from '../operations/print.ts';
import { openYear } from '../operations/quarters.ts';
import { w2Form } from '../reports/w2-form.ts';
import { box5Choices, getsW2Under, type Box5Choices } from '../reports/w2.ts';
import { alignForms, changeBackToStock } from './checks.ts';
import type { Desk } from './clerk.ts';
import { YEAR_FIELD } from './reports.ts';

const FROM_COMPANY = "Leave it blank for what is in the company's record";
const requestForm = form({ number: '4170', title: 'W-2 reports' }, REPORTS.w2.request, [
  { field: 'tax', hint: 'F001 for the federal forms, or the code of a state or local tax' },
  YEAR_FIELD,
  { field: 'employee', hint: 'Leave it blank for every employee' },
  { field: 'name', hint: FROM_COMPANY },
  ...[0, 1, 2].map((line) => ({ field: `address.${line}`, label: line === 0 ? 'Address' : '', hint: FROM_COMPANY })),
  { field: 'federalId', hint: FROM_COMPANY },
  { field: 'stateId', hint: "The company's number with this state or locality" },
  {
    field: 'abbreviation',
    hint: "How the taxing body is named on the forms. Leave it blank for the tax's description",
  },
  { field: 'federalInformation', hint: 'N leaves the federal figures off state and local forms' },
]);

const box5Form = form({ ...requestForm, mode: 'Box 5', commands: { Cmd9: 'Back' } }, box5Choices, [
  { field: 'allMarks', hint: "Y draws box 5 as IBM's brochure has it. So does any mark that needs it" },
  { field: 'correction', hint: 'Y marks every form of this printing as a correction' },
  { field: 'void', hint: 'Y marks every form of this printing as void' },
]);

/** As "1982 SGA". Printing writes nothing on the diskette, which may be protected, so this lasts while the program runs. */
const printedAt = new WeakMap<Desk, Set<string>>();

/** The codes of the taxing bodies under which someone has wages in the year. */
function taxingBodies(desk: Desk, year: number): string[] {
  const { taxes, employees } = payYear(desk, year);
  return taxes.filter((tax) => employees.some((each) => getsW2Under(tax, each))).map(({ code }) => code);
}

const stillToPrint = (desk: Desk, year: number, bodies: readonly string[]): string[] =>
  bodies.filter((code) => !printedAt.get(desk)?.has(`${year} ${code}`));

const MOST_SHOWN = 30;

function progressLines(desk: Desk, year: number): Line[] {
  let bodies: string[];
  try {
    bodies = taxingBodies(desk, year);
  } catch (error) {
    // A year that is half keyed, or that is not on file. Enter says so.
    if (error instanceof Refusal) return [];
    throw error;
  }
  if (bodies.length === 0)
    return ['', bright(`Nobody has wages in ${year}. For a year that is closed, key that year.`)];
  const waiting = stillToPrint(desk, year, bodies);
  const more = waiting.length > MOST_SHOWN ? [`${waiting.length - MOST_SHOWN} more`] : [];
  const names = listed([...waiting.slice(0, MOST_SHOWN), ...more], 'and') || 'none';
  return [
    '',
    bright(`Still to print for ${year}: ${names}`),
    'Forms printed before the program was started are not counted.',
  ];
}

export async function w2Reports(desk: Desk): Promise<void> {
  const { dialogue } = desk;
  await alignForms(dialogue, requestForm, w2Form.paper.name, () =>
    printout('alignment', 'Alignment test', w2Form.paper, [w2Form.pattern()]),
  );
  const open = openYear(desk);
  // A closed year is read from the diskette, which is too slow to do at every key.
  const linesOfYear = new Map<number, Line[]>();
  let box5: Box5Choices | undefined;
  const askForBox5 = async (): Promise<typeof STAY> => {
    await dialogue.runJob(
      async () => (box5 = await ask(dialogue, box5Form, { present: box5, accept: (keyed) => keyed })),
    );
    return STAY;
  };
  await ask(dialogue, requestForm, {
    isOfThePast: true,
    get mode() {
      return box5?.void ? 'Void' : box5?.correction ? 'Correction' : undefined;
    },
    commands: { Cmd2: ['Box 5', askForBox5] },
    below({ year: keyed }) {
      const year = Number(keyed) || open;
      if (!linesOfYear.has(year)) linesOfYear.set(year, progressLines(desk, year));
      return linesOfYear.get(year) ?? [];
    },
    async accept(request) {
      const { tax, year = open, employee } = request;
      await printReport(desk, REPORTS.w2, { ...request, ...box5 });
      if (employee === undefined && !box5?.void)
        printedAt.set(desk, new Set(printedAt.get(desk)).add(`${year} ${tax}`));
      dialogue.tell(w2sPrinted(stillToPrint(desk, year, taxingBodies(desk, year))));
    },
  });
  await changeBackToStock(dialogue, requestForm);
}
