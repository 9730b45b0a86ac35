// The share of the amounts on the sources' own scanned pages that agree with the sample companies.
import { test } from 'vitest';
import { agreeing, amountsIn, auditText } from '../../test/support/paper.ts';
import { SOURCE_SCANS, sourceScan } from '../../test/support/source-scans.ts';
import { percent, showFindings } from './show.ts';

test('the scans of the sources', async () => {
  const rows = {};
  for (const name of Object.keys(SOURCE_SCANS)) {
    const { text, inputs } = sourceScan(name);
    const result = await auditText(text, { inputs });
    const legible = amountsIn(text);
    const agree = agreeing(result.figures, legible).length;
    const differ = result.figures.filter(({ verdict }) => verdict === 'differs').length;
    rows[name] = { legible: legible.length, agree, share: percent(agree, legible.length), differ };
    showFindings(name, text, result);
  }
  console.table(rows);
});
