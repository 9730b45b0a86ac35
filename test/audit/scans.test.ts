import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { auditPapers } from '../../src/audit/audit.ts';
import { NOW, file } from '../support/jobs.ts';
import { paperCompany } from '../support/paper-company.ts';
import { agreeing, amountsIn, auditScan, auditText, paperOf } from '../support/paper.ts';
import { sourceScan } from '../support/source-scans.ts';

test("the brochure's register, journal and earnings agree together, but for one figure that the scan misread", async () => {
  const scans = ['register', 'journal', 'earnings'].map((report) => sourceScan(`brochure-${report}.txt`));
  const papers = scans.map(({ text }, at) => paperOf(text, `scan-${at}.txt`));
  const { figures, findings, remarks } = await auditPapers({ papers, inputs: scans[0].inputs }, { now: NOW });
  const agree = scans.flatMap(({ text }, at) =>
    agreeing(
      figures.filter(({ place }) => place.file === `scan-${at}.txt`),
      amountsIn(text),
    ),
  );
  expect(agree).toHaveLength(231);
  expect(figures.filter(({ verdict }) => verdict === 'differs')).toHaveLength(1);
  expect(findings[0].words).toBe('Department DADM ADMIN., Hours, Total: 720.00 on the paper, 320.00 calculated');
  expect(remarks.join()).toContain("11 of the batch's 14 checks are not on this paper");
});

test.each([
  ['brochure-journal-summary.txt', 12, 0],
  ['brochure-deductions.txt', 72, 1],
  ['brochure-state-local.txt', 44, 0],
  ['brochure-workers-comp.txt', 24, 0],
  ['brochure-recap.txt', 51, 0],
  ['datasmith-payroll-report.txt', 40, 1],
  ['datasmith-deduction-report.txt', 4, 0],
  ['scanned-register.txt', 175, 0],
])('%s has at least %i amounts that agree, and at most %i that differ', async (name, agree, differ) => {
  const { text, inputs } = sourceScan(name);
  const { figures } = await auditText(text, { inputs });
  expect(agreeing(figures, amountsIn(text)).length).toBeGreaterThanOrEqual(agree);
  expect(figures.filter(({ verdict }) => verdict === 'differs').length).toBeLessThanOrEqual(differ);
});

// Made by bench/paper/ocr.shares.ts. The number is the company's seed.
test.each(['0-register', '0-payroll-report', '1-register', '1-journal', '1-deductions'])(
  'of the amounts that Tesseract read rightly in %s, nine in ten agree, from its text and from its PDF',
  async (name) => {
    const { volume, last } = await paperCompany(Number(name[0]));
    for (const form of ['txt', 'pdf']) {
      const bytes = new Uint8Array(readFileSync(`test/fixtures/paper/scans/${name}.${form}`));
      const { rightly, agree } = await auditScan(file(name, bytes), last(name.slice(2)), volume);
      expect(rightly).toBeGreaterThan(20);
      expect(agree / rightly).toBeGreaterThan(0.9);
    }
  },
);
