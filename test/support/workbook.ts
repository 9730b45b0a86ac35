import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const FORMATS = { date: 14, time: 18, duration: 164, percent: 10, stamp: 22, hundredths: 165, dollars: 44 };
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function cellXml(cell, address) {
  if (cell === '' || cell === undefined) return '';
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { value, format, formula, error } = typeof cell === 'number' ? { value: cell } : cell;
  const style = Object.keys(FORMATS).indexOf(format) + 1;
  return `<c r="${address}" s="${style}"${error ? ' t="e"' : ''}>${formula ? `<f>${formula}</f>` : ''}<v>${error ?? value ?? ''}</v></c>`;
}

function worksheetXml({ rows, hiddenRows = [], merges = [] }) {
  const rowXml = (cells, index) =>
    `<row r="${index + 1}"${hiddenRows.includes(index + 1) ? ' hidden="1"' : ''}>` +
    `${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`;
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
}

/** A worksheet is its rows, or { rows, hidden, hiddenRows, merges }. A cell is text, a number or { value, format, formula, error }. */
export function workbook(worksheets, { from1904 = false, more = {} } = {}) {
  const all = Object.entries(worksheets).map(([name, sheet]) => ({ name, ...(sheet.rows ? sheet : { rows: sheet }) }));
  const each = (xml) => all.map((sheet, index) => xml(sheet, index + 1)).join('');
  const parts = {
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${LINKS}"><workbookPr date1904="${Number(from1904)}"/><sheets>` +
      `${each(({ name, hidden }, id) => `<sheet name="${escaped(name)}" sheetId="${id}" r:id="r${id}"${hidden ? ' state="hidden"' : ''}/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      `<Relationships><Relationship Id="s" Type="${LINKS}/styles" Target="styles.xml"/>` +
      `${each((_, id) => `<Relationship Id="r${id}" Type="${LINKS}/worksheet" Target="worksheets/${id}.xml"/>`)}</Relationships>`,
    'xl/styles.xml':
      `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="[h]:mm;@"/><numFmt numFmtId="165" formatCode="0.00 &quot;hrs&quot;"/></numFmts>` +
      `<cellXfs>${[0, ...Object.values(FORMATS)].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(all.map((sheet, index) => [`xl/worksheets/${index + 1}.xml`, worksheetXml(sheet)])),
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}
