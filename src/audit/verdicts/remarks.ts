// What is counted and not listed: what a paper lacks, and where it names someone otherwise than the calculation does.
import { attentionFor } from '../../apps/payroll/calc/attention.ts';
import { messageLine } from '../../common/refusal.ts';
import { counted, listed } from '../../common/text.ts';
import { cellsOf, type Block } from '../read/blocks.ts';
import { titleOf } from '../read/kinds.ts';
import { likeness, skeleton } from '../read/likeness.ts';
import type { PaperReport } from '../read/reports.ts';
import type { KnownBatch } from '../recalculate/calculation.ts';
import type { Comparison } from './compare.ts';

/** The register of batch 1 in old.txt */
export function paperName({ printing: { report, facts, pages } }: PaperReport): string {
  const title = report ? `The ${titleOf(report)}` : 'Something that is no report to audit';
  return `${title}${facts.batch === undefined ? '' : ` of batch ${facts.batch}`} in ${pages[0]?.file ?? ''}`;
}

/** Up to the last page that is there. Nothing shows that any came after it. */
export function missingPages({ printing: { pages } }: PaperReport): number {
  const numbers = pages.map(({ facts }) => facts.page);
  if (numbers.includes(undefined)) return 0;
  return (numbers as number[]).reduce((last, number) => Math.max(last, number), 0) - new Set(numbers).size;
}

const isOrAre = (count: number): string => (count === 1 ? 'is' : 'are');
const figuresIn = (blocks: Iterable<Block>): number => [...blocks].flatMap(({ rows }) => rows.flatMap(cellsOf)).length;
const SHOWN = 3;
const ALIKE = 0.6;

/** Hours that follow the rules and still deserve a look. A job that was run has `said` so already; paper alone has not. */
export function doubtfulHours(paper: PaperReport, batch: KnownBatch, said: readonly string[]): string[] {
  const [first, ...others] = attentionFor(batch.load().run, [])
    .filter(({ kind }) => kind === 'hours' || kind === 'no-pay')
    .map(({ message }) => messageLine(message))
    .filter((line) => !said.includes(line));
  const more = others.length > 0 ? ` (and ${others.length} more like it)` : '';
  return first === undefined ? [] : [`${paperName(paper)}: ${first}${more}`];
}

export function remarksOn(paper: PaperReport, calculated: PaperReport, { matches, figures }: Comparison): string[] {
  const found = new Set([...matches.values()].map((match) => match.calculated));
  const subjects = new Set([...found].map(({ subject }) => subject));
  // DATASMITH's deduction report leaves out whoever has nothing.
  const isExpected = ({ subject }: Block): boolean =>
    subjects.has(subject) && paper.printing.report !== 'deduction-report';
  const absent = (['check', 'employee'] as const).flatMap((kind) => {
    const all = calculated.blocks.filter((block) => block.kind === kind && isExpected(block));
    const count = all.filter((block) => !found.has(block)).length;
    return count === 0
      ? []
      : `${count} of the ${kind === 'check' ? "batch's " : ''}${counted(all.length, kind)} ${isOrAre(count)} not on this paper`;
  });
  const lacking = figuresIn(found) - figures.filter((each) => each.calculated).length;
  const renamed = [...matches].flatMap(([block, { calculated: ours, byOrder }]) => {
    const isOtherNumber = (['check', 'employee'] as const).some(
      (key) => block[key] !== undefined && ours[key] !== undefined && block[key] !== ours[key],
    );
    const isOtherName = block.name && ours.name && likeness(skeleton(block.name), skeleton(ours.name)) < ALIKE;
    const say = ({ check, employee, name }: Block): string =>
      [check && `check ${check}`, employee, name].filter(Boolean).join(' ');
    return !byOrder && (isOtherNumber || isOtherName) ? `${say(block)} for ${say(ours)}` : [];
  });
  const [company = '', ownCompany = ''] = [paper, calculated].map(({ printing }) => printing.facts.company);
  const isOtherCompany = company && ownCompany && likeness(skeleton(company), skeleton(ownCompany)) < ALIKE;
  const more = renamed.length > SHOWN ? [`${renamed.length - SHOWN} more`] : [];
  return [
    ...(isOtherCompany ? [`it is headed "${company}", and the calculation is of "${ownCompany}"`] : []),
    ...absent,
    ...(lacking > 0
      ? [
          `of what it does show, ${counted(lacking, 'figure')} of the calculation ${isOrAre(lacking)} not there or not placed`,
        ]
      : []),
    ...(renamed.length > 0 ? [`it has ${listed([...renamed.slice(0, SHOWN), ...more], 'and')}`] : []),
  ].map((remark) => `${paperName(paper)}: ${remark}.`);
}
