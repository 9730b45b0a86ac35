// What was taken out of a paper that is otherwise whole: the paper's own totals take it in, and it is not there.
import { groupBy } from '../../common/lists.ts';
import { counted } from '../../common/text.ts';
import { sumsOf } from '../foot/reports.ts';
import { partsOf } from '../foot/sums.ts';
import type { Reading } from '../paper.ts';
import { cellsOf, type Block } from '../read/blocks.ts';
import type { PaperPage } from '../read/pages.ts';
import { lineKey, pagesByLine } from '../read/papers.ts';
import type { PaperReport } from '../read/reports.ts';
import { itemOf, whoseOf, type Comparison } from './compare.ts';
import type { Judged, Setting } from './judged.ts';

const figuresOf = ({ rows }: Block): Reading[] => rows.flatMap(cellsOf).map(([, figure]) => figure);

/** Each page up to the last of them is there, and has its number. */
function areAllThere(pages: Iterable<PaperPage | undefined>): boolean {
  const numbers = new Set([...pages].map((page) => page?.facts.page));
  return [...numbers].every((number) => number !== undefined && number >= 1 && number <= numbers.size);
}

class Omissions {
  /** The paper's figure for each of the calculation's. */
  private readonly shown = new Map<Reading, Judged>();
  private readonly lines: ReturnType<typeof pagesByLine>;
  private readonly wholeSubjects = new Set<string | undefined>();
  /** For each of the calculation's figures that is not on the paper, the first total on it that takes it in. */
  private readonly totals = new Map<Reading, Reading>();

  constructor(
    private readonly setting: Setting,
    private readonly calculated: PaperReport,
    figures: readonly Judged[],
  ) {
    const { pages } = setting.paper.printing;
    for (const each of figures) if (each.counterpart) this.shown.set(each.counterpart, each);
    this.lines = pagesByLine(setting.paper.printing);
    // Pages are numbered afresh for each subject. The summary of all of them has only those that were asked for.
    for (const [subject, own] of groupBy(figures, ({ whose }) => whose?.subject)) {
      const ofSubject = subject === undefined ? pages : own.map((each) => this.pageOf(each));
      if (subject !== '' && areAllThere(ofSubject)) this.wholeSubjects.add(subject);
    }
    for (const sum of sumsOf(calculated)) {
      if (!this.shown.has(sum.total)) continue;
      for (const part of partsOf(sum))
        if (!this.shown.has(part) && !this.totals.has(part) && part.value?.isZero() === false)
          this.totals.set(part, sum.total);
    }
  }

  all(): Judged[] {
    if (this.totals.size === 0) return [];
    let before: Judged | undefined;
    return this.calculated.blocks.flatMap((block) => {
      const found: Judged[] = [];
      const lacking = this.lackingIn(block);
      for (const row of block.rows) {
        for (const [column, figure] of cellsOf(row)) {
          before = this.shown.get(figure) ?? before;
          const beside = figure === lacking[0] && (before ?? this.shown.get(this.totals.get(figure) as Reading));
          if (beside) found.push(this.omission(block, itemOf(row, column, block), lacking, beside));
        }
      }
      return found;
    });
  }

  private pageOf({ reading }: Judged): PaperPage | undefined {
    return this.lines.get(lineKey(reading.place))?.page;
  }

  /** Where pages are missing, only a check that begins and ends on one page can be shown to lack something. */
  private lackingIn(block: Block): Reading[] {
    const own = figuresOf(block);
    const lacking = own.filter((figure) => this.totals.has(figure));
    if (block.kind === 'page') return [];
    if (this.wholeSubjects.has(block.subject)) return lacking;
    const [first, last] = [own[0], own.at(-1)].map((figure) => figure && this.shown.get(figure));
    const isOnOnePage = block.kind === 'check' && first && last && this.pageOf(first) === this.pageOf(last);
    return isOnOnePage ? lacking : [];
  }

  /** It is placed just past the end of the line that it should come after. */
  private omission(block: Block, item: string, lacking: readonly Reading[], beside: Judged): Judged {
    const { place } = beside.reading;
    const line = this.lines.get(lineKey(place));
    const isWholeBlock = figuresOf(block).every((figure) => !this.shown.has(figure));
    const more = lacking.length > 1 ? ` It lacks ${counted(lacking.length - 1, 'more figure')} here.` : '';
    return {
      reading: { text: '', place: { ...place, column: line ? ++line.width : place.column, width: 0 } },
      setting: this.setting,
      whose: whoseOf(block),
      item: isWholeBlock ? `the whole ${block.kind === 'check' ? 'check' : 'entry'}` : item,
      calculated: isWholeBlock ? undefined : lacking[0]?.value,
      verdict: 'unread',
      notes: [
        `No page is missing where it should be, so it was left out, or lost in the scan.${isWholeBlock ? '' : more}`,
      ],
    };
  }
}

/** A paper on which something could not be placed may have the missing figure there, and has a finding already. */
export function omissionsFrom(setting: Setting, calculated: PaperReport, { figures }: Comparison): Judged[] {
  if (setting.isRebuilt && setting.paper.register) return [];
  if (figures.some(({ verdict }) => verdict === 'unread')) return [];
  if (figures.filter(({ verdict }) => verdict === 'agrees').length === calculated.blocks.flatMap(figuresOf).length)
    return [];
  return new Omissions(setting, calculated, figures).all();
}
