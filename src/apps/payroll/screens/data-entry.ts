import { ZERO } from '../../../common/money.ts';
import { Table, count, figures, left } from '../../../printer5322/table.ts';
import { group, optional } from '../../../records/field.ts';
import { JobEnd } from '../../../screens/dialogue.ts';
import type { Texts } from '../../../screens/field-editor.ts';
import { STAY, ask, form } from '../../../screens/form.ts';
import { BODY_WIDTH, bright, type Screen } from '../../../screens/frame.ts';
import { confirm, listPages, showPages } from '../../../screens/prompts.ts';
import * as messages from '../messages/screens.ts';
import type { LineTotals } from '../model/batch.ts';
import { lineNumber } from '../model/fields.ts';
import { PAY_NAMES, payLine, type BatchLine } from '../model/line.ts';
import { find, type MasterFiles } from '../model/master.ts';
import { NO_VISIT, endVisit, enterLines, lineOf, lineTotals } from '../operations/enter.ts';
import type { Desk } from './clerk.ts';
import { employeeKeyed } from './find-employee.ts';
import { CODE_FIELDS, LINE_TYPE_LEGEND, PAY_FIELDS, lineRows, linesTable } from './line-form.ts';

const ENTRY: Screen = { number: '4120', title: 'Payroll data entry' };
const lineForm = form(ENTRY, payLine, ['employee', ...PAY_FIELDS], [{ caption: '' }, ...CODE_FIELDS]);
const lineNumberForm = form(ENTRY, group('Line', { line: optional(lineNumber) }), [
  { field: 'line', label: 'Line no.', hint: 'Key the number of a line. Leave it blank to go back' },
]);

/** Fills in the department and shift from the master, unless the operator has keyed others. */
function fillFromMaster(master: MasterFiles, previous?: number): (name: string, texts: Texts) => void {
  let filledFor = find(master.employees, previous);
  return (name, texts) => {
    const employee = name === 'employee' ? employeeKeyed(master, texts.employee) : undefined;
    if (!employee) return;
    for (const field of ['department', 'shift'] as const) {
      if (!texts[field] || texts[field] === String(filledFor?.[field])) texts[field] = String(employee[field]);
    }
    filledFor = employee;
  };
}

function headingLines({ files: { master, batch } }: Desk): string[] {
  const last = batch.lines.at(-1);
  const name = find(master.employees, last?.employee)?.name ?? '';
  return [
    `Batch ${master.company.nextBatch}   Session ${batch.session + (batch.visit ? 0 : 1)}`,
    last ? `Last line ${last.line}   Last employee ${last.employee} ${name}` : 'No lines yet',
    '',
  ];
}

const nameNote = (master: MasterFiles) => (texts: Texts) => ({ employee: employeeKeyed(master, texts.employee)?.name });

const chooseLine = (desk: Desk, mode: string): Promise<BatchLine | undefined> =>
  ask(desk.dialogue, lineNumberForm, {
    mode,
    above: headingLines(desk),
    accept: ({ line }) => (line === undefined ? undefined : lineOf(desk.files.batch, line)),
  });

async function changeLine(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const present = await chooseLine(desk, 'Change');
  if (!present) return;
  const { master } = files;
  await ask(dialogue, lineForm, {
    mode: 'Change',
    present,
    above: [`Line ${present.line}`, '', ''],
    below: ['', ...LINE_TYPE_LEGEND],
    notes: nameNote(master),
    onLeave: fillFromMaster(master, present.employee),
    commands: { Cmd1: ['Back without saving', () => undefined] },
    async accept(keyed) {
      await enterLines(desk, { change: [{ ...keyed, line: present.line }] });
      dialogue.tell(messages.lineDone(present.line, 'changed'));
    },
  });
}

async function deleteLine(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const line = await chooseLine(desk, 'Delete');
  if (!line) return;
  const deleted = await confirm(
    dialogue,
    { ...ENTRY, mode: 'Delete' },
    {
      above: [...linesTable.heading.map(bright), ...lineRows(files.master, line)],
      question: 'Delete this line?',
      action: () => enterLines(desk, { delete: [line.line] }),
    },
  );
  if (deleted) dialogue.tell(messages.lineDone(line.line, 'deleted'));
}

function review(desk: Desk): Promise<void> {
  const { master, batch } = desk.files;
  const rows = batch.lines.flatMap((line) => lineRows(master, line));
  return showPages(desk.dialogue, { ...ENTRY, mode: 'Review' }, listPages(linesTable.heading, rows), {
    Cmd3: ['Change', () => changeLine(desk)],
    Cmd4: ['Delete', () => deleteLine(desk)],
  });
}

async function addLines(desk: Desk): Promise<never> {
  const { dialogue, files } = desk;
  let verifies = true;
  const staying = (action: () => unknown) => async (): Promise<typeof STAY> => {
    await action();
    return STAY;
  };
  for (;;) {
    const { master } = files;
    let above = headingLines(desk);
    const refreshing = (action: (desk: Desk) => Promise<void>): (() => Promise<typeof STAY>) =>
      staying(async () => {
        await action(desk);
        above = headingLines(desk);
      });
    await ask(dialogue, lineForm, {
      get mode() {
        return verifies ? 'Add/verify' : 'Add';
      },
      get above() {
        return above;
      },
      below: ['', ...LINE_TYPE_LEGEND],
      notes: (texts) => (verifies ? nameNote(master)(texts) : {}),
      onLeave: fillFromMaster(master),
      commands: {
        Cmd1: ['Add', staying(() => (verifies = false))],
        Cmd2: ['Add/verify', staying(() => (verifies = true))],
        Cmd3: ['Change', refreshing(changeLine)],
        Cmd4: ['Delete', refreshing(deleteLine)],
        Cmd6: ['Review', refreshing(review)],
      },
      accept: (keyed) => enterLines(desk, { lines: [keyed] }),
    });
    dialogue.tell(messages.lineDone(files.batch.lastLine, 'saved'));
  }
}

const totalsTable = new Table(
  {
    type: left('Type', 8),
    sessionLines: count('Lines', 6),
    sessionHours: figures('Hours', 11),
    sessionAmount: figures('Amount', 13),
    lines: count('Lines', 8),
    hours: figures('Hours', 11),
    amount: figures('Amount', 13),
  },
  {
    width: BODY_WIDTH,
    spans: [
      ['Session', 'sessionLines', 'sessionAmount'],
      ['Batch', 'lines', 'amount'],
    ],
  },
);

async function showTotals(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  const { lines, session, visit = NO_VISIT } = files.batch;
  await endVisit(desk);
  const nothing = { lines: 0, hours: ZERO, amount: ZERO };
  const zeroed = visit.totals.map((total): LineTotals => ({ ...total, ...nothing }));
  const rows = lineTotals(zeroed, lines).map((total) => {
    const own = visit.totals.find(({ type }) => type === total.type) ?? nothing;
    return {
      ...total,
      type: PAY_NAMES[total.type],
      sessionLines: own.lines,
      sessionHours: own.hours,
      sessionAmount: own.amount,
    };
  });
  const counts = `Lines added ${visit.added}, changed ${visit.changed}, deleted ${visit.deleted}`;
  const heading = [`Batch ${files.master.company.nextBatch}   Session ${session}   ${counts}`, ...totalsTable.heading];
  const body = [...totalsTable.rows(rows), '', ...totalsTable.row({ ...totalsTable.total(rows), type: 'Total' })];
  await showPages(dialogue, { number: '4121', title: 'Session and batch totals' }, listPages(heading, body));
}

/** Cmd 8 clears the screen and keeps the session. Cmd 9 ends the session, with its totals. */
export async function dataEntry(desk: Desk): Promise<void> {
  const { visit, session } = desk.files.batch;
  if (visit) desk.dialogue.tell(messages.sessionResumed(session));
  try {
    await addLines(desk);
  } catch (error) {
    if (!(error instanceof JobEnd)) throw error;
  }
  await showTotals(desk);
}
