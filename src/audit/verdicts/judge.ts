// One paper's verdicts, before the sums of all the papers are weighed.
import { decimal } from '../../common/money.ts';
import { sumsOf } from '../foot/reports.ts';
import type { Sum } from '../foot/sums.ts';
import type { Reading } from '../paper.ts';
import type { PaperReport } from '../read/reports.ts';
import type { Origin } from '../rebuild/rebuilt.ts';
import { compareReports } from './compare.ts';
import { totalAsPrinted, totalOfPaperAlone } from './footing.ts';
import type { Judged, Setting } from './judged.ts';
import { missingPages, paperName, remarksOn } from './remarks.ts';

export interface JudgedPaper {
  readonly figures: readonly Judged[];
  readonly sums: readonly Sum[];
  readonly remarks: readonly string[];
}

/** What the rebuilt job took from the paper is not confirmed by its being printed again. */
function applyOrigin(judged: Judged, { verdict, note, nearest }: Origin): void {
  if (judged.verdict === 'differs' || !judged.reading.value) return;
  if (judged.verdict === 'unread') judged.notes.length = 0;
  judged.verdict = verdict;
  judged.calculated = nearest === undefined ? undefined : decimal(nearest);
  if (note !== undefined) judged.notes.unshift(note);
}

/** Whether the batch had checks that the job rebuilt from this register does not have. */
export function lacksChecks(paper: PaperReport, rebuilt: number): boolean {
  const { counts, checks = [] } = paper.register ?? {};
  return counts?.checks === undefined ? missingPages(paper) > 0 || checks.length > rebuilt : counts.checks > rebuilt;
}

const isOfWholeBatch = ({ whose }: Judged): boolean => whose?.kind !== 'check' && whose?.kind !== 'employee';
const isBalance = ({ item }: Judged): boolean => /\b([YQ]TD|to date|Maximum)\b|BALANCE|AVAILABLE/i.test(item);

/** A job rebuilt from paper knows only the checks on it, and nothing of what came before. */
function excuse(judged: Judged, isPartial: boolean): void {
  const { paper } = judged.setting;
  const why =
    isPartial && isOfWholeBatch(judged)
      ? 'It takes in checks that could not be rebuilt from this paper.'
      : !paper.register &&
        isBalance(judged) &&
        'It depends on balances or limits that the registers do not show. Give the master files to check it.';
  if (judged.verdict !== 'differs' || !why) return;
  judged.verdict = 'unread';
  judged.notes.unshift(why);
}

export function judgePaper(
  setting: Setting,
  calculated: PaperReport | undefined,
  rebuilt?: { readonly origins: ReadonlyMap<Reading, Origin>; readonly isPartial: boolean },
): JudgedPaper {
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
  for (const judged of rebuilt ? figures : []) {
    const origin = rebuilt?.origins.get(judged.reading);
    if (origin) applyOrigin(judged, origin);
    else excuse(judged, rebuilt?.isPartial === true);
  }

  return { figures, sums, remarks };
}
