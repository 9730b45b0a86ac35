// A time card or an adjustment slip. Its columns are named as the fields of data entry are.
import { LINE_TYPES, type PayLine } from '../../../apps/payroll/model/line.ts';
import { shortDate } from '../../../common/dates.ts';
import { figureText } from '../../../common/money.ts';
import type { TimeCard } from '../../../lessons/paperwork.ts';
import { button, element, type Child } from '../../dom.ts';

type Column = readonly [heading: string, entry: (line: PayLine) => string | number | undefined];

const COLUMNS: readonly Column[] = [
  ['Hours', ({ hours }) => hours && figureText(hours)],
  ['Rate', ({ rate }) => rate && figureText(rate, { places: 3 })],
  ['Amount', ({ amount }) => amount && figureText(amount)],
  ['Dept.', ({ department }) => department],
  ['Shift', ({ shift }) => shift],
  ['Code', ({ code }) => code],
  ['Description', ({ description }) => description],
  ['Account', ({ account }) => account],
  ['Taxable', ({ taxable }) => (taxable === undefined ? undefined : taxable ? 'Y' : 'N')],
  ['Job', ({ job }) => job],
];
/** The columns that the printer put on the blank form. Any other is there only if it is filled in. */
const PREPRINTED = { card: ['Hours', 'Rate', 'Dept.'], slip: ['Amount', 'Code'] };
const TITLES = { card: 'Time card', slip: 'Adjustment' };
const RULED_ROWS = { card: 2, slip: 1 };

/** A printed label, and what someone has written beside it. */
export const filledIn = (label: string, entry: string | number): HTMLElement =>
  element('p', { class: 'blank' }, element('span', {}, label), ' ', element('b', {}, String(entry)));

/** The stamp with which a clerk keeps the place in a pile. */
function keyedStamp(subject: string): HTMLElement {
  const stamp = button(
    'Keyed',
    () => stamp.setAttribute('aria-pressed', String(stamp.getAttribute('aria-pressed') !== 'true')),
    { class: 'stamp', 'aria-pressed': 'false', 'aria-label': `Keyed: ${subject}` },
  );
  return stamp;
}

export function timeCard({ kind, number, name, department, periodEnding, lines }: TimeCard): HTMLElement {
  const columns = COLUMNS.filter(
    ([heading, entry]) => PREPRINTED[kind].includes(heading) || lines.some((line) => entry(line) !== undefined),
  );
  const cell = (...children: Child[]): HTMLElement => element('td', {}, ...children);
  const rows = Array.from({ length: Math.max(lines.length, RULED_ROWS[kind]) }, (_, index) => {
    const line = lines[index];
    return element(
      'tr',
      {},
      line ? cell(element('b', {}, LINE_TYPES[line.type]), ` ${line.type.replace('-adjustment', ' adj')}`) : cell(),
      ...columns.map(([, entry]) => cell(element('b', {}, String((line && entry(line)) ?? '')))),
    );
  });
  const headings = ['Line type', ...columns.map(([heading]) => heading)].map((heading) =>
    element('th', { scope: 'col' }, heading),
  );
  const subject = `${TITLES[kind]}, ${name}`;
  return element(
    'article',
    { class: `time-${kind}`, 'aria-label': subject },
    element('header', {}, element('h3', {}, TITLES[kind]), filledIn('No.', number)),
    filledIn('Name', name),
    element(
      'div',
      { class: 'pair' },
      filledIn('Home', department),
      periodEnding && filledIn('Ending', shortDate(periodEnding)),
    ),
    element('table', {}, element('tr', {}, ...headings), ...rows),
    keyedStamp(subject),
  );
}
