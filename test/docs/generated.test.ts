// Two pages of the docs are made from the declarations. `npx vitest run test/docs -u` writes them again.
import { expect, test } from 'vitest';
import * as datasmithFiles from '../../src/apps/datasmith/files.ts';
import * as payrollFiles from '../../src/apps/payroll/files/layouts.ts';
import { deduction, department, job } from '../../src/apps/payroll/model/codes.ts';
import { company } from '../../src/apps/payroll/model/company.ts';
import { employee } from '../../src/apps/payroll/model/employee.ts';
import { payLine } from '../../src/apps/payroll/model/line.ts';
import { PERIOD_TABLES } from '../../src/apps/payroll/model/period-tables.ts';
import { tax } from '../../src/apps/payroll/model/tax.ts';
import { DEFINITIONS } from '../../src/apps/writer/definition.ts';
import { SOURCES } from '../../src/apps/writer/vocabulary.ts';
import { FILE_SLOTS } from '../../src/diskette/labels.ts';
import { RecordFile } from '../../src/records/record-file.ts';

const LAYOUTS = Object.values({ ...payrollFiles, ...datasmithFiles, DEFINITIONS })
  .filter((each) => each instanceof RecordFile)
  .sort((a, b) => (a.name < b.name ? -1 : 1))
  .flatMap(({ layouts }) => layouts);

const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const page = (...blocks) => `${blocks.join('\n\n')}\n`;

test("every file has a label on a volume, with one left for the checksums' file", () => {
  expect(LAYOUTS.length).toBeLessThan(FILE_SLOTS);
  expect(LAYOUTS.filter(({ name, record }) => name.length > 17 || record.size > 9999)).toEqual([]);
});

test("the migration reaches neither an archive nor DATASMITH's own files, so they lie as they did in format 1", () => {
  const sizes = (layouts) => layouts.map(({ record }) => record.size);
  for (const each of [payrollFiles.HISTORY, datasmithFiles.JOB_COST, datasmithFiles.W2_SET_UP, datasmithFiles.OPTIONS])
    expect(sizes(each.layouts)).toEqual(sizes(each.layoutsIn(1)));
});

/** The items of a list that lies in its record are alike, so only the first is shown. */
function layoutRows(record) {
  let position = 1;
  return record.describe('').flatMap(({ path, size, picture }) => {
    const at = (position += size) - size;
    return /\[[1-9]\d*\]/.test(path) ? [] : [[at, size, picture, path]];
  });
}

test('record-layouts.md is up to date; a change to it after a release needs a new format version', async () => {
  const firstWith = new Map();
  const sections = LAYOUTS.flatMap(({ name, record }) => {
    const rows = layoutRows(record);
    const key = JSON.stringify(rows).replaceAll(`${name}.`, '');
    const same = firstWith.get(key);
    firstWith.set(key, same ?? name);
    const body = same ? `Laid out as ${same}.` : table(['From', 'Bytes', 'Picture', 'Field'], rows);
    return [`## ${name}, ${record.size} bytes`, body];
  });
  await expect(
    page(
      '# Record layouts',
      'Format 2, generated from the record declarations. [Diskette format](diskette-format.md#records) explains the\n' +
        'pictures and the detail files. Where a field ends in `[0]`, the places for the other items of its list follow it.',
      ...sections,
    ),
  ).toMatchFileSnapshot('../../docs/record-layouts.md');
});

function fieldRows(field, path, seen = new Map()) {
  if (field.kind === 'list') {
    const most = `a list of at most ${field.most}`;
    if (field.item.kind === 'value') return [[`\`${path}[]\``, `${most}, each ${field.item.expected('job')}`, '']];
    return [[`\`${path}[]\``, field.item.positional ? `${most}, each a list of the fields below` : most, '']].concat(
      fieldRows(field.item, `${path}[]`, seen),
    );
  }
  if (field.kind === 'group') {
    if (seen.has(field.members)) return [[`\`${path}\``, `as \`${seen.get(field.members)}\``, '']];
    seen.set(field.members, path);
    return Object.entries(field.members).flatMap(([name, member]) =>
      fieldRows(member, path ? `${path}.${name}` : name, seen),
    );
  }
  const fallback = field.fallback?.();
  const usual = !field.fallback ? 'required' : fallback === undefined ? '' : field.format(fallback, 'job');
  return [[`\`${path}\``, field.expected('job'), usual]];
}

test('fields.md is up to date', async () => {
  const years = PERIOD_TABLES.filter((each) => each.company);
  const records = { company, departments: department, deductions: deduction, taxes: tax, jobs: job };
  await expect(
    page(
      '# Fields',
      'The records of a [job file](jobs.md), generated from the declarations that also drive the screens and CSV files.\n' +
        'A required field of an optional object, such as `fica.percent`, is needed only if the object is given.',
      ...Object.entries({ ...records, employees: employee, lines: payLine }).flatMap(([name, record]) => [
        `## ${name}`,
        table(['Field', 'Value', 'Default'], fieldRows(record, '')),
      ]),
      '## periodTables',
      table(
        ['ID', 'Code', 'Table', 'How sure', 'Source'],
        PERIOD_TABLES.filter((each) => each.tax).map(({ id, tax, name, certainty, source }) => [
          `\`${id}\``,
          tax.code,
          name,
          certainty,
          source,
        ]),
      ),
      `\`${years[0].id}\` to \`${years.at(-1).id}\` set the company's FICA, FUTA and minimum wage.`,
      years[0].source,
      '## Report fields',
      'What a [report of your own](reports.md) can name, besides `count`.',
      ...Object.entries(SOURCES).map(
        ([name, { fields }]) => `- **${name}**: ${fields.map((each) => `\`${each.name}\``).join(', ')}`,
      ),
    ),
  ).toMatchFileSnapshot('../../docs/fields.md');
});
