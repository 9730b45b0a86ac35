// Sheets of 100,000 rows through the built command line, into a company of 2,000 employees.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { masterData } from './company.js';
import { REPORT_USE, verdict } from './figures.js';

const ROWS = 100_000;

const company = masterData(2000);
const hourly = company.employees.filter(({ payType }) => payType === 'H');
const rowsOf = (count, row) => Array.from({ length: count }, (_, index) => row(hourly[index % hourly.length], index));
const csv = (headings, rows) => `${[headings, ...rows].map((cells) => cells.join()).join('\r\n')}\r\n`;
const day = (index) => 5 + (Math.floor(index / hourly.length) % 5);

const TRACKER = [
  'Employee ID',
  'Client',
  'Project',
  'Description',
  'Billable',
  'Date',
  'Start',
  'End',
  'Duration',
  'Amount (USD)',
];
const entry = ({ number }, description) => [number, 'Mill', 'Looms', description, 'Yes'];

function workbook(rows) {
  const links = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const strings = new Map();
  const stringNumber = (text) => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const cell = (value, address) =>
    typeof value === 'string'
      ? `<c r="${address}" t="s"><v>${stringNumber(value)}</v></c>`
      : `<c r="${address}" s="${value.style ?? 0}"><v>${value.days ?? value}</v></c>`;
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, String.fromCharCode(65 + column) + (index + 1))).join('')}</row>`;
  const parts = {
    'xl/worksheets/1.xml': `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></styleSheet>',
    'xl/workbook.xml': `<workbook xmlns:r="${links}"><sheets><sheet name="Time" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${links}/worksheet" Target="worksheets/1.xml"/></Relationships>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

const minutes = (count) => ({ style: 2, days: count / 1440 });
const SHEETS = {
  // A batch has room for 99,999 lines.
  'lines.csv': () =>
    csv(
      ['employee', 'type', 'hours'],
      rowsOf(ROWS - 1, ({ number }) => [number, 'regular', '0.25']),
    ),
  'long-cells.csv': () =>
    csv(
      TRACKER,
      rowsOf(ROWS, (person, index) => [
        ...entry(person, `"Task ${index}, it’s ${'long '.repeat(178)}"`),
        ...[`1981-01-0${day(index)}`, '08:00:00', '08:20:00', '00:20:00', '12.50'],
      ]),
    ),
  'many-cells.csv': () => {
    const more = Array.from({ length: 480 }, (_, column) => `Flag ${String.fromCharCode(65 + (column % 26))}`);
    const flags = more.map(() => 'x').join();
    return csv(
      ['employee', 'hours', ...more],
      rowsOf(ROWS, ({ number }) => [number, '0.25', flags]),
    );
  },
  'entries.xlsx': () =>
    workbook([
      TRACKER,
      ...rowsOf(ROWS, (person, index) => [
        ...entry(person, `Task ${index}`),
        ...[{ style: 1, days: 29_586 + day(index) }, minutes(480), minutes(500), minutes(20), 12.5],
      ]),
    ]),
};

function measure(folder, name) {
  const [job, sheet, out] = ['company.json', name, 'out'].map((each) => join(folder, each));
  writeFileSync(job, JSON.stringify(company));
  writeFileSync(sheet, SHEETS[name]());
  const started = performance.now();
  const command = ['--import', REPORT_USE, 'dist/cli/datamaster.js', 'run', job, sheet, '--out', out];
  const use = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }));
  return {
    sheet: name,
    'size, MB': Math.round(statSync(sheet).size / 1e6),
    'whole run, s': Number(((performance.now() - started) / 1000).toFixed(1)),
    'processor, s': Number(((use.userCPUTime + use.systemCPUTime) / 1e6).toFixed(1)),
    'peak memory, MB': Math.round(use.maxRSS / 1024),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'datamaster-bench-'));
try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHEETS);
  const results = names.map((name) => measure(folder, name));
  console.table(results);
  for (const result of results)
    verdict(result['whole run, s'] < 10 && result['peak memory, MB'] < 500, `${result.sheet} in under 10 s and 500 MB`);
} finally {
  rmSync(folder, { recursive: true });
}
