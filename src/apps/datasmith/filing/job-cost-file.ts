// JOBCOST.PAY: the job cost extract as text in fixed columns, for editing.
import { dateFromKeyed } from '../../../common/dates.ts';
import { refuse } from '../../../common/refusal.ts';
import { leaves } from '../../../records/paths.ts';
import { read } from '../../../records/read.ts';
import { jobCostLine, type JobCostExtract, type JobCostLine } from '../files.ts';
import * as messages from '../messages.ts';
import { longDate } from '../reports/style.ts';
import { dataFile, type DataFile } from './fixed-record.ts';

/** In order, with their widths. The line ends with the delete flag, then CR LF. */
const COLUMNS = [
  ['date', 10],
  ['job', 16],
  ['employee', 10],
  ['ssn', 10],
  ['name', 30],
  ['hours', 8],
  ['rate', 11],
  ['amount', 12],
  ['type', 3],
  ['spare', 7],
  ['sequence', 8],
] as const;
const LEFT_ALIGNED: readonly string[] = ['date', 'ssn', 'name'];
const FLAG_AT = 125;

export const jobCostFile = ({ lines }: JobCostExtract): DataFile =>
  dataFile(
    'JOBCOST.PAY',
    lines.map((line, index) => {
      const texts: Record<string, string> = Object.fromEntries(
        leaves(jobCostLine, line, 'keyed').map(({ path, text }) => [path.join(), text]),
      );
      Object.assign(texts, {
        date: longDate(line.date),
        ssn: line.ssn.replaceAll('-', ''),
        sequence: String(index + 1),
      });
      const cells = COLUMNS.map(([name, width]) =>
        LEFT_ALIGNED.includes(name) ? (texts[name] ?? '').padEnd(width) : (texts[name] ?? '').padStart(width),
      );
      return cells.join('') + (line.deleted ? '*' : ' ');
    }),
  );

/** An editor may have taken the blank flag off the end of the line. */
export function readJobCostLine(text: string): JobCostLine {
  const flag = text.slice(FLAG_AT).trimEnd();
  if (text.length < FLAG_AT || !['', '*'].includes(flag)) refuse(messages.badJobCostLine());
  let at = 0;
  const cells = COLUMNS.map(([name, width]) => [name, text.slice(at, (at += width))] as const).filter(
    ([name]) => name in jobCostLine.members,
  );
  const fields = Object.fromEntries(cells);
  return read(jobCostLine, {
    ...fields,
    date: dateFromKeyed(fields.date?.trim() ?? '') ?? fields.date,
    deleted: flag === '*',
  });
}
