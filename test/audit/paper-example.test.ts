import { expect, test } from 'vitest';
import { FAULT, bakery } from '../../scripts/paper-example.js';
import { decimal } from '../../src/common/money.ts';
import { run } from '../support/jobs.ts';
import { rebuilt, registersOf } from '../support/rebuilding.ts';

test('the example of paper alone has one figure that no rule gives, and prints again', async () => {
  const { checks } = await run(bakery());
  const right = checks.find(
    (check) => Number(check.batch) === FAULT.batch && Number(check.employee) === FAULT.employee,
  ).fit;
  const wrong = decimal(right).plus(10).toFixed(2);
  const registers = await registersOf(bakery(wrong));
  await expect(registers.join('\f')).toMatchFileSnapshot('../../roms-free-assets/samples/audit/paper-alone.txt');

  const { copied, reprints } = await rebuilt([registers.join('\f')]);
  expect(copied).toMatchObject([{ ...FAULT, paper: wrong, nearest: right }]);
  expect(reprints).toEqual(registers);
});
