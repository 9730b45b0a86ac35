// Records as rows, under the headings that an import takes.
import type { Path } from '../common/refusal.ts';
import type { Field } from '../records/field.ts';
import { leaves, valueAt } from '../records/paths.ts';
import { ADDRESS_PARTS, addressParts } from './address.ts';
import { FIXED_DIGITS } from './cells.ts';
import { EMPLOYEE_SHEET, LINE_SHEET, columnHeading, type Sheet } from './sheets.ts';
import { AsText, csvText, type Cell } from './write.ts';

/** The path of every value, with `lengthOf` places in each list. */
function columnPaths(field: Field, lengthOf: (path: Path) => number, path: Path = []): Path[] {
  if (field.kind === 'value') return [path];
  if (field.kind === 'group')
    return Object.entries(field.members).flatMap(([name, member]) => columnPaths(member, lengthOf, [...path, name]));
  const places = Array.from({ length: lengthOf(path) }, (_, place) =>
    columnPaths(field.item, lengthOf, [...path, place]),
  ).flat();
  return path.join() === 'address' ? [...ADDRESS_PARTS.map((part) => ['address', part]), ...places] : places;
}

function cellsOf({ record: field }: Sheet, record: object): Map<string, Cell> {
  const parts = addressParts((valueAt(record, ['address']) as string[] | undefined) ?? []);
  const cells = new Map<string, Cell>(Object.entries(parts ?? {}).map(([part, text]) => [`address,${part}`, text]));
  for (const { path, text } of leaves(field, record, 'job')) {
    // Without its apostrophe, a short code of digits would come back with zeros in front.
    const isShort = /^\d+$/.test(text) && text.length < (FIXED_DIGITS[String(path.at(-1))] ?? 0);
    if (!parts || path[0] !== 'address') cells.set(path.join(), isShort ? new AsText(text) : text);
  }
  return cells;
}

export function recordsCsv(sheet: Sheet, records: readonly object[]): string {
  const rows = records.map((record) => cellsOf(sheet, record));
  const longest = (path: Path): number =>
    records.reduce(
      (most: number, record) => Math.max(most, (valueAt(record, path) as unknown[] | undefined)?.length ?? 0),
      0,
    );
  const paths = columnPaths(sheet.record, longest).filter(
    (path) => path[0] !== 'address' || typeof path[1] === 'string' || rows.some((cells) => cells.has(path.join())),
  );
  return csvText([
    paths.map((path) => columnHeading(sheet, path)),
    ...rows.map((cells) => paths.map((path) => cells.get(path.join()))),
  ]);
}

const TEMPLATE_LISTS: Readonly<Record<string, number>> = { taxes: 2, deductions: 2, exemptions: 3 };

/** More taxes and deductions take more columns, numbered on. */
export const templateHeadings = (sheet: Sheet): string[] =>
  columnPaths(sheet.record, (path) => TEMPLATE_LISTS[String(path.at(-1))] ?? 0).map((path) =>
    columnHeading(sheet, path),
  );

export const TEMPLATES: Readonly<Record<string, () => string>> = Object.fromEntries(
  [EMPLOYEE_SHEET, LINE_SHEET].map((sheet) => [`${sheet.name}.csv`, () => csvText([templateHeadings(sheet)])]),
);
