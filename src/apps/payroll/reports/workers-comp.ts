// Hours at the regular rate, whatever was paid for them: a worksheet for the insurer that ties to no check.
import type { Moment } from '../../../common/dates.ts';
import { fromKeys, groupBy, sortBy } from '../../../common/lists.ts';
import { ZERO, cents, sum } from '../../../common/money.ts';
import type { Printout } from '../../../printer5322/printout.ts';
import { Table, amounts, left } from '../../../printer5322/table.ts';
import type { PostedBatch } from '../model/batch.ts';
import { hoursOf } from '../model/check.ts';
import { LEAVE } from '../model/line.ts';
import { find } from '../model/master.ts';
import { batchHeading, report } from './report.ts';

export const WORKERS_COMP = { report: 'workers-comp', title: "Workmen's compensation worksheet", number: '41504' };
const CATEGORIES = ['regular', 'overtime', ...LEAVE] as const;

export const COMP_LABELS = { state: 'Total State', all: 'Total' } as const;

export const compTable = new Table(
  {
    state: left('State', 5),
    name: left('descr', 11),
    code: left('code', 4),
    regular: amounts('Regular|gross', 15),
    overtime: amounts('Overtime|gross', 15),
    vacation: amounts('Vacation|gross', 15),
    holiday: amounts('Holiday|gross', 15),
    sick: amounts('Sick|gross', 15),
    total: amounts('Total|gross', 15),
  },
  { spans: [["Workmen's comp", 'state', 'code']] },
);

export function workersCompReport(posted: PostedBatch, at: Moment): Printout {
  const { run } = posted;
  const rows = run.checks
    .filter(({ payee }) => payee.payType === 'H' && !payee.contractor)
    .map((check) => {
      const { rate = ZERO, workersComp = '' } = check.payee;
      const gross = fromKeys(CATEGORIES, (type) => cents(hoursOf(check, type).times(rate)));
      const state = check.taxes.find(({ kind }) => kind === 'state')?.code ?? '';
      return { state, code: workersComp, ...gross, total: sum(...Object.values(gross)) };
    });
  const inOrder = (some: typeof rows, key: 'state' | 'code'): [string, typeof rows][] =>
    sortBy(
      groupBy(some, (row) => row[key]),
      ([value]) => value,
    );
  const blocks = inOrder(rows, 'state').map(([state, ofState]) => [
    ...inOrder(ofState, 'code').flatMap(([code, ofCode], index) =>
      compTable.row({
        ...compTable.total(ofCode),
        code,
        ...(index === 0 && { state, name: find(run.taxes, state)?.name ?? 'No state' }),
      }),
    ),
    '',
    ...compTable.row({ ...compTable.total(ofState), name: COMP_LABELS.state }),
    '',
  ]);
  return report(WORKERS_COMP, batchHeading(posted, at), [
    {
      heading: compTable.heading,
      blocks: [...blocks, compTable.row({ ...compTable.total(rows), name: COMP_LABELS.all })],
    },
  ]);
}
