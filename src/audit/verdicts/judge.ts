// One paper's verdicts, before the sums of all the papers are weighed.
import { sumsOf } from '../foot/reports.ts';
import type { Sum } from '../foot/sums.ts';
import type { PaperReport } from '../read/reports.ts';
import { compareReports } from './compare.ts';
import { totalAsPrinted, totalOfPaperAlone } from './footing.ts';
import type { Judged, Setting } from './judged.ts';
import { rejectOtherDepartments, rejectOtherNames, rejectRepeats } from './misplaced.ts';
import { omissionsFrom } from './omissions.ts';
import { allowForRebuilding, type FromPaper } from './rebuilt.ts';
import { paperName, remarksOn } from './remarks.ts';

export interface JudgedPaper {
  readonly figures: readonly Judged[];
  readonly sums: readonly Sum[];
  readonly remarks: readonly string[];
}

export function judgePaper(setting: Setting, calculated: PaperReport | undefined, rebuilt?: FromPaper): JudgedPaper {
  const { paper } = setting;
  const comparison = compareReports(setting, calculated);
  const { figures } = comparison;
  const sums = sumsOf(paper);
  const isDeductionReport = paper.printing.report === 'deduction-report';
  if (!calculated || isDeductionReport) {
    const judgements = new Map(figures.map((each) => [each.reading, each]));
    for (const sum of sums) {
      const { kind, subject } = judgements.get(sum.total)?.whose ?? {};
      if (!calculated) totalOfPaperAlone(sum, judgements);
      else if (kind === 'page' || subject === '') totalAsPrinted(sum, judgements);
    }
  }
  const alone = paper.printing.report ? 'was only footed: nothing given or rebuilt calculates it' : 'was passed over';
  const remarks = calculated ? remarksOn(paper, calculated, comparison) : [`${paperName(paper)} ${alone}.`];
  if (calculated && !rebuilt) {
    rejectOtherNames(comparison, calculated);
    rejectOtherDepartments(comparison, paper, calculated);
  }
  rejectRepeats(comparison, paper);
  if (rebuilt) allowForRebuilding(figures, rebuilt);
  const omissions = calculated ? omissionsFrom(setting, calculated, comparison) : [];
  return { figures: [...figures, ...omissions], sums, remarks };
}
