import { describe, expect, test } from 'vitest';
import { decimal } from '../../../src/common/money.ts';
import { run } from '../../support/jobs.ts';
import { periodCompany } from '../../support/period-companies.ts';
import { rebuilt, registersOf } from '../../support/rebuilding.ts';

const SMALL = { size: 4, weeks: 6 };

/** The company with one tax of one check moved by `by`, on a register that still foots. */
async function planted(shape, { batch, employee, code, column, by }) {
  const { checks } = await run(periodCompany(shape));
  const right = checks.find((check) => Number(check.batch) === batch && Number(check.employee) === employee)[column];
  const withheld = [{ employee, code, amount: decimal(right).plus(by).toFixed(2) }];
  const registers = await registersOf(
    periodCompany({ ...shape, register: (week) => (week + 1 === batch ? { withheld } : {}) }),
  );
  return { right, registers };
}

describe('a wrong tax on a register that foots', () => {
  test.each([
    { batch: 1, employee: 110, code: 'F001', column: 'fit', by: '10' },
    { batch: 6, employee: 100, code: 'F001', column: 'fit', by: '10' },
    { batch: 6, employee: 120, code: 'F002', column: 'fica', by: '-10' },
    { batch: 3, employee: 130, code: 'SGA', column: 'state', by: '10' },
    // Just what one more exemption would give.
    { batch: 6, employee: 100, code: 'SGA', column: 'state', by: '-0.81' },
  ])('is the one figure copied: %o', async (fault) => {
    const { right, registers } = await planted(SMALL, fault);
    const { copied, reprints } = await rebuilt(registers);
    expect(copied).toMatchObject([{ batch: fault.batch, employee: fault.employee, code: fault.code, nearest: right }]);
    expect(copied[0].steps().at(-1)).toContain(right);
    expect(reprints).toEqual(registers);
  });
});

test('taxes that follow no table are copied, and the tables tried are named', async () => {
  const brackets = [
    ['31', '0', '13.3'],
    ['170', '18.49', '22.7'],
  ];
  const taxes = [{ code: 'F001', tables: [{ frequency: 'WK', exemptions: ['21.15'], brackets }] }];
  const registers = await registersOf(periodCompany({ ...SMALL, taxes }));
  const { rows, assumed, remarks, reprints } = await rebuilt(registers);
  expect(new Set(rows.filter(({ code }) => code === 'F001').map(({ verdict }) => verdict))).toEqual(
    new Set(['copied']),
  );
  expect(assumed('tax.F001').words).toMatch(/no table.*"Federal, 1988"/);
  expect(remarks).toEqual([expect.stringContaining(assumed('tax.F001').words)]);
  expect(reprints).toEqual(registers);
});

test('round extra withholding is found on a salary, and a tax of nothing but zeros needs no table of its own', async () => {
  const employees = [{ number: 100, extraAmount: '2.5', eic: 'S' }];
  const before = (week) => (week === 0 ? [{ do: 'update', periodTables: ['eic-1979'], employees }] : []);
  const { copied, assumed } = await rebuilt(await registersOf(periodCompany({ ...SMALL, weeks: 3, before })));
  expect(copied).toEqual([]);
  expect(assumed('employee.100.F001').value).toMatch(/\+2\.50$/);
});

test('a change of table, of exemptions and of a flat rate is each found where it was made', async () => {
  const changes = {
    2: [{ do: 'update', taxes: [{ code: 'LPHL', percent: '4.96' }] }],
    3: [{ do: 'update', periodTables: ['federal-1982-july'] }],
    4: [{ do: 'update', employees: [{ number: 110, exemptions: 6 }] }],
  };
  const { copied, assumed } = await rebuilt(
    await registersOf(periodCompany({ size: 6, weeks: 6, before: (week) => changes[week] ?? [] })),
  );
  expect(copied).toEqual([]);
  expect(assumed('tax.LPHL.from-3').value).toBe('4.96%');
  expect(assumed('tax.F001.from-4').value).toBe('federal-1982-july');
  expect(assumed('employee.110.F001.from-5').value).toMatch(/ 6$/);
});

test('registers that begin in mid-year show the opening wages of someone near the FICA limit', async () => {
  const registers = await registersOf(
    periodCompany({ ...SMALL, weeks: 9, firstPayday: '1981-10-02', features: ['opening'] }),
  );
  const { copied, assumed, reprints } = await rebuilt(registers);
  expect(copied).toEqual([]);
  expect(Number(assumed('employee.100.F002.wages-1981').value)).toBeCloseTo(28123.45, 0);
  expect(reprints).toEqual(registers);
});

describe('a correction', () => {
  const registers = registersOf(periodCompany({ size: 3, weeks: 2 }));

  test('takes the place of what was fitted, and what it does not give is copied', async () => {
    const { copied, assumed, reprints } = await rebuilt(await registers, {
      corrections: { 'employee.100.F001': 'M 9' },
    });
    expect(assumed('employee.100.F001').value).toBe('M 9');
    expect(copied.map(({ employee, code }) => `${employee} ${code}`)).toEqual(['100 F001', '100 F001']);
    expect(reprints).toEqual(await registers);
  });

  test('to the very value that was assumed is accepted, and changes no figure', async () => {
    const { assumptions, rows } = await rebuilt(await registers);
    const corrections = Object.fromEntries(
      assumptions.filter(({ value }) => value).map(({ id, value }) => [id, value]),
    );
    expect(await rebuilt(await registers, { corrections })).toMatchObject({ rows, remarks: [] });
  });

  test('that cannot be read is refused', async () => {
    await expect(rebuilt(await registers, { corrections: { 'tax.F001': 'ohio' } })).rejects.toThrow(
      /R9101.*federal-1979/,
    );
  });
});

test('supplied employees are held as true, so nothing of theirs is fitted or keyed', async () => {
  const { registers } = await planted(SMALL, { batch: 2, employee: 110, code: 'F001', column: 'fit', by: '10' });
  const { master } = (await run({ ...periodCompany(SMALL), steps: [] })).files;
  const { copied, reprints } = await rebuilt(registers, { known: { master, lines: [] } });
  expect(copied).toEqual([]);
  expect(reprints).toEqual(await registersOf(periodCompany(SMALL)));
});

test('supplied lines take the place of those on the paper, so their hours are not merely given', async () => {
  const job = periodCompany({ size: 3, weeks: 1 });
  const { master, batch } = (await run({ ...job, steps: job.steps.slice(0, 2) })).files;
  const registers = await registersOf(job);
  const { papers, origins, reprints } = await rebuilt(registers, { known: { master, lines: batch.lines } });
  expect(origins.has(papers[0].checks[1].earnings[0].hours)).toBe(false);
  expect(reprints).toEqual(registers);
});

test('progress is counted to its total, and can cancel', async () => {
  const registers = await registersOf(periodCompany({ size: 2, weeks: 1 }));
  const seen = [];
  await rebuilt(registers, { progress: (done, total) => void seen.push(done / total) });
  expect(seen.at(-1)).toBe(1);
  await expect(rebuilt(registers, { progress: () => Promise.reject(new Error('Cancelled')) })).rejects.toThrow(
    'Cancelled',
  );
});
