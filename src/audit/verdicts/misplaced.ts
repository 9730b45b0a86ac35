// Figures that are the calculation's, and still not in their own place: under another name or department, or printed twice.
import { groupBy } from '../../common/lists.ts';
import type { Reading } from '../paper.ts';
import type { Block } from '../read/blocks.ts';
import { likeness, share, skeleton } from '../read/likeness.ts';
import type { PaperPage } from '../read/pages.ts';
import { lineKey, pagesByLine } from '../read/papers.ts';
import type { PaperReport } from '../read/reports.ts';
import type { Comparison } from './compare.ts';
import type { Judged } from './judged.ts';

const isPerson = (whose: Judged['whose']): boolean => whose?.kind === 'check' || whose?.kind === 'employee';

/** They are one finding, which names the net pay if that is among them. */
function reject(figures: readonly Judged[], fault: string, note: string): void {
  const named =
    figures.find(({ item }) => /^(net|cash)\b/i.test(item)) ??
    figures.find(({ reading }) => reading.value?.isZero() === false) ??
    figures[0];
  for (const each of figures) {
    Object.assign(each, {
      verdict: 'differs',
      calculated: undefined,
      fault,
      cause: each === named ? undefined : named,
    });
    each.notes.unshift(note);
  }
}

const UNLIKE = 0.4;
const PLAIN_NAME = /^\p{Lu}[\p{L}'.,-]+(?: \p{Lu}[\p{L}'.,-]*)+$/u;

/** OCR garbles a name. It does not make a colleague's of it, or a well-formed one with no word of the right one. */
function isAnother(name: string, own: string, staff: ReadonlySet<string>): boolean {
  const [read, wanted] = [skeleton(name), skeleton(own)];
  if (read === wanted) return false;
  if (staff.has(read)) return true;
  const hasWord = own.split(' ').some((word) => word.length > 2 && share(skeleton(word), read) >= 0.75);
  return PLAIN_NAME.test(name) && !hasWord && likeness(read, wanted) < UNLIKE;
}

export function rejectOtherNames({ figures, matches }: Comparison, calculated: PaperReport): void {
  const staff = new Set(
    calculated.blocks.flatMap((block) => (isPerson(block) && block.name ? skeleton(block.name) : [])),
  );
  const ofBlock = groupBy(figures, ({ block }): Block | undefined => block);
  for (const [block, { calculated: ours, byOrder }] of matches) {
    if (byOrder || !isPerson(block) || !block.name || !ours.name || !isAnother(block.name, ours.name, staff)) continue;
    const agreeing = ofBlock.get(block)?.filter(({ verdict }) => verdict === 'agrees') ?? [];
    reject(agreeing, `under the name ${block.name}`, `In the calculation it is ${ours.name}'s.`);
  }
}

const departmentsOf = ({ register }: PaperReport): Map<Reading | undefined, string | undefined> =>
  new Map(register?.checks.flatMap(({ earnings }) => earnings.map(({ amount, department }) => [amount, department])));

/** A code that the calculation does not have is taken to be misread. */
export function rejectOtherDepartments({ figures }: Comparison, paper: PaperReport, calculated: PaperReport): void {
  const [charged, ours] = [departmentsOf(paper), departmentsOf(calculated)];
  const known = new Set(ours.values());
  for (const each of figures) {
    const [read, own] = [charged.get(each.reading), ours.get(each.counterpart)];
    if (each.verdict === 'agrees' && read && own && known.has(read) && skeleton(read) !== skeleton(own))
      reject([each], `in department ${read}`, `The calculation charges it to ${own}.`);
  }
}

function mayBeCopies(one: PaperPage | undefined, other: PaperPage | undefined): boolean {
  const [a, b] = [one?.facts.page, other?.facts.page];
  return one !== other && (a === undefined || b === undefined || a === b);
}

/** A page that was scanned twice repeats its figures, and is no fault. So does a heading, among the totals. */
export function rejectRepeats({ figures }: Comparison, { printing }: PaperReport): void {
  const agreeing = figures.filter(
    ({ verdict, whose }) => verdict === 'agrees' && (isPerson(whose) || whose?.kind === 'department'),
  );
  const repeated = [...groupBy(agreeing, ({ counterpart }) => counterpart).values()].filter(({ length }) => length > 1);
  if (repeated.length === 0) return;
  const pages = pagesByLine(printing);
  const repeats = repeated.flatMap((same) => {
    const [page, ...others] = same.map(({ reading }) => pages.get(lineKey(reading.place))?.page);
    return same.slice(1).filter((_, at) => !mayBeCopies(page, others[at]));
  });
  for (const same of groupBy(repeats, ({ block }) => block).values())
    reject(same, 'twice', 'This repeats an earlier figure, which the calculation has only once.');
}
