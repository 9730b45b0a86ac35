import { message } from '../common/refusal.ts';
import { withCommas } from '../common/text.ts';

export const noReport = message(
  'R9001',
  'No report is recognised in this file. It needs a page heading, or the column headings, of a report that can be audited',
);
export const tooMuchPaper = message(
  'R9002',
  (most: number, what: string) => `An audit reads at most ${withCommas(most)} ${what}. Audit the papers in parts`,
);
export const lineTooLong = message(
  'R9003',
  (most: number) => `This line is longer than ${withCommas(most)} characters, so it is no line of a report`,
);
export const notAFigure = message('R9004', 'A correction must be a figure, such as 1225.76');
export const noFigures = message('R9005', 'There are no figures on this paper');
