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
  'datasmith-deduction-report.txt': ['midwest.json', 'midwest-manual.json'],
  'scanned-register.txt': ibm('pay-run.json'),
};

export const sourceScan = (name) => ({
  text: readFileSync(`test/fixtures/paper/${name}`, 'utf8'),
  inputs: SOURCE_SCANS[name].map(sample),
});
