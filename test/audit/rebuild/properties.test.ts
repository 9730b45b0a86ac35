import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auditPapers } from '../../../src/audit/audit.ts';
import { decimal } from '../../../src/common/money.ts';
import { NOW, file, run } from '../../support/jobs.ts';
import { paperOf } from '../../support/paper.ts';
import { periodCompany, randomFrom } from '../../support/period-companies.ts';
import { randomCompany, stepsOf } from '../../support/random-companies.ts';
import { rebuilt, registersOf } from '../../support/rebuilding.ts';

const SLOW = 240_000;
const runs = (usual) => ({ numRuns: Number(process.env.RUNS ?? usual), endOnFailure: true });
const FEATURES = 'tips shifts pre-tax benefits limits extras changes specials sessions leave opening'.split(' ');

const shapes = fc
  .record({
    seed: fc.nat(),
    year: fc.constantFrom(1979, 1981, 1982, 1988, 1993),
    from: fc.constantFrom('01-09', '06-05', '11-20'),
    weeks: fc.constantFrom(1, 5, 8),
    features: fc.subarray(FEATURES),
    frequencies: fc.constantFrom(['WK'], ['BW'], ['WK', 'BW', 'WK', 'MO'], ['SM', 'WK']),
    federal: fc.constantFrom('federal-1979', 'federal-1982-july', 'federal-1988'),
    state: fc.constantFrom('georgia-1982', 'ohio-1977', 'pennsylvania-1978'),
    others: fc.subarray(['eic-1979', 'california-sdi-1981', 'kansas-city', 'philadelphia-1976']),
  })
  .map(({ year, from, federal, state, others, ...shape }) => ({
    ...shape,
    size: 7,
    firstPayday: `${year}-${from}`,
    tables: [`rates-${year}`, federal, state, ...others],
  }));

test('in twenty weeks of thirty people, a tax that is 10.00 off is the one finding', { timeout: SLOW }, async () => {
  const { checks } = await run(periodCompany({ weeks: 9 }));
  const right = checks.find(({ batch, employee }) => batch === '9' && employee === '170').fit;
  const withheld = [{ employee: 170, code: 'F001', amount: decimal(right).plus(10).toFixed(2) }];
  const registers = await registersOf(periodCompany({ register: (week) => (week === 8 ? { withheld } : {}) }));
  expect(registers.at(-1)).toMatch(/FICA +\.00/);

  const papers = registers.map((text, at) => paperOf(text, `${at}.txt`));
  const audit = await auditPapers({ papers, inputs: [] }, { now: NOW });
  const unconfirmed = audit.figures.filter(({ verdict }) => verdict !== 'agrees' && verdict !== 'given');
  expect(unconfirmed).toMatchObject([{ batch: 9, employee: 170, verdict: 'copied' }]);
  expect(audit.findings.map(({ words }) => words)).toEqual([expect.stringContaining(right)]);
  expect(audit.findings[0].explanation.join()).toContain('is in the bracket over');
  expect(await registersOf(file('rebuilt.json', audit.rebuilt))).toEqual(registers);
});

test('companies on the shipped tables print again, with or without the registers between', { timeout: SLOW }, () =>
  fc.assert(
    fc.asyncProperty(shapes, fc.boolean(), async (shape, hasGaps) => {
      const all = await registersOf(periodCompany(shape));
      const registers = all.filter((_, at) => !hasGaps || all.length < 3 || at % 3 > 0);
      const { reprints, copied, rows } = await rebuilt(registers);
      expect(reprints).toEqual(registers);
      if (registers.length > 4) expect(copied.length / rows.length).toBeLessThan(0.1);
    }),
    runs(8),
  ),
);

test('companies on tables of their own print again', { timeout: SLOW }, () =>
  fc.assert(
    fc.asyncProperty(randomCompany, async ({ master, batches }) => {
      const registers = await registersOf({ ...master, steps: stepsOf(batches) });
      expect((await rebuilt(registers)).reprints).toEqual(registers);
    }),
    runs(20),
  ),
);

/** Loses rows, and changes or blots characters, below each page's heading. */
function damaged(text, { chance, pick }) {
  const spoil = (line) => line.replace(/\S/g, (character) => (chance(0.006) ? pick([...'0189SO-. ?']) : character));
  return text
    .split('\n')
    .flatMap((line) =>
      line.includes('Payroll') || line.includes('Register') ? [line] : chance(0.02) ? [] : [spoil(line)],
    )
    .join('\n');
}

test('damaged registers still give a job that runs, and the right tables', { timeout: SLOW }, () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.subarray(FEATURES), async (seed, features) => {
      const random = randomFrom(seed);
      const registers = await registersOf(periodCompany({ seed, size: 8, weeks: 4, features }));
      const { reprints, assumed } = await rebuilt(registers.map((text) => damaged(text, random)));
      expect(reprints).toHaveLength(4);
      expect([assumed('tax.F001').value, assumed('tax.F002').value]).toEqual(['federal-1979', '6.65% to 29700']);
    }),
    runs(8),
  ),
);
