// What a calculation that was rebuilt from the paper can and cannot confirm.
import { PAID_BY_THE_HOUR } from '../../apps/payroll/model/line.ts';
import { decimal } from '../../common/money.ts';
import type { PaperEarning, Reading } from '../paper.ts';
import { lineKey } from '../read/papers.ts';
import type { PaperReport } from '../read/reports.ts';
import type { Origin } from '../rebuild/rebuilt.ts';
import type { Judged } from './judged.ts';
import { missingPages } from './remarks.ts';

export interface FromPaper {
  readonly origins: ReadonlyMap<Reading, Origin>;
  /** The batch had checks that its register on paper lacks. */
  readonly isPartial: boolean;
}

/** What the rebuilt job took from the paper is not confirmed by its being printed again. */
function applyOrigin(judged: Judged, { verdict, note, nearest, steps }: Origin): void {
  if (judged.verdict === 'differs' || !judged.reading.value) return;
  if (judged.verdict === 'unread') judged.notes.length = 0;
  judged.verdict = verdict;
  judged.calculated = nearest === undefined ? undefined : decimal(nearest);
  judged.nearestSteps = steps;
  if (note !== undefined) judged.notes.unshift(note);
}

/** Whether the batch had checks that the job rebuilt from this register does not have. */
export function lacksChecks(paper: PaperReport, rebuilt: number): boolean {
  const { counts, checks = [] } = paper.register ?? {};
  return counts?.checks === undefined ? missingPages(paper) > 0 || checks.length > rebuilt : counts.checks > rebuilt;
}

const NOT_WHOLE = 'It takes in checks, or rows of them, that could not be rebuilt from this paper.';

const isOfWholeBatch = ({ whose }: Judged): boolean => whose?.kind !== 'check' && whose?.kind !== 'employee';
const isBalance = ({ item }: Judged): boolean => /\b([YQ]TD|to date|Maximum)\b|BALANCE|AVAILABLE/i.test(item);

/** A job rebuilt from paper knows only the checks on it, and nothing of what came before. */
function excuse(judged: Judged, isPartial: boolean): void {
  const { paper } = judged.setting;
  const why =
    isPartial && isOfWholeBatch(judged)
      ? NOT_WHOLE
      : !paper.register &&
        isBalance(judged) &&
        'It depends on balances or limits that the registers do not show. Give the master files to check it.';
  if (judged.verdict !== 'differs' || !why) return;
  judged.verdict = 'unread';
  judged.notes.unshift(why);
}

/** A gross is copied where it stands in for a row that is lost. */
const hasLostPay = (judged: Judged): boolean =>
  judged.whose?.kind === 'check' &&
  (judged.verdict === 'unread' || (judged.verdict === 'copied' && judged.topic === 'gross'));

const lacksPart = ({ type, department, hours, amount }: PaperEarning): boolean =>
  !amount || department === undefined || (!hours && type !== undefined && PAID_BY_THE_HOUR.includes(type));

export function allowForRebuilding(figures: readonly Judged[], { origins, isPartial }: FromPaper): void {
  for (const judged of figures) {
    const origin = origins.get(judged.reading);
    if (origin) applyOrigin(judged, origin);
  }
  const checks = figures[0]?.setting.paper.register?.checks ?? [];
  const isIncomplete = isPartial || figures.some(hasLostPay) || checks.some(({ earnings }) => earnings.some(lacksPart));
  for (const judged of figures) excuse(judged, isIncomplete);
  // A row of totals that takes in what was lost may have a zero where that belongs, and the job has a zero there too.
  const excused = new Set(
    figures.filter(({ notes }) => notes[0] === NOT_WHOLE).map(({ reading }) => lineKey(reading.place)),
  );
  for (const judged of excused.size > 0 ? figures : []) {
    if (judged.verdict !== 'agrees' || !judged.calculated?.isZero() || !excused.has(lineKey(judged.reading.place)))
      continue;
    judged.verdict = 'unread';
    judged.notes.unshift(NOT_WHOLE);
  }
}
