import { add, subtract, type Decimal } from '../../../common/money.ts';
import { refuse } from '../../../common/refusal.ts';
import { Table, left, right } from '../../../printer5322/table.ts';
import { group, omit, optional, type ValueField } from '../../../records/field.ts';
import { whole } from '../../../records/values.ts';
import { STAY, ask, form, type Form } from '../../../screens/form.ts';
import { BODY_WIDTH, bright, type Screen } from '../../../screens/frame.ts';
import { confirm, listPages, showPages } from '../../../screens/prompts.ts';
import { specialNeeds } from '../messages/batch.ts';
import * as messages from '../messages/screens.ts';
import * as field from '../model/fields.ts';
import { completeLine } from '../model/line-rules.ts';
import type { BatchLine } from '../model/line.ts';
import { employeeOnFile, find } from '../model/master.ts';
import { FICA_CODE } from '../model/tax.ts';
import {
  addSpecial,
  checkSpecialHeading,
  deleteSpecial,
  specialLine,
  specialRequest,
  trySpecial,
} from '../operations/special.ts';
import type { SpecialRequest } from '../operations/special.ts';
import type { Desk } from './clerk.ts';
import { employeeKeyed } from './find-employee.ts';
import { CODE_FIELDS, LINE_TYPE_LEGEND, PAY_FIELDS, lineRows } from './line-form.ts';
import { summaryLine } from './post.ts';

const SPECIAL: Screen = { number: '4130', title: 'Special checks' };

const headingForm = form(SPECIAL, group('Special check', omit(specialRequest, 'lines', 'taxes')), [
  { field: 'kind', hint: 'M, P or R' },
  { field: 'employee', hint: 'Not needed for a reversal' },
  { field: 'check', hint: 'For a payoff or a reversal. A manual check gets its number when it is printed' },
  { field: 'date', hint: "Leave it blank for the batch's check date" },
]);
const KINDS = [
  'M  Manual    Calculated by hand and keyed here. The computer prints it.',
  'P  Payoff    Already written. It is keyed with its number, and not printed.',
  'R  Reversal  Takes back a posted check of this year, as if never paid.',
];
const lineForm = form({ ...SPECIAL, number: '4131' }, specialLine, PAY_FIELDS, CODE_FIELDS);

async function keyLines({ dialogue, files }: Desk, kind: string, employee: number): Promise<BatchLine[]> {
  const { master, batch } = files;
  const { name, department, shift } = employeeOnFile(master, employee);
  const lines: BatchLine[] = [];
  for (;;) {
    const last = lines.at(-1);
    const line = await ask(dialogue, lineForm, {
      mode: 'Lines',
      above: [`The ${kind} check of ${employee} ${name}`, last ? (lineRows(master, last)[0] ?? '') : '', ''],
      below: ['', ...LINE_TYPE_LEGEND],
      suggested: { department, shift },
      commands: {
        Cmd2: ['No more lines', () => (last ? undefined : refuse(specialNeeds(kind, 'at least one line'), 'type'))],
      },
      accept: (keyed) => completeLine(master, { ...keyed, employee }, batch.lastLine + lines.length + 1),
    });
    if (!line) return lines;
    lines.push(line);
  }
}

/** A field for each tax that the check can bear. */
function taxesForm(
  desk: Desk,
  request: SpecialRequest,
): { codes: string[]; taxForm: Form<Readonly<Record<string, Decimal>>> } {
  const { taxes, ficaParts } = trySpecial(desk, request).check;
  const codes = taxes.map(({ code }) => code);
  if (ficaParts.length > 0) codes.splice(1, 0, FICA_CODE);
  const amountOf = (code: string): ValueField<Decimal> =>
    field.orZero(field.amount(`${code} ${find(desk.files.master.taxes, code)?.name ?? 'FICA'}`));
  const names = codes.map((_, place) => `tax${place}`);
  const record = group('Taxes', Object.fromEntries(codes.map((code, place) => [`tax${place}`, amountOf(code)])));
  return { codes, taxForm: form({ ...SPECIAL, number: '4132' }, record, names.slice(0, 12), names.slice(12)) };
}

async function keyTaxes(desk: Desk, request: SpecialRequest): Promise<SpecialRequest> {
  const { codes, taxForm } = taxesForm(desk, request);
  return ask(desk.dialogue, taxForm, {
    mode: 'Taxes',
    above: ['Key each tax as it was calculated by hand.', ''],
    accept(amounts) {
      const taxed = {
        ...request,
        taxes: Object.values(amounts).map((amount, place) => ({ code: codes[place] ?? '', amount })),
      };
      trySpecial(desk, taxed);
      return taxed;
    },
  });
}

async function addOne(desk: Desk, request: SpecialRequest): Promise<void> {
  const { dialogue } = desk;
  const { payee, amounts, net, number } = trySpecial(desk, request).check;
  const above = [
    `${payee.number} ${payee.name}: ${request.kind} check ${number ?? ''}`,
    '',
    summaryLine('Gross earnings', amounts.gross),
    summaryLine('EIC', amounts.eic),
    summaryLine('Taxes and ded', subtract(add(amounts.gross, amounts.eic), net)),
    summaryLine('Net pay', net),
  ];
  const added = await confirm(dialogue, SPECIAL, {
    above,
    question: 'Put it in the batch?',
    action: () => addSpecial(desk, request),
  });
  dialogue.tell(added ? messages.specialAdded(request.kind) : messages.nothingDone());
}

const listTable = new Table(
  {
    position: right('No.', 4),
    kind: left('Kind', 8),
    check: right('Check', 6),
    employee: right('Emp', 5),
    name: left('Name', 25),
    lines: right('Lines', 5),
  },
  { width: BODY_WIDTH },
);

const listRows = ({ files: { master, batch } }: Desk): string[] =>
  listTable.rows(
    batch.specials.map((each, index) => ({
      ...each,
      position: index + 1,
      name: find(master.employees, each.employee)?.name,
      lines: each.lines.length,
    })),
  );

async function deleteOne(desk: Desk): Promise<void> {
  const rows = listRows(desk);
  const record = group('Special check', { position: optional(whole('No. in the review list', 1, 9999)) });
  const position = await ask(
    desk.dialogue,
    form(SPECIAL, record, [{ field: 'position', hint: 'Leave it blank to go back' }]),
    {
      mode: 'Delete',
      above: [...listTable.heading.map(bright), ...rows.slice(-12), ''],
      accept: (keyed) => keyed.position,
    },
  );
  if (position === undefined) return;
  const above = [...listTable.heading.map(bright), rows[position - 1] ?? ''];
  await confirm(
    desk.dialogue,
    { ...SPECIAL, mode: 'Delete' },
    { above, question: 'Delete this check?', action: () => deleteSpecial(desk, position) },
  );
}

const review = (desk: Desk): Promise<void> =>
  showPages(desk.dialogue, { ...SPECIAL, mode: 'Review' }, listPages(listTable.heading, listRows(desk)), {
    Cmd4: ['Delete', () => deleteOne(desk)],
  });

export async function specialChecks(desk: Desk): Promise<void> {
  const { dialogue, files } = desk;
  for (;;) {
    const { master } = files;
    const heading: SpecialRequest & { employee: number } = await ask(dialogue, headingForm, {
      mode: 'Add',
      above: [...KINDS, ''],
      notes: (texts) => ({ employee: employeeKeyed(master, texts.employee)?.name }),
      commands: {
        Cmd4: ['Delete', () => deleteOne(desk).then(() => STAY)],
        Cmd6: ['Review', () => review(desk).then(() => STAY)],
      },
      accept(keyed) {
        const bare = { ...keyed, lines: [], taxes: [] };
        return {
          ...bare,
          employee:
            keyed.kind === 'reversal' ? trySpecial(desk, bare).special.employee : checkSpecialHeading(desk, keyed),
        };
      },
    });
    const isKeyed = heading.kind !== 'reversal';
    await addOne(
      desk,
      isKeyed
        ? await keyTaxes(desk, { ...heading, lines: await keyLines(desk, heading.kind, heading.employee) })
        : heading,
    );
  }
}
