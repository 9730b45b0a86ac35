// The operator's run sheet: the jobs of a pay run in order, with what each is to be given.
import { shortDate } from '../../../common/dates.ts';
import { figureText, sumOf, type Decimal } from '../../../common/money.ts';
import { STAGES } from '../../../lessons/marking/books.ts';
import type { RunSheet } from '../../../lessons/paperwork.ts';
import { element, type Child } from '../../dom.ts';
import { filledIn } from './time-card.ts';

/** What is keyed at each program's menu for data entry, the register, checks and posting. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  PAYROLL: ['2', '4', '5', '6'],
  DATASMITH: ['PE', 'CA', 'CK', 'PO'],
};
const GUIDANCE = [
  'Turn to Time cards, above. Each row of a card or slip is one line: Employee no., Line type, and what else the row has. Tab goes to the next field, and Enter saves the line. After the last, F9 shows the totals. If they differ from these, go back in: F6 lists the lines and F3 changes one.',
  'Tab from field to field, make each agree with this sheet, and press Enter. Salaries are paid with no card. The warning that Linda D. Miller’s gross exceeds the limit is expected: she is the president.',
  'Answer N to the alignment test, and then press Enter until the menu is back.',
  'If the totals on the screen are these, answer Y. They are the ones in IBM’s brochure. Then press Enter, which answers N to the General Ledger and goes back to the menu.',
];

const money = (value: Decimal): string => figureText(value, { commas: true });

function jobsOf({ run, control, isGuided }: RunSheet): [name: string, entries: Child[]][] {
  const totals = [
    filledIn('Gross earnings', money(sumOf(run.checks, ({ amounts }) => amounts.gross))),
    filledIn('Net pay', money(sumOf(run.checks, ({ net }) => net))),
  ];
  return [
    [
      'Data entry',
      [
        filledIn('Lines', control.lines),
        filledIn('Hours', figureText(control.hours)),
        filledIn('Amount', figureText(control.amount)),
      ],
    ],
    [
      'Register',
      [
        filledIn('Period ending', shortDate(run.periodEnding)),
        filledIn('Check date', shortDate(run.checkDate)),
        filledIn('Pay cycle', run.cycle),
        filledIn('First check no.', run.firstCheck),
        filledIn('Frequencies', run.frequencies.join(' ')),
      ],
    ],
    ['Checks', []],
    ['Post', isGuided ? totals : []],
  ];
}

export function runSheet(sheet: RunSheet): HTMLElement {
  const { run, program, reaches, isGuided } = sheet;
  const jobs = jobsOf(sheet).slice(0, reaches === 'posted' ? undefined : STAGES.indexOf(reaches));
  const rows = jobs.map(([name, entries], index) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, element('b', {}, CHOICES[program]?.[index] ?? ''), ` ${name}`),
      element(
        'td',
        {},
        element('div', { class: 'entries' }, ...entries),
        isGuided && element('p', {}, GUIDANCE[index]),
      ),
    ),
  );
  return element(
    'article',
    { class: 'run-sheet', 'aria-label': `Run sheet, batch ${run.batch}` },
    element('header', {}, element('h3', {}, 'Operator’s run sheet'), filledIn(run.company.name, `Batch ${run.batch}`)),
    isGuided &&
      element(
        'p',
        {},
        'For each job, key its number at the menu and press Enter. Where the screen says Cmd 9, press F9, and so on.',
      ),
    element('table', {}, ...rows),
  );
}
