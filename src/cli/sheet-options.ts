// The flags of every command that takes spreadsheets.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readingFile } from '../input/job-error.ts';
import { DATE_ORDERS, WEEKDAYS, type DateOrder } from '../sheets/dates.ts';
import { baseName, readMapping, readMappingFile, type Mapping, type SheetOptions } from '../sheets/mapping.ts';
import { readInput } from './files.ts';

export interface SheetFlags extends Pick<Mapping, 'all' | 'fillDown' | 'overtimeAfter' | 'weekStarts'> {
  readonly dates?: DateOrder;
  readonly mapping?: readonly string[];
  readonly column?: Mapping['columns'];
  readonly value?: Mapping['values'];
  readonly worksheet?: readonly string[];
  readonly skipRows?: readonly string[];
}

const another = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

function anotherPair(pair: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, value] = /^(.+)=(.+)$/s.exec(pair) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Give two words with = between them.');
  return { ...earlier, [name]: value };
}

export const withSheetOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--dates <order>', "whether the month or the day comes first in a sheet's dates").choices(DATE_ORDERS),
    )
    .option('--mapping <file>', 'how to read the sheets, as saved from the page', another)
    .option(
      '--column <heading=meaning>',
      'what a column holds, as Bonus=taxable-adjustment or Miles=ignore',
      anotherPair,
    )
    .option('--value <cell=value>', 'what a word in a cell stands for, as Jury=regular', anotherPair)
    .option('--all <field=value>', 'one value for a column that a sheet lacks, as marital=S', anotherPair)
    .option('--worksheet <name>', 'a worksheet to read, in place of all', another)
    .option('--skip-rows <file:numbers>', 'rows to leave out, as hours.csv:14,15', another)
    .option('--fill-down', 'a row with no employee belongs to the one above')
    .option('--overtime-after <hours>', "pay a week's regular hours beyond these as overtime")
    .addOption(new Option('--week-starts <day>', 'the first day of the week, for overtime').choices(WEEKDAYS));

/** The flags make one more mapping, which overrules the files'. */
export function sheetOptionsFrom(flags: SheetFlags): SheetOptions {
  const { dates, column: columns, value: values, worksheet: worksheets, all, fillDown, overtimeAfter } = flags;
  const given = { worksheets, columns, values, all, fillDown, overtimeAfter, weekStarts: flags.weekStarts };
  const skips = (flags.skipRows ?? []).map((rows) => {
    const [, file, numbers = ''] = /^(?:(.*):)?(.*)$/s.exec(rows) ?? [];
    return { file: file && baseName(file), skipRows: numbers.split(',') };
  });
  const files = (flags.mapping ?? []).map((path) => readMappingFile(readInput(path)));
  const fromFlags = [given, ...skips].filter((each) => Object.values(each).some(Boolean));
  return { dates, mappings: [...files, ...fromFlags.map((each) => readingFile('', () => readMapping(each)))] };
}
