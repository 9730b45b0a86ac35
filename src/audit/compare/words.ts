// The words of a printout that count in a loose comparison: all but time stamps, page numbers, rules and repeated headings.
import { plainQuotes } from '../../common/text.ts';
import type { PrintedLine } from '../lines/read.ts';
import type { Spot } from './difference.ts';

export interface Word extends Spot {
  /** The same for 1,045.00 and 1045.00, and for either letter case. */
  readonly key: string;
  readonly isFigure: boolean;
}

const STAMPS =
  /(?<![a-z][ -](?=Time\s+\S+(?!\S|\s+Date)))\bTime\s+\d\d?:\d\d:\d\d(\s+Date\s+\d\d?\/\d\d?\/\d+)?|\bTime\s+\d\d?:\d\d\s+Date\s+\d\d?\/\d\d?\/\d+|\d\d-\d\d-\d{4}\s+\d\d:\d\d:\d\d|[-=_]{2,}/gi;
const FIGURE = /^\$?\**(-?)(\d{1,3}(?:,\d{3})+|\d*)(\.\d+)?([-+]?)$/;
/** Only a report's number, or the count of pages, may follow it. */
const PAGE_NUMBER = /\bPage\s+\d{1,5}(\s+of\s+\d+)?(?=(\s+\d{4,5})?\W*$)/i;

export const isAmount = (word: Word | undefined): boolean => word !== undefined && /^-?\d*\.\d+$/.test(word.key);

/** Page is also a surname. A line that begins with a number or holds an amount is someone's, and no heading. */
function hasPageNumber({ text, line }: PrintedLine): boolean {
  const at = text.search(PAGE_NUMBER);
  if (at < 0 || /\.\d/.test(text)) return false;
  const before = text.slice(0, at);
  const followsWord = /[a-z.] $/i.test(before);
  // Where the blanks are closed up, a title is told from a first name by its length.
  return !followsWord || (line <= 2 && !/^\s*\d/.test(before) && !/^\s*\S+( \S\.?)? $/.test(before));
}

const blanked = (text: string): string => ' '.repeat(text.length);

function wordsOf(printed: PrintedLine, isHeading: boolean): Word[] {
  const { page, line, text } = printed;
  const bare = plainQuotes(isHeading ? text.replace(PAGE_NUMBER, blanked) : text).replace(STAMPS, blanked);
  return [...bare.matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const isFigure = /\d/.test(word);
    const [, minus = '', whole, decimals = '', sign] = (isFigure && FIGURE.exec(word)) || [];
    const key =
      whole === undefined
        ? word.toUpperCase()
        : `${sign === '-' ? sign : minus}${whole.replaceAll(',', '').replace(/^0+/, '')}${decimals}`;
    return { page, line, text, column: index + 1, length: word.length, key: key || '0', isFigure };
  });
}

/**
 * A page's heading runs from the line with its number to the first line of amounts. Only its first printing counts,
 * but a line with a figure in it, such as a batch or a date, counts again whenever it is not the last page's.
 */
export function countedWords(lines: readonly PrintedLine[]): Word[] {
  const isNumbered = lines.map(hasPageNumber);
  const everPrinted = new Set<string>();
  let [lastHeading, heading] = [new Set<string>(), new Set<string>()];
  let inHeading = false;
  return lines.flatMap((line, index) => {
    const words = wordsOf(line, isNumbered[index] === true);
    // The company's name may be on the line above, unless that is the foot of another page.
    const isAbove = isNumbered[index + 1] === true && lines[index + 1]?.page === line.page;
    if (isAbove || (isNumbered[index] && !inHeading)) {
      if (heading.size > 0) [lastHeading, heading] = [heading, new Set()];
      inHeading = true;
    }
    if (isAmount(words.at(-1)) || words.filter(isAmount).length > 1) inHeading = false;
    if (!inHeading || words.length === 0) return words;
    const key = words.map((word) => word.key).join(' ');
    const isRepeated = words.some(({ isFigure }) => isFigure)
      ? lastHeading.has(key) || heading.has(key)
      : everPrinted.has(key);
    everPrinted.add(key);
    heading.add(key);
    return isRepeated ? [] : words;
  });
}
