// The tax tables that ship. Each says where it comes from and how sure it is.
import published from '../../../../roms-free-assets/tax-tables.json' with { type: 'json' };
import type { CalendarDate } from '../../../common/dates.ts';

export interface PeriodTable {
  readonly id: string;
  readonly name: string;
  readonly certainty: string;
  readonly source: string;
  /** The first and last day on which it was in force, for the tables that set-up proposes. */
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
  /** As a job file gives them. */
  readonly tax?: { readonly code: string; readonly kind: string };
  readonly company?: object;
}

// Loading a table over another must not leave any of the old one's rule behind.
const NO_RULE = { percent: null, wageLimit: null, supplementalPercent: null, tables: [] };

export const PERIOD_TABLES: readonly PeriodTable[] = [
  ...published.taxes.map((table) => ({ ...table, tax: { ...NO_RULE, ...table.tax } })),
  ...published.years.map(({ year, ...company }) => ({
    id: `rates-${year}`,
    name: `FICA, FUTA and minimum wage, ${year}`,
    from: `${year}-01-01`,
    to: `${year}-12-31`,
    certainty: 'from statute',
    source: published.yearsSource,
    company,
  })),
];

export const RATES_TABLES = PERIOD_TABLES.filter(({ company }) => company !== undefined);
export const FEDERAL_TABLES = PERIOD_TABLES.filter(({ tax }) => tax?.kind === 'federal');
export const STATE_TABLES = PERIOD_TABLES.filter(({ tax }) => tax?.kind === 'state');

/** Of tables in the order of their dates, the last that had come into force by the day, or failing that the first. */
export const tableNearest = (tables: readonly PeriodTable[], day: CalendarDate): PeriodTable | undefined =>
  tables.findLast(({ from = day }) => from <= day) ?? tables[0];
