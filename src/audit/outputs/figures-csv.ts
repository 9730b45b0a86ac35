import { csvText } from '../../sheets/write.ts';
import type { AuditResult } from '../result.ts';

const HEADINGS = 'file,page,line,report,batch,check,employee,item,paper,calculated,verdict,note'.split(',');

export const figuresCsv = ({ figures }: AuditResult): string =>
  csvText([
    HEADINGS,
    ...figures.map(({ place, report, batch, check, employee, item, paper, calculated, verdict, note }) => [
      ...[place.file, place.page, place.line, report, batch, check, employee],
      ...[item, paper, calculated, verdict, note],
    ]),
  ]);
