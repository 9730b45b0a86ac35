import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAMAGE, altered, damaged, unmarked } from '../support/damage.ts';
import { file, run } from '../support/jobs.ts';
import { dice, paperCompany } from '../support/paper-company.ts';
import { agreeing, auditText } from '../support/paper.ts';
import { periodCompany } from '../support/period-companies.ts';

test('in twenty registers that all foot, the one tax that is 10.00 off is the finding, and all print again', async () => {
  const job = periodCompany({ seed: 77 });
  const honest = (await run(job)).checks.filter(({ batch }) => batch === '9')[3];
  const amount = (Number(honest.fit) + 10).toFixed(2);
  const step = job.steps.filter((each) => each.do === 'register')[8];
  step.withheld = [{ employee: Number(honest.employee), code: 'F001', amount }];
  const registers = (await run(job)).all('register');

  const { findings, rebuilt } = await auditText(registers.join('\f'));
  expect(findings.map(({ words }) => words)).toEqual([
    `Check ${honest.check}, D. Yee, FIT: ${amount} on the paper, ${honest.fit} by the nearest rule (batch 9)`,
  ]);
  expect((await run(file('rebuilt.json', rebuilt))).all('register')).toEqual(registers);
});

test('with nothing but damaged registers, no altered figure agrees', async () => {
  const companies = await Promise.all([21, 22].map((seed) => paperCompany(seed, 6, 3)));
  await fc.assert(
    fc.asyncProperty(fc.nat(1_000_000), fc.subarray(Object.keys(DAMAGE)), async (seed, kinds) => {
      const roll = dice(seed);
      const printed = companies[seed % companies.length].all('register').join('\f');
      const { text, places } = unmarked(damaged(roll, altered(roll, printed), kinds));
      const { figures } = await auditText(text);
      const lineOf = ({ page, line }) => text.split('\f')[page - 1].split('\n')[line - 1];
      expect(agreeing(figures, places).map((place) => `${lineOf(place)}, column ${place.column}`)).toEqual([]);
    }),
    { endOnFailure: true },
  );
});
