// The share of the amounts that Tesseract read rightly which agree, from its text and from its searchable PDF.
// Each seed is another company on another scanner. Scans are slow to make, and are kept in the folder SCANS.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'vitest';
import { AUDITED_REPORTS, paperCompany } from '../../test/support/paper-company.ts';
import { auditScan } from '../../test/support/paper.ts';
import { SCANNERS, scan } from './scanner.ts';
import { percent, showFindings } from './show.ts';

const [FIRST_SEED, COMPANIES] = [Number(process.env.SEED ?? 0), Number(process.env.RUNS ?? 3)];
const FOLDER = process.env.SCANS ?? 'test-results/scans';
const REPORTS = process.env.REPORTS?.split(',') ?? AUDITED_REPORTS;

test('scans of generated companies', async () => {
  mkdirSync(FOLDER, { recursive: true });
  const rows = {};
  for (let seed = FIRST_SEED; seed < FIRST_SEED + COMPANIES; seed++) {
    const { volume, outputs, last } = await paperCompany(seed);
    const [scannerName, scanner] = Object.entries(SCANNERS)[seed % Object.keys(SCANNERS).length];
    for (const report of REPORTS) {
      const path = `${FOLDER}/${seed}-${report}`;
      if (!existsSync(`${path}.pdf`)) {
        const { text, pdf } = await scan(
          outputs.findLast(({ printout }) => printout?.report === report).printout,
          scanner,
        );
        writeFileSync(`${path}.txt`, text);
        writeFileSync(`${path}.pdf`, pdf);
      }
      for (const form of ['txt', 'pdf']) {
        const bytes = new Uint8Array(readFileSync(`${path}.${form}`));
        const { text, result, rightly, agree } = await auditScan({ name: 'paper.txt', bytes }, last(report), volume);
        showFindings(`${seed}-${report}.${form}`, text, result);
        const row = (rows[`company ${seed}, ${scannerName}, ${form}`] ??= { 'read rightly': 0, agree: 0 });
        row['read rightly'] += rightly;
        row.agree += agree;
        row.share = percent(row.agree, row['read rightly']);
      }
    }
  }
  console.table(rows);
});
