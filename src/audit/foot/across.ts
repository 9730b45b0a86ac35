// One report against another of the same batch: what they print twice must be the same.
import { FICA_CODE, FIT_CODE } from '../../apps/payroll/model/tax.ts';
import { groupBy } from '../../common/lists.ts';
import type { Reading } from '../paper.ts';
import type { Block, Row } from '../read/blocks.ts';
import { titleOf, type ReportKind } from '../read/kinds.ts';
import type { PaperReport } from '../read/reports.ts';
import { wholeSum, type Sum } from './sums.ts';

/** A name for each of a row's figures that another report has too. */
type Shared = (row: Row, block: Block) => Readonly<Record<string, Reading | undefined>>;

const ofTotals = (row: Row): ReturnType<Shared> =>
  row.kind === 'taken'
    ? { [FIT_CODE]: row.cells.fit, [FICA_CODE]: row.cells.fica }
    : { gross: row.cells.gross, net: row.cells.net };

const SHARED: Readonly<Partial<Record<ReportKind, Shared>>> = {
  register: (row, { kind }) =>
    kind === 'check' && row.code !== undefined
      ? { [row.code]: row.cells.amount }
      : kind === 'department'
        ? {}
        : ofTotals(row),
  journal: ({ cells }, { kind }) => ({
    net: cells.cash,
    [FIT_CODE]: cells.fit,
    [FICA_CODE]: cells.fica,
    debits: kind === 'totals' ? cells.debit : undefined,
  }),
  'journal-summary': ({ kind, cells }) => (kind === 'totals' ? { debits: cells.debit } : {}),
  deductions: ({ code, cells }) => (code === undefined ? {} : { [code]: cells.taken }),
  'state-local': ({ kind, code = '', cells }) => (kind === 'code' ? { [code]: cells.tax } : {}),
  earnings: ({ kind, cells }) => (kind === 'Period' ? { [FIT_CODE]: cells.fit, [FICA_CODE]: cells.fica } : {}),
  'payroll-report': ({ role, cells }) => (role === 'net' ? { net: cells.amount } : {}),
  'check-register': ({ cells }, { kind }) => (kind === 'check' ? { net: cells.net } : {}),
};

/** Only those that the report has once: an employee with two checks is left out. */
function sharedFigures({ printing: { report }, blocks }: PaperReport): Map<string, Reading> {
  const shared = report && SHARED[report];
  const named = blocks.flatMap((block) => {
    const whose = block.kind === 'totals' ? block.kind : block.employee;
    if (!shared || whose === undefined) return [];
    return block.rows.flatMap((row) =>
      Object.entries(shared(row, block)).flatMap(([what, figure]) =>
        figure ? [{ name: `${whose} ${what}`, figure }] : [],
      ),
    );
  });
  const once = [...groupBy(named, ({ name }) => name).values()].filter((same) => same.length === 1).flat();
  return new Map(once.map(({ name, figure }) => [name, figure]));
}

/** Each figure is set against the first report that has it, which is the register if there is one. */
export function sumsAcross(ofOneBatch: readonly PaperReport[]): Sum[] {
  if (ofOneBatch.length < 2) return [];
  const first = new Map<string, { figure: Reading; words: string }>();
  return ofOneBatch
    .toSorted((a, b) => Number(!a.register) - Number(!b.register))
    .flatMap((paper) => {
      const words = `the same figure on the ${titleOf(paper.printing.report ?? 'register')}`;
      return [...sharedFigures(paper)].flatMap(([name, figure]) => {
        const earlier = first.get(name);
        if (!earlier) first.set(name, { figure, words });
        return earlier ? wholeSum(figure, earlier.words, [earlier.figure]) : [];
      });
    });
}
