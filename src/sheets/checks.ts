import type { CalculatedBatch } from '../apps/payroll/model/batch.ts';
import { deductionsOf, payOf, taxOf } from '../apps/payroll/model/check.ts';
import { issuedChecks, type IssuedCheck } from '../apps/payroll/model/issued.ts';
import { fixed, type Decimal } from '../common/money.ts';

export const CHECK_FIGURES: Readonly<Record<string, { label: string; of: (check: IssuedCheck) => Decimal }>> = {
  gross: { label: 'Gross', of: ({ amounts }) => amounts.gross },
  tips: { label: 'Tips', of: (check) => payOf(check, 'tips') },
  fit: { label: 'FIT', of: ({ amounts }) => amounts.fit },
  fica: { label: 'FICA', of: ({ amounts }) => amounts.fica },
  eic: { label: 'EIC', of: ({ amounts }) => amounts.eic },
  state: { label: 'State tax', of: (check) => taxOf(check, 'state') },
  sdi: { label: 'SDI', of: (check) => taxOf(check, 'sdi') },
  local: { label: 'Local tax', of: (check) => taxOf(check, 'local') },
  deductions: { label: 'Deductions', of: deductionsOf },
  net: { label: 'Net pay', of: ({ net }) => net },
  carried: { label: 'Negative pay', of: ({ carried }) => carried },
};

export const CHECK_HEADINGS = ['batch', 'check', 'date', 'employee', 'kind', ...Object.keys(CHECK_FIGURES)];

export const checkRows = (batch: CalculatedBatch): (string | number | undefined)[][] =>
  issuedChecks(batch).map((check) => [
    batch.run.batch,
    check.number,
    check.date,
    check.payee.number,
    check.kind,
    ...Object.values(CHECK_FIGURES).map(({ of }) => fixed(of(check))),
  ]);
