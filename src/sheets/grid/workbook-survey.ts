// What read-excel-file does not tell: how numbers are formatted, what is hidden or merged, and which formulas have no
// result. It gives an error or an uncalculated formula as an empty cell, which would pass for no hours.
import { refuse } from '../../common/refusal.ts';
import { checkLimit } from '../../input/limits.ts';
import * as messages from '../messages.ts';
import { NO_STORED_VALUE } from './grid.ts';
import { numberFormat, type NumberFormat } from './number-formats.ts';
import { attributeText, type Attributes, type WorkbookParts } from './workbook-parts.ts';

export interface RowSurvey {
  hidden?: boolean;
  /** The columns in which the cell is merged with the one above. */
  merged?: number[];
  /** These two are by column, with gaps. */
  formats?: NumberFormat[];
  errors?: string[];
}

export interface WorksheetSurvey {
  readonly name: string;
  readonly hidden: boolean;
  /** By the row's number. A row with nothing to tell is left out. */
  readonly rows: ReadonlyMap<number, RowSurvey>;
}

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

function elementsOf(parts: WorkbookParts, part: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  parts.read(part, {
    open(name, attributes) {
      if (name === wanted) found.push(attributes());
    },
  });
  return found;
}

/** By the number of a cell's style. */
function cellFormats(parts: WorkbookParts, part: string): NumberFormat[] {
  const codes = new Map<string | undefined, string>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  parts.read(part, {
    open(name, attributes) {
      const { numFmtId, formatCode } = attributes();
      if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'numFmt') codes.set(numFmtId, attributeText(formatCode));
      else if (name === 'xf' && inCellStyles) formats.push(numberFormat(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

/** For an address such as AB12. Columns count from 0, and rows from 1. */
function placeOf(address = ''): { column: number; row: number } {
  let [column, at] = [0, 0];
  while (address.charCodeAt(at) >= 65) column = column * 26 + address.charCodeAt(at++) - 64;
  return { column: column - 1, row: Number(address.slice(at)) };
}

function surveyRows(parts: WorkbookParts, part: string, formats: readonly NumberFormat[]): Map<number, RowSurvey> {
  const rows = new Map<number, RowSurvey>();
  const surveyOf = (number: number): RowSurvey => rows.get(number) ?? (rows.set(number, {}).get(number) as RowSurvey);
  let cell: Attributes = {};
  let [value, inValue, isFormula] = ['', false, false];
  let [width, mergedCells] = [0, 0];

  function endCell(): void {
    if (value === '' && !isFormula) return;
    const { column, row } = placeOf(cell.r);
    // The library fills the whole rectangle, however few cells it has.
    width = Math.max(width, column + 1);

    checkLimit('cells in a worksheet, with the empty ones', width * row);
    const format = formats[Number(cell.s)] ?? 'plain';
    // A formula whose result is empty text says so by its type.
    const error = cell.t === 'e' ? value : value === '' && cell.t !== 'str' ? NO_STORED_VALUE : undefined;
    if (error) (surveyOf(row).errors ??= [])[column] = error;
    else if (format !== 'plain') (surveyOf(row).formats ??= [])[column] = format;
  }

  function merge(range = ''): void {
    const [first = placeOf(), last = first] = range.split(':').map(placeOf);
    for (let row = first.row + 1; row <= last.row; row++) {
      checkLimit('merged cells in a worksheet', ++mergedCells);
      (surveyOf(row).merged ??= []).push(first.column);
    }
  }

  parts.read(part, {
    open(name, attributes) {
      if (name === 'c') [cell, value, isFormula] = [attributes(), '', false];
      else if (name === 'v' || name === 't') inValue = true;
      else if (name === 'f') isFormula = true;
      else if (name === 'mergeCell') merge(attributes().ref);
      else if (name === 'row') {
        const { r: number = 0, hidden } = attributes();
        checkLimit('rows in a sheet, with the empty ones', Number(number));
        if (isSet(hidden)) surveyOf(Number(number)).hidden = true;
      }
    },
    text(text) {
      if (inValue) value = text;
    },
    close(name) {
      inValue = false;
      if (name === 'c') endCell();
    },
  });
  return rows;
}

export function survey(parts: WorkbookParts): { worksheets: WorksheetSurvey[]; countsFrom1904: boolean } {
  const book = 'xl/workbook.xml';
  if (parts.has('content.xml')) refuse(messages.saveAsXlsx('an OpenDocument spreadsheet (.ods)'));
  if (!parts.has(book)) refuse(messages.saveAsXlsx('a zip file, but not an .xlsx workbook'));
  const links = elementsOf(parts, 'xl/_rels/workbook.xml.rels', 'Relationship').map(({ Id, Type, Target = '' }) => ({
    id: Id,
    type: Type?.split('/').at(-1),
    part: Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
  }));
  const styles = links.find(({ type }) => type === 'styles')?.part ?? 'xl/styles.xml';
  const formats = parts.has(styles) ? cellFormats(parts, styles) : [];
  const worksheets = elementsOf(parts, book, 'sheet').flatMap((sheet) => {
    const linkId = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const link = links.find(({ id, type }) => id === linkId && type === 'worksheet');
    const hidden = (sheet.state ?? 'visible') !== 'visible';
    return link ? [{ name: attributeText(sheet.name), hidden, rows: surveyRows(parts, link.part, formats) }] : [];
  });
  return { worksheets, countsFrom1904: elementsOf(parts, book, 'workbookPr').some(({ date1904 }) => isSet(date1904)) };
}
