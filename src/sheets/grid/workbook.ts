// The worksheets of an .xlsx file, with each cell as a CSV file would have it.
import readWorkbook from 'read-excel-file/universal';
import { refuse } from '../../common/refusal.ts';
import * as messages from '../messages.ts';
import type { Grid, GridRow } from './grid.ts';
import { dayNumberOf, numberText, type NumberFormat } from './number-formats.ts';
import { WorkbookParts } from './workbook-parts.ts';
import { survey, type WorksheetSurvey } from './workbook-survey.ts';

function cellText(value: unknown, format: NumberFormat | undefined, countsFrom1904: boolean): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return numberText(value, format ?? 'plain', countsFrom1904);
  // The library makes a date of 38:30 too.
  if (value instanceof Date) return numberText(dayNumberOf(value, countsFrom1904), format ?? 'plain', countsFrom1904);
  return '';
}

function* rowsOf(data: readonly unknown[][], { rows }: WorksheetSurvey, countsFrom1904: boolean): Generator<GridRow> {
  let last = data.length;
  for (const number of rows.keys()) last = Math.max(last, number);
  for (let number = 1; number <= last; number++) {
    const { hidden, merged, formats = [], errors = [] } = rows.get(number) ?? {};
    const values = data[number - 1] ?? [];
    const cells = Array.from(
      { length: Math.max(values.length, errors.length) },
      (_, column) => errors[column] ?? cellText(values[column], formats[column], countsFrom1904),
    );
    yield { number, cells, hidden, merged };
  }
}

export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  const parts = new WorkbookParts(bytes);
  const { worksheets, countsFrom1904 } = survey(parts);
  parts.checkTheRest();
  // A chart on a sheet of its own has no cells.
  const options = { trim: false, sheets: worksheets.map(({ name }) => name) };
  const read = await readWorkbook(new Uint8Array(bytes).buffer, options).catch((error: unknown) =>
    refuse(messages.damagedWorkbook((error as Error).message)),
  );
  return worksheets.map((worksheet, index) => ({
    worksheet: worksheet.name,
    hidden: worksheet.hidden,
    rows: () => rowsOf(read[index]?.data ?? [], worksheet, countsFrom1904),
  }));
}
