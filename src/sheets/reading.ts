// One table on its way into the company.
import type { MasterFiles } from '../apps/payroll/model/master.ts';
import type { Findings } from './findings.ts';
import { cellOf, type Column, type Table } from './layout/table.ts';
import type { Mapping } from './mapping.ts';

const comparable = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');

export class Reading {
  private readonly byMeaning = new Map<string | undefined, Column[]>();
  private readonly values: ReadonlyMap<string, string>;

  constructor(
    readonly table: Table,
    /** The table's columns, with the meanings that their contents have settled. */
    readonly columns: readonly Column[],
    readonly mapping: Mapping,
    readonly master: Partial<MasterFiles>,
    readonly findings: Findings,
  ) {
    for (const column of columns) this.byMeaning.set(column.meaning, [...this.all(column.meaning), column]);
    this.values = new Map(Object.entries(mapping.values ?? {}).map(([cell, value]) => [comparable(cell), value]));
  }

  all(meaning: string | undefined): readonly Column[] {
    return this.byMeaning.get(meaning) ?? [];
  }

  one(meaning: string): Column | undefined {
    return this.byMeaning.get(meaning)?.[0];
  }

  /** A cell that holds a code or a name, or what the mapping says that it stands for. Figures are never replaced. */
  word(cell: string): string {
    return this.valueFor(cell) || cell;
  }

  valueFor(cell: string): string | undefined {
    return this.values.size > 0 ? this.values.get(comparable(cell)) : undefined;
  }

  *cellsIn(columns: readonly Column[]): Generator<string> {
    for (const column of columns)
      for (const row of this.table.rows) if (row.total === undefined) yield cellOf(row, column);
  }
}
