// The .PAY text files. A refusal's path begins with the number of the line at fault.
import Papa from 'papaparse';
import { chunks } from '../../common/lists.ts';
import { refuse, within } from '../../common/refusal.ts';
import { plainQuotes } from '../../common/text.ts';
import { read } from '../../records/read.ts';
import { replace } from '../payroll/files/payroll-files.ts';
import { listedTwice, notOnFile } from '../payroll/messages/master.ts';
import { department, job } from '../payroll/model/codes.ts';
import { checkBody } from '../payroll/model/company.ts';
import { find, keyOf } from '../payroll/model/master.ts';
import { saveMaster } from '../payroll/operations/maintain.ts';
import type { Payroll } from '../payroll/operations/payroll.ts';
import { JOB_COST } from './files.ts';
import { readJobCostLine } from './filing/job-cost-file.ts';
import { fieldOf } from './forms/check-body.ts';
import { sizeFault } from './forms/styles.ts';
import * as messages from './messages.ts';

interface Line {
  readonly number: number;
  readonly text: string;
}

const END_OF_ITEMS = '999';
const BLOCK_LINES = 5;

/** A spreadsheet pads short rows with empty cells, and may divide cells with semicolons or tabs. */
function cellsOf(text: string): string[] {
  const delimiter = /[,;\t]/.exec(text.replace(/"[^"]*"/g, ''))?.[0] ?? ',';
  const tight = text
    .replace(/[“”]/g, '"')
    .trim()
    .replace(/([,;\t]) +(?=")/g, '$1');
  const cells = (Papa.parse<string[]>(tight, { delimiter }).data[0] ?? []).map((cell) => plainQuotes(cell.trim()));
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

const eachLine = <Result>(lines: readonly Line[], readLine: (text: string) => Result): Result[] =>
  lines.map(({ number, text }) => within([number], () => readLine(text)));

function checkEachOnce(
  noun: string,
  records: readonly Parameters<typeof keyOf>[0][],
  lineOf: (index: number) => number,
): void {
  const seen = new Set<string | number>();
  records
    .map(keyOf)
    .forEach((key, index) => (seen.has(key) ? refuse(listedTwice(noun, key), lineOf(index)) : seen.add(key)));
}

/** Loading a definition also selects it, as the company's check form. */
function loadCheckDefinition(payroll: Payroll, [head, ...rest]: readonly Line[]): Promise<void> {
  const [style, ...sizes] = cellsOf(head?.text ?? '');
  if (sizes.length < 4 || sizes.length > 5) refuse(messages.badFormBlock(), 1);
  const end = rest.findIndex(({ text }) => cellsOf(text).join() === END_OF_ITEMS);
  const items = eachLine(end < 0 ? rest : rest.slice(0, end), (text) => {
    const item = cellsOf(text).join();
    if (item === '') refuse(messages.blankLine());
    return /^-?\d+$/.test(item) && Number(item) >= -85 && (Number(item) <= 0 || fieldOf(Number(item)))
      ? Number(item)
      : refuse(messages.badItem());
  });
  if (end < 0 || end < rest.length - 1) refuse(messages.noEndMark(), end < 0 ? rest.length + 1 : end + 3);
  const [bodyLines, stubLines, firstBodyLine, firstStubLine, legendColumn] = sizes;
  const body = within([1], () =>
    read(checkBody, { style, bodyLines, stubLines, firstBodyLine, firstStubLine, legendColumn, items }),
  );
  const fault = sizeFault(body);
  if (fault) refuse(messages.badSizes(fault), 1);
  return saveMaster(payroll, {
    company: { ...payroll.files.master.company, checkBody: body, checkForm: 'user-defined' },
  });
}

/** A line is text as it stands, commas and all, unless a spreadsheet has put it in quotes. */
const wholeLine = (text: string): string =>
  /^\s*["“].*["”][,;\s]*$/.test(text) ? cellsOf(text).join(', ') : plainQuotes(text.trim());

function loadDepartmentNames(payroll: Payroll, lines: readonly Line[]): Promise<void> {
  const { departments } = payroll.files.master;
  const blocks = chunks(lines, BLOCK_LINES).map(([head = { number: 0, text: '' }, ...rest]) => {
    const code = wholeLine(head.text).toUpperCase();
    if (code === '') refuse(messages.blankLine(), head.number);
    const present =
      find(departments, code) ??
      departments.find((each) => /^\d+$/.test(code) && Number(each.code) === Number(code)) ??
      refuse(notOnFile('Department', code), head.number);
    if (rest.length < BLOCK_LINES - 1) refuse(messages.shortBlock(), head.number);
    const checkHeading = eachLine(
      rest,
      (text) => read(department.members.checkHeading.item, wholeLine(text)) as string,
    );
    return read(department, { checkHeading }, { present });
  });
  checkEachOnce('Department', blocks, (index) => 1 + index * BLOCK_LINES);
  return saveMaster(payroll, { departments: blocks });
}

function loadJobNames(payroll: Payroll, all: readonly Line[]): Promise<void> {
  const lines = all.filter(({ text }) => cellsOf(text).length > 0);
  const jobs = eachLine(lines, (text) => {
    const [number, name, ...more] = cellsOf(text);
    return name === undefined || more.length > 0 ? refuse(messages.badJobLine()) : read(job, { number, name });
  });
  checkEachOnce('Job', jobs, (index) => lines[index]?.number ?? 0);
  return saveMaster(payroll, { jobs }, { listAdditionsBriefly: true });
}

function loadJobCost({ files }: Payroll, lines: readonly Line[]): Promise<void> {
  const title = files.read(JOB_COST)[0]?.title ?? 'JOB COST REPORT';
  return files.commit(
    replace(JOB_COST, [
      {
        title,
        lines: eachLine(
          lines.filter(({ text }) => text.trim() !== ''),
          readJobCostLine,
        ),
      },
    ]),
  );
}

const LOADERS = {
  CHKDEF: loadCheckDefinition,
  CHKDEPT: loadDepartmentNames,
  JOBNAME: loadJobNames,
  JOBCOST: loadJobCost,
};

/** The file is known by its name, to which a browser or an editor may have added. */
export async function loadPayFile(payroll: Payroll, fileName: string, text: string): Promise<void> {
  const name = fileName.split(/[\\/]/).at(-1)?.toUpperCase() ?? '';
  const [, load] = Object.entries(LOADERS).find(([known]) => name.includes(known)) ?? refuse(messages.unknownPayFile());
  const lines = text.split('\n').map((line, index) => ({ number: index + 1, text: line }));
  const last = lines.findLastIndex((line) => line.text.trim() !== '');
  if (last < 0) refuse(messages.emptyFile());
  // The last lines of a department's block may be blank, and still count.
  const end =
    load === loadDepartmentNames
      ? Math.min(Math.ceil((last + 1) / BLOCK_LINES) * BLOCK_LINES, lines.length - (text.endsWith('\n') ? 1 : 0))
      : last + 1;
  await load(payroll, lines.slice(0, end));
}
