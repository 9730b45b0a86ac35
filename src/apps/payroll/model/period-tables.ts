// The tax tables that ship. Each says where it comes from and how sure it is.
import published from '../../../../roms-free-assets/tax-tables.json' with { type: 'json' };

export interface PeriodTable {
  readonly id: string;
  readonly name: string;
  readonly certainty: string;
  readonly source: string;
  /** As a job file gives them. */
  readonly tax?: object;
  readonly company?: object;
}

// Loading a table over another must not leave any of the old one's rule behind.
const NO_RULE = { percent: null, wageLimit: null, supplementalPercent: null, tables: [] };

export const PERIOD_TABLES: readonly PeriodTable[] = [
  ...published.taxes.map((table) => ({ ...table, tax: { ...NO_RULE, ...table.tax } })),
  ...published.years.map(({ year, ...company }) => ({
    id: `rates-${year}`,
    name: `FICA, FUTA and minimum wage, ${year}`,
    certainty: 'from statute',
    source: published.yearsSource,
    company,
  })),
];
