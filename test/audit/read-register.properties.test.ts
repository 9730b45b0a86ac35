import fc from 'fast-check';
import { expect, test } from 'vitest';
import { postedBatches } from '../../src/apps/payroll/files/history.ts';
import { inEmployeeOrder } from '../../src/apps/payroll/model/issued.ts';
import { readRegisters } from '../../src/audit/read/registers.ts';
import { run } from '../support/jobs.ts';
import { paperOf } from '../support/paper.ts';
import { randomCompany, stepsOf } from '../support/random-companies.ts';
import '../support/seed.ts';

const tipsLast = (earnings) => earnings.toSorted((a, b) => Number(a.type === 'tips') - Number(b.type === 'tips'));

test('a register is read back as the checks that it was printed from', () =>
  fc.assert(
    fc.asyncProperty(randomCompany, async ({ master, batches }) => {
      const printed = await run(master, stepsOf(batches));
      const registers = readRegisters([paperOf(printed.all('register').join('\f'))]);
      const runs = [...postedBatches(printed.files)].map((posted) => posted.run);
      expect(registers).toHaveLength(runs.length);
      runs.forEach(({ batch, session, printedAt, periodEnding, checkDate, checks, lineCount }, index) => {
        const register = registers[index];
        expect(register).toMatchObject({
          company: 'Random Company',
          batch,
          session,
          printedAt,
          periodEnding,
          checkDate,
        });
        expect(register.counts).toMatchObject({ checks: checks.length, lines: lineCount });
        expect(register.checks).toMatchObject(
          inEmployeeOrder(checks).map(({ kind, payee, number, cycle, earnings, items, warnings, amounts, net }) => ({
            kind,
            employee: payee.number,
            name: payee.name,
            home: payee.department,
            number,
            cycle,
            warnings,
            earnings: tipsLast(earnings).map(({ type, line, department }) => ({ type, line, department })),
            benefits: items.filter(({ type }) => type === 'benefit').map(({ code }) => ({ code })),
            gross: { value: expect.toSatisfy((value) => value.equals(amounts.gross)) },
            net: { value: expect.toSatisfy((value) => value.equals(net)) },
          })),
        );
      });
    }),
    { endOnFailure: true },
  ));
