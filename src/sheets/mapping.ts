// What a user says about a sheet that the sheet cannot say for itself.
import { refuse, within } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { fromLatin1 } from '../diskette/ebcdic.ts';
import { anyText } from '../input/any-text.ts';
import { inFile } from '../input/job-error.ts';
import { parseJson } from '../input/json.ts';
import type { InputFile } from '../input/text-file.ts';
import { group, list, optional } from '../records/field.ts';
import { notExpected } from '../records/messages.ts';
import { toJobData } from '../records/paths.ts';
import { isObject, read } from '../records/read.ts';
import { figure, flag, oneOf, whole } from '../records/values.ts';
import { DATE_ORDERS, WEEKDAYS, type DateOrder, type Weekday } from './dates.ts';
import * as messages from './messages.ts';
import { SHEETS, type SheetName } from './sheets.ts';

const MAPPING_FORMAT = 'datamaster-mapping/1';

type Names = Readonly<Record<string, string>>;

/** Plain data, so that it can be saved, put in a manifest and sent to a worker as it is. */
export interface Mapping {
  /** The sheet that it was made for. If a job has no such file, it is for all the job's sheets of its kind. */
  readonly file?: string;
  readonly kind?: SheetName;
  /** The worksheets of a workbook that are to be read. */
  readonly worksheets?: readonly string[];
  /** From a heading, or "column 3", to its meaning. */
  readonly columns?: Names;
  /** From what a cell says to what it stands for: a type of line, a department, an employee's number. */
  readonly values?: Names;
  /** From a field to its value in every row that has none. */
  readonly all?: Names;
  readonly skipRows?: readonly number[];
  /** A row with no employee belongs to the one above. */
  readonly fillDown?: boolean;
  /** A week's regular hours beyond these are overtime. */
  readonly overtimeAfter?: string;
  readonly weekStarts?: Weekday;
  readonly dates?: DateOrder;
}

export interface SheetOptions {
  /** Whether the month or the day comes first in a sheet's dates, if the sheet cannot show it. */
  readonly dates?: DateOrder;
  /** Where two disagree, the later one holds. */
  readonly mappings?: readonly Mapping[];
}

const anyName = anyText('Name');
const LAST_ROW = 1_048_576;

/** The three tables of names are checked by `namesIn`. */
const settings = group('Mapping', {
  format: optional(oneOf('Format', [MAPPING_FORMAT])),
  file: optional(anyName),
  kind: optional(
    oneOf(
      'Kind',
      SHEETS.map(({ name }) => name),
    ),
  ),
  worksheets: optional(list('Worksheets', anyName)),
  columns: optional(anyName),
  values: optional(anyName),
  all: optional(anyName),
  skipRows: optional(list('Rows to skip', whole('Row', 1, LAST_ROW))),
  fillDown: optional(flag('Fill down')),
  overtimeAfter: optional(figure('Overtime after', { most: '168.00', shown: 0 })),
  weekStarts: optional(oneOf('First day of the week', WEEKDAYS)),
  dates: optional(oneOf('Order of dates', DATE_ORDERS)),
});

function namesIn(table: unknown, name: string): Names {
  if (!isObject(table)) refuse(notExpected(`"${name}"`, 'an object'), name);
  return Object.fromEntries(
    Object.entries(table).map(([key, value]) => [key, within([name, key], () => read(anyName, value))]),
  );
}

export function readMapping(document: unknown): Mapping {
  if (!isObject(document)) refuse(notExpected('A mapping', 'an object'));
  const { columns, values, all, ...rest } = document;
  const tables = Object.entries({ columns, values, all })
    .filter(([, table]) => table !== undefined)
    .map(([name, table]) => [name, namesIn(table, name)]);
  const checked = toJobData(settings, { ...read(settings, rest), format: undefined });
  return { ...(checked as Mapping), ...(Object.fromEntries(tables) as Mapping) };
}

const isMapping = (document: unknown): boolean => isObject(document) && document.format === MAPPING_FORMAT;

/** A job file may be large, and is not parsed only to be told from a mapping. */
const LARGEST_MAPPING = 1_000_000;

export function isMappingFile({ name, bytes }: InputFile): boolean {
  if (!/\.json$/i.test(name) || bytes.length > LARGEST_MAPPING) return false;
  return /"format"\s*:\s*"datamaster-mapping\//.test(fromLatin1(bytes).replaceAll('\0', ''));
}

export function readMappingFile(file: InputFile): Mapping {
  const document = parseJson(file);
  try {
    return isMapping(document) ? readMapping(document) : refuse(messages.notAMapping(MAPPING_FORMAT), 'format');
  } catch (error) {
    throw inFile(file.name, error, document);
  }
}

export const baseName = (path: string): string => path.replace(/^.*[/\\]/, '');

export const mappingFile = (sheetName: string, mapping: Mapping): InputFile => ({
  name: `${baseName(sheetName).replace(/\.\w+$/, '')}.mapping.json`,
  bytes: toUtf8(`${JSON.stringify({ format: MAPPING_FORMAT, ...mapping }, undefined, 2)}\n`),
});

/** The mappings that can be for the sheet `name`, in a job whose files are `names`. */
export function mappingsFor(name: string, mappings: readonly Mapping[], names: readonly string[] = []): Mapping[] {
  const others = names.map(baseName).filter((other) => other !== baseName(name));
  return mappings.flatMap((mapping) => {
    const { file } = mapping;
    if (file === undefined || file === baseName(name)) return mapping;
    // Next week's sheet has the same columns, but other rows.
    return others.includes(file) ? [] : { ...mapping, file: undefined, skipRows: undefined };
  });
}

/** The mappings that are for sheets of this kind, or all of them, as one. */
export function merged(mappings: readonly Mapping[], kind?: SheetName): Mapping {
  return mappings
    .filter((mapping) => kind === undefined || (mapping.kind ?? kind) === kind)
    .reduce<Mapping>(
      (all, next) => ({
        ...all,
        ...next,
        columns: { ...all.columns, ...next.columns },
        values: { ...all.values, ...next.values },
        all: { ...all.all, ...next.all },
        skipRows: [...(all.skipRows ?? []), ...(next.skipRows ?? [])],
      }),
      {},
    );
}
