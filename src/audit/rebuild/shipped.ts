// The period tables, as records.
import { company, type Company } from '../../apps/payroll/model/company.ts';
import { PERIOD_TABLES } from '../../apps/payroll/model/period-tables.ts';
import { tax, type Tax } from '../../apps/payroll/model/tax.ts';
import { sortBy } from '../../common/lists.ts';
import { read } from '../../records/read.ts';
import { BLANK_COMPANY } from './blanks.ts';

export interface NamedTax {
  readonly id: string;
  readonly name: string;
  readonly tax: Tax;
}

export const SHIPPED_TAXES: readonly NamedTax[] = PERIOD_TABLES.flatMap(({ id, name, tax: data }) =>
  data ? [{ id, name, tax: read(tax, data) }] : [],
);

type YearRates = Pick<Company, 'fica' | 'futa' | 'minimumWage'> & { readonly year: number };

const YEARS = PERIOD_TABLES.flatMap(({ id, company: data }): YearRates[] =>
  data ? [{ ...read(company, data, { present: BLANK_COMPANY }), year: Number(id.slice(-4)) }] : [],
);

/** Every year's rates, from the nearest to `year`. A payroll is more often behind the times than ahead of them. */
export const ratesNear = (year: number): YearRates[] => sortBy(YEARS, (each) => Math.abs(each.year - year + 0.25));
