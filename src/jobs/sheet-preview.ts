// What a dropped file is, and how it would be understood, without importing it.
import { Clock } from '../machine/clock.ts';
import { JobError, inFile } from '../input/job-error.ts';
import type { InputFile } from '../input/text-file.ts';
import { isSheetName, openBook } from '../sheets/book.ts';
import { previewBook } from '../sheets/import.ts';
import { baseName, isMappingFile, mappingsFor, type Mapping } from '../sheets/mapping.ts';
import { SHEETS, type SheetName } from '../sheets/sheets.ts';
import type { SheetSummary } from '../sheets/summary.ts';
import { openCompany } from './open-company.ts';
import { runJob, type JobHost } from './run-job.ts';

/** A workbook is of the first of its kinds to be imported. A sheet that cannot be read is taken for pay lines. */
export async function sheetKindOf(file: InputFile): Promise<SheetName | 'mapping' | undefined> {
  if (!isSheetName(file.name)) return isMappingFile(file) ? 'mapping' : undefined;
  // Old printouts are .txt files too.
  const otherwise = /\.txt$/i.test(file.name) ? undefined : 'lines';
  try {
    const { layouts, isGuess } = await openBook(file, []);
    const tables = isGuess ? [] : layouts.flatMap((layout) => layout.tables);
    return SHEETS.find((sheet) => tables.some((table) => table.sheet === sheet))?.name ?? otherwise;
  } catch (error) {
    if (error instanceof JobError) return otherwise;
    throw error;
  }
}

/** `before` are the job's inputs ahead of the sheet, which may set up the company that it needs. */
export async function previewSheet(
  file: InputFile,
  mapping: Mapping,
  before: readonly InputFile[],
  host: Omit<JobHost, 'output'>,
): Promise<SheetSummary> {
  try {
    const book = await openBook(file, mappingsFor(file.name, [mapping]));
    const { volume, endedAt } = await runJob(before, {
      ...host,
      mappings: host.mappings?.filter((each) => each.file !== baseName(file.name)),
      output: () => undefined,
    });
    const clock = Clock.heldAt(endedAt);
    const files = openCompany(volume, clock, host.password);
    return await previewBook({ files, clock, print: () => Promise.resolve(), notify: () => undefined }, book);
  } catch (thrown) {
    const error = inFile(file.name, thrown);
    if (error instanceof JobError) return { worksheets: [], tables: [], notices: [], problems: error.problems };
    throw error;
  }
}
