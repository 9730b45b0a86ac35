// The scanned pages of IBM's brochure and DATASMITH's manual, with the sample jobs that print the same reports.
import { readFileSync } from 'node:fs';
import { sample } from './jobs.ts';

const ibm = (job) => ['your-company.json', 'second-quarter.json', job];

export const SOURCE_SCANS = {
  'brochure-register.txt': ibm('pay-run.json'),
  'brochure-journal.txt': ibm('pay-run.json'),
  'brochure-earnings.txt': ibm('pay-run.json'),
  'brochure-journal-summary.txt': ibm('pay-run.json'),
  'brochure-deductions.txt': ibm('deduction-run.json'),
  'brochure-state-local.txt': ibm('pay-run.json'),
  'brochure-workers-comp.txt': ibm('comp-run.json'),
  'brochure-recap.txt': ibm('recap-and-w2.json'),
  'datasmith-payroll-report.txt': ['midwest.json'],
  'datasmith-deduction-report.txt': ['midwest.json'],
  'scanned-register.txt': ibm('pay-run.json'),
};

export const sourceScan = (name) => ({
  text: readFileSync(`test/fixtures/paper/${name}`, 'utf8'),
  inputs: SOURCE_SCANS[name].map(sample),
});

const LEGIBLE = /(?<![\d.,])(?:\d[\d,]*)?\.\d\d(?![\d.])/g;

/** Each amount that stands whole in a text of one page, with two decimals. It does not depend on the reader. */
export const amountsIn = (text) =>
  text
    .split('\n')
    .flatMap((line, at) =>
      [...line.matchAll(LEGIBLE)].map(({ 0: amount, index }) => ({ amount, line: at + 1, column: index + 1 })),
    );

export const figureAt = (figures, { line, column }) =>
  figures.find(({ place }) => place.line === line && place.column <= column && column < place.column + place.width);

export const legibleAmounts = (text, figures) => amountsIn(text).map((place) => figureAt(figures, place));
