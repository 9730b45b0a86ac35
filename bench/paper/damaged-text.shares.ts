// The share of the amounts left whole that agree, for each kind of damage to each report of generated companies.
import { test } from 'vitest';
import { DAMAGE, damaged } from '../../test/support/damage.ts';
import { AUDITED_REPORTS, dice, paperCompany } from '../../test/support/paper-company.ts';
import { agreeing, auditText, readRightly } from '../../test/support/paper.ts';
import { percent, showFindings } from './show.ts';

const [FIRST_SEED, COMPANIES] = [Number(process.env.SEED ?? 100), Number(process.env.RUNS ?? 10)];
const CASES = {
  ...Object.fromEntries(Object.keys(DAMAGE).map((kind) => [kind, [kind]])),
  'all together': Object.keys(DAMAGE),
};

test('damaged text', async () => {
  const counts = {};
  for (let seed = FIRST_SEED; seed < FIRST_SEED + COMPANIES; seed++) {
    const { volume, last } = await paperCompany(seed, 12);
    const roll = dice(seed);
    for (const [name, kinds] of Object.entries(CASES).filter(([each]) =>
      new RegExp(process.env.DAMAGE ?? '').test(each),
    )) {
      for (const report of AUDITED_REPORTS) {
        const text = damaged(roll, last(report), kinds);
        const result = await auditText(text, { volume }).catch(() => ({ figures: [] }));
        const whole = readRightly(last(report), text);
        showFindings(`${name}, ${report}`, text, result);
        for (const row of name === 'all together' ? [name, `${name}: ${report}`] : [name]) {
          const count = (counts[row] ??= { whole: 0, agree: 0, differ: 0 });
          count.whole += whole.length;
          count.agree += agreeing(result.figures, whole).length;
          count.differ += result.figures.filter(({ verdict }) => verdict === 'differs').length;
          count.share = percent(count.agree, count.whole);
        }
      }
    }
  }
  console.table(counts);
});
