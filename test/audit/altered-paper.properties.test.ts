import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DAMAGE, altered, damaged, unmarked } from '../support/damage.ts';
import { print, run } from '../support/jobs.ts';
import { AUDITED_REPORTS, dice, paperCompany } from '../support/paper-company.ts';
import { agreeing, amountsIn, auditText, figureAt, readRightly } from '../support/paper.ts';
import { randomCompany, stepsOf } from '../support/random-companies.ts';

const COMPANIES = await Promise.all([11, 12, 13].map((seed) => paperCompany(seed, 12)));
const seeds = fc.nat(1_000_000);

/** Damage may take every heading away, and then the paper is refused. */
const auditDamaged = (text, volume) =>
  auditText(text, { volume }).catch((error) => {
    expect(error.message).toMatch(/R900[15]/);
    return { figures: [], findings: [] };
  });

function expectEachOnce({ figures, findings }) {
  const places = figures.map(({ place }) => `${place.page} ${place.line} ${place.column}`);
  expect(new Set(places).size).toBe(figures.length);
  const found = findings.flatMap(({ figure, follows }) => [figure, ...follows]).sort((a, b) => a - b);
  expect(found).toEqual(figures.flatMap(({ verdict }, at) => (verdict === 'agrees' || verdict === 'given' ? [] : at)));
}

test('every figure of every report of any company agrees with its own calculation', () =>
  fc.assert(
    fc.asyncProperty(randomCompany, async ({ master, batches }) => {
      const { volume, last } = await run(
        master,
        stepsOf(batches),
        AUDITED_REPORTS.map((report) => print(report)),
      );
      const text = AUDITED_REPORTS.map(last).join('\f');
      const { figures } = await auditText(text, { volume });
      const lineOf = ({ page, line }) => text.split('\f')[page - 1].split('\n')[line - 1];
      expect(
        figures.flatMap(({ verdict, place, note }) => (verdict === 'agrees' ? [] : `${lineOf(place)}: ${note}`)),
      ).toEqual([]);
      expect(agreeing(figures, amountsIn(text))).toHaveLength(amountsIn(text).length);
    }),
    { endOnFailure: true },
  ));

describe.each(AUDITED_REPORTS)('%s', (report) => {
  test('each altered or swapped figure differs, and no other', () =>
    fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const { volume, last } = COMPANIES[seed % COMPANIES.length];
        const { text, places } = unmarked(altered(dice(seed), last(report)));
        const { figures } = await auditText(text, { volume });
        expect(places.length).toBeGreaterThan(0);
        expect(figures.filter(({ verdict }) => verdict !== 'agrees')).toEqual(
          places.map((place) => figureAt(figures, place)),
        );
      }),
      { endOnFailure: true },
    ));

  test('no altered or swapped figure agrees, however the text is damaged', () =>
    fc.assert(
      fc.asyncProperty(seeds, fc.subarray(Object.keys(DAMAGE)), async (seed, kinds) => {
        const { volume, last } = COMPANIES[seed % COMPANIES.length];
        const roll = dice(seed);
        const { text, places } = unmarked(damaged(roll, altered(roll, last(report), { changes: 4, swaps: 2 }), kinds));
        const result = await auditDamaged(text, volume);
        expect(agreeing(result.figures, places)).toEqual([]);
        if (result.figures.length > 0)
          expect(amountsIn(text).filter((place) => !figureAt(result.figures, place))).toEqual([]);
        expectEachOnce(result);
      }),
      { endOnFailure: true },
    ));
});

test('with every kind of damage at once, nine in ten of the amounts left whole agree', async () => {
  let [whole, agree] = [0, 0];
  for (const [seed, { volume, last }] of COMPANIES.entries()) {
    for (const report of AUDITED_REPORTS) {
      const text = damaged(dice(seed), last(report), Object.keys(DAMAGE));
      const places = readRightly(last(report), text);
      whole += places.length;
      agree += agreeing((await auditDamaged(text, volume)).figures, places).length;
    }
  }
  expect(agree / whole).toBeGreaterThan(0.9);
});

test('any jumble of the reports and of noise is refused by name, or gives each figure one verdict', () => {
  const [{ volume, last }] = COMPANIES;
  const lines = AUDITED_REPORTS.flatMap((report) => last(report).split('\n'));
  const word = fc.constantFrom(
    ...new Set(lines.flatMap((line) => line.split(/ +/))),
    '\t',
    '\f',
    '-',
    '.',
    '1e9',
    '__proto__',
    'constructor',
  );
  const line = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...lines) },
    { weight: 2, arbitrary: fc.array(word, { maxLength: 50, size: 'max' }).map((words) => words.join(' ')) },
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^[\d.,\- \tOSl]{0,60}$/),
  );
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...AUDITED_REPORTS),
      fc.array(line, { maxLength: 80, size: 'max' }),
      fc.boolean(),
      async (report, jumble, isAlone) => {
        const text = [...last(report).split('\n').slice(0, 6), ...jumble].join('\n');
        expectEachOnce(await auditDamaged(text, isAlone ? undefined : volume));
      },
    ),
    { numRuns: 4 * fc.readConfigureGlobal().numRuns, endOnFailure: true },
  );
});
