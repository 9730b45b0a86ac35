// A spool file: records of one length or with line ends, whose first column may tell the printer how to move.

/** ASA control: 1 is a new page, + no advance, 0 and - leave blank lines, and 2 to C skip to a channel of the tape. */
const CONTROLS = /^[ 01+\-2-9A-C]?$/;
const CHANNEL = /^[2-9A-C]/;
const BLANK_LINES_BEFORE: Readonly<Record<string, string[]>> = { '0': [''], '-': ['', ''] };

/** A first column that no report would print: a 1 or a 0 against a word or alone, or an overprinted line. */
const PLAINLY_CONTROL = /^(1[^\s\d.,/]|0(?![\d,]*\.\d)|1\s*$|\+(?!\.?\d))/;
/** It may as well be employee 1. */
const PERHAPS_CONTROL = /^1 {2}/;

export function hasCarriageControl(records: readonly string[]): boolean {
  if (!records.every((record) => CONTROLS.test(record.charAt(0)) && !record.includes('\f'))) return false;
  const isPlain = records.some((record) => PLAINLY_CONTROL.test(record));
  const skips = records.filter((record) => CHANNEL.test(record)).length;
  if (skips === 0) return isPlain || records.some((record) => PERHAPS_CONTROL.test(record));
  return isPlain && skips * 2 <= records.length && /^1/.test(records[0] ?? '');
}

/** Later characters strike over earlier ones, but a blank leaves what is there, and underlining is not text. */
export function overprinted(under: string, over: string): string {
  const struck = under.trim() === '' ? over : over.replaceAll('_', ' ');
  const beneath = struck.trim() === '' ? under : under.replace(/^[ _]*$/, '');
  return Array.from({ length: Math.max(beneath.length, struck.length) }, (_, at) =>
    struck.charAt(at).trim() === '' ? (beneath[at] ?? ' ') : struck[at],
  ).join('');
}

/** Where a channel lay on the page is not known, so a skip to one is taken as the next line. */
export function carriageControlPages(records: readonly string[]): string[][] {
  const pages: string[][] = [];
  for (const record of records) {
    const [control, line] = [record.charAt(0), record.slice(1)];
    if (control === '1' || pages.length === 0) pages.push([]);
    const page = pages.at(-1) ?? [];
    if (control === '+') page.push(overprinted(page.pop() ?? '', line));
    else page.push(...(BLANK_LINES_BEFORE[control] ?? []), line);
  }
  return pages;
}

/** The usual widths of print, each with and without a column of control. The commonest come first. */
const RECORD_LENGTHS = [133, 132, 121, 120, 81, 80, 134, 137, 136, 151, 150, 199, 198];

const cut = (text: string, length: number): string[] =>
  Array.from({ length: text.length / length }, (_, index) => text.slice(index * length, (index + 1) * length));

/** The records of a file with no line ends. If several lengths divide it, the right one lines up the first column. */
export function fixedRecords(text: string): string[] | undefined {
  const fitting = RECORD_LENGTHS.filter((length) => text.length > length && text.length % length === 0);
  const controlled = fitting.find((length) => hasCarriageControl(cut(text, length)));
  const length = controlled ?? fitting[0];
  return length === undefined ? undefined : cut(text, length);
}
