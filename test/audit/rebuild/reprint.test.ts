import { expect, test } from 'vitest';
import { sample } from '../../support/jobs.ts';
import { rebuilt, registersOf } from '../../support/rebuilding.ts';

test.each([['your-company.json', 'pay-run.json'], ['your-company.json', 'deduction-run.json'], ['midwest.json']])(
  'the register of %s %s prints again',
  async (...names) => {
    const registers = await registersOf(...names.map(sample));
    expect((await rebuilt(registers)).reprints).toEqual(registers);
  },
);
