import { differenceLines, verdictOf } from '../audit/compare/difference.ts';
import { exactDifferences } from '../audit/compare/exact.ts';
import { looseDifferences } from '../audit/compare/loose.ts';
import { readPaper } from '../audit/lines/read-paper.ts';
import type { PrintFormat } from '../audit/lines/read.ts';
import { readInput } from './files.ts';
import { say, warn } from './terminal.ts';

export interface CompareOptions {
  readonly loose?: boolean;
  readonly oldFormat?: PrintFormat;
  readonly newFormat?: PrintFormat;
}

export async function compare(oldPath: string, newPath: string, options: CompareOptions): Promise<void> {
  const old = await readPaper(readInput(oldPath), { format: options.oldFormat });
  const now = await readPaper(readInput(newPath), { format: options.newFormat });
  const differences = (options.loose ? looseDifferences : exactDifferences)(old.lines, now.lines);
  warn([...old.notices, ...now.notices]);
  say([...differences.flatMap(differenceLines), verdictOf(differences)]);
  process.exitCode = differences.length > 0 ? 1 : 0;
}
