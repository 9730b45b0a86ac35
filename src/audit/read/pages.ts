// Finds the pages in papers, and gathers them into the printouts that they came from, in their own order.
import { groupBy, sortBy } from '../../common/lists.ts';
import { REPORT_HEADINGS, factsIn, isPageHeading, reportToldBy, reportsNamedIn, type HeadingFacts } from './heading.ts';
import type { ReportKind } from './kinds.ts';
import type { SourceLine } from './tokens.ts';

export interface PaperPage {
  readonly file: string;
  readonly facts: HeadingFacts;
  /** The lines of its page heading. */
  readonly heading: string[];
  /** The rest, with any line of the heading that OCR has run figures into. */
  readonly lines: SourceLine[];
  readonly mentions: ReportKind[];
  hasFigures: boolean;
}

/** One printing of one report, or as much of it as there is. */
export interface Printing {
  /** Absent for pages that are of no report that can be read. */
  readonly report?: ReportKind;
  readonly facts: HeadingFacts;
  readonly pages: readonly PaperPage[];
}

const FIGURE = /\.\d\d\b/;
/** After this many lines of something else, a heading's line belongs to another page. */
const LINES_IN_HEADING = 4;

/** These start again at page 1 for each tax or deduction, which their headings name. */
const hasSubjects = (report: ReportKind | undefined): boolean => report === 'recap' || report === 'deduction-report';

export function commonest<Value>(values: readonly Value[]): Value | undefined {
  return sortBy(groupBy(values, (value) => value).values(), (same) => -same.length)[0]?.[0];
}

function pagesIn(lines: readonly SourceLine[]): PaperPage[] {
  const pages: PaperPage[] = [];
  const start = (): PaperPage => {
    pages.push({ file: lines[0]?.file ?? '', facts: {}, heading: [], lines: [], mentions: [], hasFigures: false });
    return pages.at(-1) as PaperPage;
  };
  let page = start();
  let sheet = lines[0]?.page;
  for (const line of lines) {
    const { text } = line;
    if (line.page !== sheet) [page, sheet] = [start(), line.page];
    if (text.trim() === '') continue;
    const hasFigures = FIGURE.test(text);
    const isUnderWay = page.hasFigures || page.lines.length > LINES_IN_HEADING;
    if (isPageHeading(text, hasFigures)) {
      const facts = factsIn(text);
      if (isUnderWay || Object.keys(facts).some((fact) => fact in page.facts)) page = start();
      Object.assign(page.facts, facts);
      page.heading.push(text);
      page.mentions.push(...reportsNamedIn(text));
      if (!hasFigures) continue;
    } else if (!hasFigures) {
      const report = REPORT_HEADINGS.of(text);
      if (report && isUnderWay && (report !== commonest(page.mentions) || hasSubjects(report))) page = start();
      if (report && !page.hasFigures && page.lines.length <= LINES_IN_HEADING) page.mentions.push(report, report);
    }
    page.lines.push(line);
    page.hasFigures ||= hasFigures;
  }
  return pages.filter(({ heading, lines: body }) => heading.length + body.length > 0);
}

const TELLING = ['batch', 'periodEnding', 'checkDate', 'postingDate', 'date', 'time', 'session'] as const;

class Gathering {
  readonly pages: PaperPage[] = [];
  /** The first that was read of each. */
  private readonly facts: HeadingFacts = {};
  private readonly firstPages = new Set<string>();

  constructor(readonly report: ReportKind | undefined) {}

  /** One misread fact does not part a page from its printing, but a second printing of a batch is its own. */
  accepts(page: PaperPage): boolean {
    const shared = TELLING.filter((fact) => page.facts[fact] !== undefined && this.facts[fact] !== undefined);
    const differing = shared.filter((fact) => page.facts[fact] !== this.facts[fact]);
    if (page.facts.page === 1 && this.firstPages.has(this.headingOf(page))) return false;
    if (differing.includes('session') && differing.includes('time')) return false;
    if (differing.includes('batch') && differing.length > 1) return false;
    return differing.length === 0 || differing.length * 2 < shared.length;
  }

  add(page: PaperPage): void {
    this.pages.push(page);
    Object.assign(this.facts, { ...page.facts, ...this.facts });
    if (page.facts.page === 1) this.firstPages.add(this.headingOf(page));
  }

  printing(): Printing {
    const all = this.pages.flatMap(({ facts }) => Object.entries(facts));
    const facts = [...groupBy(all, ([fact]) => fact)].map(([fact, same]) => [
      fact,
      commonest(same.map(([, value]): unknown => value)),
    ]);
    return { report: this.report, facts: Object.fromEntries(facts) as HeadingFacts, pages: this.inOrder() };
  }

  private headingOf({ heading }: PaperPage): string {
    return hasSubjects(this.report) ? heading.join() : '';
  }

  /** A page whose number cannot be read stays after the one that it came after. */
  private inOrder(): PaperPage[] {
    if (hasSubjects(this.report)) return this.pages;
    let number = 0;
    const numbered = this.pages.map((page) => ({ page, number: (number = page.facts.page ?? number) }));
    return sortBy(numbered, (each) => each.number).map(({ page }) => page);
  }
}

/** `papers` has the lines of each file. One printing may be spread over several. */
export function printingsIn(papers: readonly (readonly SourceLine[])[]): Printing[] {
  const gatherings: Gathering[] = [];
  const latest = new Map<string, Gathering>();
  for (const lines of papers) {
    let previous: Gathering | undefined;
    for (const page of pagesIn(lines)) {
      const continued = page.heading.length === 0 ? previous?.report : undefined;
      const report = commonest(page.mentions) ?? reportToldBy(page.lines) ?? continued;
      const { batch, periodEnding, time } = page.facts;
      const clues = [batch, periodEnding, time].flatMap((clue) => (clue === undefined ? [] : `${report} ${clue}`));
      const candidates = [...clues.map((clue) => latest.get(clue)), previous, latest.get(String(report))];
      let gathering = candidates.find((each) => each !== undefined && each.report === report && each.accepts(page));
      if (!gathering) gatherings.push((gathering = new Gathering(report)));
      gathering.add(page);
      for (const clue of [...clues, String(report)]) latest.set(clue, gathering);
      previous = gathering;
    }
  }
  return gatherings.map((gathering) => gathering.printing());
}

/** For lines that are known to be one whole printout. */
export function printingOf(report: ReportKind, lines: readonly SourceLine[]): Printing {
  const pages = pagesIn(lines);
  return { report, facts: pages[0]?.facts ?? {}, pages };
}
