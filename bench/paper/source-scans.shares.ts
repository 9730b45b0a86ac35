// The share of the figures on the sources' own scanned pages that agree, with the sample companies that print them.
import { test } from 'vitest';
import { auditPapers } from '../../src/audit/audit.ts';
import { paperOf } from '../../test/support/paper.ts';
import { SOURCE_SCANS, legibleAmounts, sourceScan } from '../../test/support/source-scans.ts';

test('the scans of the sources', async () => {
  const rows = [];
  for (const name of Object.keys(SOURCE_SCANS)) {
    const { text, inputs } = sourceScan(name);
    const { figures, findings, remarks } = await auditPapers(
      { papers: [paperOf(text, name)], inputs },
      { now: '1982-04-08T09:00:00' },
    );
    const legible = legibleAmounts(text, figures);
    const count = (verdict) => legible.filter((figure) => figure?.verdict === verdict).length;
    const share = `${Math.round((100 * count('agrees')) / legible.length)}%`;
    rows.push({
      name,
      legible: legible.length,
      agrees: count('agrees'),
      share,
      differs: count('differs'),
      'all that differ': figures.filter(({ verdict }) => verdict === 'differs').length,
    });
    if (process.env.FINDINGS)
      console.log(
        [
          name,
          ...findings.map(({ words, figure }) => `${words} | L${figures[figure].place.line} ${figures[figure].note}`),
          ...remarks,
        ].join('\n  '),
      );
  }
  console.table(rows);
});
