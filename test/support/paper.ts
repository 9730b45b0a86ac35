import { auditPapers } from '../../src/audit/audit.ts';
import { readPaper } from '../../src/audit/lines/read-paper.ts';
import { groupBy } from '../../src/common/lists.ts';
import { NOW } from './jobs.ts';

/** A printout's text as a paper. */
export const paperOf = (text, name = 'paper.txt') => ({
  name,
  lines: text
    .split('\f')
    .flatMap((page, at) => page.split('\n').map((line, index) => ({ page: at + 1, line: index + 1, text: line }))),
});

/** Audits one text, on a volume or with input files. */
export const auditText = (text, { inputs = [], ...rest } = {}) =>
  auditPapers({ papers: [paperOf(text)], inputs, ...rest }, { now: NOW });

export const figureAt = (figures, { page = 1, line, column }) =>
  figures.find(
    ({ place }) =>
      place.page === page && place.line === line && place.column <= column && column < place.column + place.width,
  );

const LEGIBLE = /(?<![\d.,])(?:\d[\d,]*)?\.\d\d(?![\d.])/g;

/** Each amount that stands whole in a text, with two decimals. It does not depend on the reader. */
export const amountsIn = (text) =>
  paperOf(text).lines.flatMap(({ page, line, text: words }) =>
    [...words.matchAll(LEGIBLE)].map(({ 0: amount, index }) => ({ amount, page, line, column: index + 1 })),
  );

/** The amounts of a scan that the printout has too, each no more often than it has them. */
export function readRightly(printed, scanned) {
  const left = new Map();
  for (const { amount } of amountsIn(printed)) left.set(amount, (left.get(amount) ?? 0) + 1);
  return amountsIn(scanned).filter(({ amount }) => left.set(amount, (left.get(amount) ?? 0) - 1).get(amount) >= 0);
}

export const agreeing = (figures, places) => places.filter((place) => figureAt(figures, place)?.verdict === 'agrees');

/** Audits a scan's file, and counts the amounts that the OCR read rightly and those of them that agree. */
export async function auditScan(file, printed, volume) {
  const { lines } = await readPaper(file);
  const text = [...groupBy(lines, ({ page }) => page).values()]
    .map((page) => page.map((line) => line.text).join('\n'))
    .join('\f');
  const result = await auditText(text, { volume });
  const rightly = readRightly(printed, text);
  return { text, result, rightly: rightly.length, agree: agreeing(result.figures, rightly).length };
}
