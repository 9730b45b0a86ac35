// What a page's heading says: which report it is, and of which batch.
import { dateFromKeyed, timeFromKeyed, type CalendarDate } from '../../common/dates.ts';
import { fromKeys, keysOf } from '../../common/lists.ts';
import { KINDS, type ReportKind } from './kinds.ts';
import { Labels, remembering, share, skeleton } from './likeness.ts';
import { wholeNumber } from './tokens.ts';

export interface HeadingFacts {
  company?: string;
  time?: string;
  date?: CalendarDate;
  batch?: number;
  session?: number;
  periodEnding?: CalendarDate;
  checkDate?: CalendarDate;
  postingDate?: CalendarDate;
  page?: number;
}

const REPORT_KINDS = keysOf(KINDS);
const TITLES = new Labels(fromKeys(REPORT_KINDS, (kind) => KINDS[kind].title));
const MARKS = new Labels({ period: 'Period ending', posting: 'Posting date' });

const TIME = /\b\d\d: ?\d\d: ?\d\d\b/;
const BATCH = /Ba[tl]c[hn]\s*[-—–~=]+\s*(\w+)/i;
/** OCR often reads the printer's slash as a 7, or as both. */
const SLASHED = /\b(\d\d?) ?[/7][/7’'”“]{0,2}?(\d\d) ?[/7][/7’'”“]{0,2}?(\d\d)\b/g;
const DASHED = /\b(\d\d?) ?- ?(\d\d?) ?- ?(\d\d)\b/g;
const DATE_LABELS = /(Per\w+\s+end\w+)|(Check\s+date)|(Posting\s+date)|\bDate\b/gi;

/** A heading that OCR has run into the page's body is at the front of its line. */
const HEADING_LENGTH = 400;

export function isPageHeading(text: string, hasFigures: boolean): boolean {
  if (TIME.test(text)) return true;
  if (hasFigures) return false;
  const front = text.slice(0, HEADING_LENGTH);
  if (BATCH.test(front) || /Check\s+date\s+\d|\bDate\s.*\sPage\s+\d/.test(front)) return true;
  // A sentence may speak of a period's ending, but has no date or page after it.
  if (MARKS.within(front) && /\d\W*(\w\W*)?$/.test(front)) return true;
  // The register's title is too common a word to be known by itself.
  const title = TITLES.within(front);
  return title !== undefined && title !== 'register' && /\S(\s{3,}|\t)\S|^\W*[A-Z]{3}.* Wage/.test(front);
}

/** Labels and dates pair off in order, which holds too where OCR has folded the heading's lines into one. */
function datesIn(text: string): HeadingFacts {
  const labels = [...text.matchAll(DATE_LABELS)];
  const after = text.slice(labels[0]?.index).replace(TIME, '');
  const dates = [...after.matchAll(SLASHED), ...after.matchAll(DASHED)];
  if (dates.length !== labels.length) return {};
  const entries = labels.map(([, period, check, posting], index) => [
    period ? 'periodEnding' : check ? 'checkDate' : posting ? 'postingDate' : 'date',
    dateFromKeyed(dates[index]?.slice(1).join('/') ?? ''),
  ]);
  return Object.fromEntries(entries) as HeadingFacts;
}

export function factsIn(line: string): HeadingFacts {
  const text = line.slice(0, HEADING_LENGTH);
  const number = (pattern: RegExp): number | undefined => wholeNumber({ text: pattern.exec(text)?.[1] ?? '' });
  const time = TIME.exec(text)?.[0].replaceAll(' ', '');
  const company = /^(?:\s*[^\p{Lu}\d\s]\s|\s*[O0]\s\s)?(.*?\S)\s+Payroll\s+Time\b/u.exec(text)?.[1]?.trim();
  const facts = {
    company,
    time: time && timeFromKeyed(time),
    batch: number(BATCH),
    session: number(/ession\W*(\w+)/),
    page: number(/\bPage\s+(\d+)(?![\d/])/i),
    ...datesIn(text),
  };
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}

/** Each mention of a report in a heading's line, so that the most mentioned can be taken. */
export function reportsNamedIn(line: string): ReportKind[] {
  const text = line.slice(0, HEADING_LENGTH);
  const numbers = text.split(/\s+/);
  const numbered = /Page|\d:\d/.test(text)
    ? REPORT_KINDS.filter((kind) => numbers.includes(KINDS[kind].number ?? ' '))
    : [];
  const title = TITLES.within(text);
  // Most of the other titles end in the register's, so that counts for less.
  const titled = title === undefined ? [] : title === 'register' ? [title] : [title, title, title];
  return [...numbered, ...numbered, ...titled];
}

const headingWords = (line: string): string[] => [...new Set((line.match(/[A-Za-z]{3,}/g) ?? []).map(skeleton))];

/** From 0 to 1: how much of a line of column headings, by its letters, stands in a line's skeleton. */
function shareOfHeading(words: readonly string[], text: string): number {
  const shareOf = (isFound: (word: string) => boolean): number =>
    words.filter(isFound).join('').length / words.join('').length;
  const exact = shareOf((word) => text.includes(word));
  // Misspelt words are slow to look for, so only in a line that is plainly something like the heading.
  return exact < 0.4 || exact === 1 ? exact : shareOf((word) => share(word, text) >= 0.8);
}

/** Knows tables by their column headings. */
export class ColumnHeadings<Key> {
  private readonly remembered = remembering((line) => this.best(skeleton(line)));
  private readonly lines: { key: Key; words: string[] }[];

  constructor(
    headings: readonly (readonly [Key, readonly string[]])[],
    private readonly least: number,
    fewestWords: number,
  ) {
    this.lines = headings
      .flatMap(([key, lines]) => lines.map((line) => ({ key, words: headingWords(line) })))
      .filter(({ words }) => words.length >= fewestWords);
  }

  /** The table whose heading the line has most of. */
  of(line: string): Key | undefined {
    return this.remembered(line.slice(0, HEADING_LENGTH));
  }

  private best(text: string): Key | undefined {
    let best: { key: Key; weight: number } | undefined;
    for (const { key, words } of this.lines) {
      const found = shareOfHeading(words, text);
      const weight = found * found * words.join('').length;
      if (found >= this.least && weight > (best?.weight ?? 0)) best = { key, weight };
    }
    return best?.key;
  }
}

export const REPORT_HEADINGS = new ColumnHeadings(
  REPORT_KINDS.flatMap((kind) => KINDS[kind].tables.map(({ heading }) => [kind, heading] as const)),
  0.8,
  4,
);

export const reportToldBy = (lines: readonly { readonly text: string }[]): ReportKind | undefined =>
  REPORT_KINDS.find((kind) => {
    const { telltale } = KINDS[kind];
    return telltale !== undefined && lines.some(({ text }) => telltale.test(text));
  });
