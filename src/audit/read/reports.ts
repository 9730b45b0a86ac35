// Reads papers into reports. The calculation's printouts are read in the same way, to be set against them.
import { streamPages, type Printout } from '../../printer5322/printout.ts';
import type { PaperRegister, Reading } from '../paper.ts';
import { cellsOf, type Block } from './blocks.ts';
import { Body } from './body.ts';
import { readCheckRegister, readDeductionReport } from './datasmith-lists.ts';
import { readJournal, readJournalSummary } from './journal.ts';
import type { ReportKind } from './kinds.ts';
import { printingOf, type Printing } from './pages.ts';
import { readPayrollReport } from './payroll-report.ts';
import { registerBlocks } from './register-blocks.ts';
import { readRegister } from './register.ts';
import { readDeductions, readStateLocal } from './staff-lists.ts';
import { readWorkersComp } from './workers-comp.ts';
import { readEarnings, readRecap } from './year-to-date.ts';

export interface PaperReport {
  readonly printing: Printing;
  /** Those that have figures. */
  readonly blocks: readonly Block[];
  /** What looks like a figure, and is in no block. */
  readonly strays: readonly Reading[];
  /** Taken for accounts, though they look like figures. */
  readonly accounts: readonly Reading[];
  readonly register?: PaperRegister;
}

const READERS: Readonly<Record<Exclude<ReportKind, 'register'>, (body: Body) => Block[]>> = {
  journal: readJournal,
  'journal-summary': readJournalSummary,
  deductions: readDeductions,
  'state-local': readStateLocal,
  earnings: readEarnings,
  'workers-comp': readWorkersComp,
  recap: readRecap,
  'payroll-report': readPayrollReport,
  'deduction-report': readDeductionReport,
  'check-register': readCheckRegister,
};

function blocksOf(body: Body): Pick<PaperReport, 'blocks' | 'register'> {
  const { report } = body.printing;
  if (report === 'register') {
    const register = readRegister(body);
    return { register, blocks: registerBlocks(register) };
  }
  if (report) return { blocks: READERS[report](body) };
  // Pages of some other report are gone through only for their figures.
  Array.from(body.lines());
  return { blocks: [] };
}

export function readReport(printing: Printing): PaperReport {
  const body = new Body(printing);
  const { blocks, register } = blocksOf(body);
  const withFigures = blocks.filter(({ rows }) => {
    const cells = rows.flatMap(cellsOf);
    for (const [, figure] of cells) body.figures.delete(figure);
    return cells.length > 0;
  });
  return { printing, register, blocks: withFigures, strays: [...body.figures], accounts: body.accounts };
}

/** Line for line and character for character, with nothing corrected. */
const isFacsimile = (paper: Printing, { pages }: Printing): boolean =>
  paper.pages.length === pages.length &&
  paper.pages.every(({ heading, lines }, at) => {
    const ours = pages[at];
    return (
      ours?.heading.join() === heading.join() &&
      ours.lines.length === lines.length &&
      lines.every(({ text, corrected }, line) => !corrected && text === ours.lines[line]?.text)
    );
  });

/** If the `paper` that it is to be set against has the very same text, that is not read a second time. */
export function readPrintout(report: ReportKind, { stream }: Printout, paper?: PaperReport): PaperReport {
  const lines = streamPages(stream).flatMap((texts, page) =>
    texts.map((text, line) => ({ file: '', page, line, text })),
  );
  const printing = printingOf(report, lines);
  return paper && isFacsimile(paper.printing, printing) ? paper : readReport(printing);
}
