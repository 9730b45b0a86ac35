// An audit: read the papers, recalculate or rebuild their batches, set each figure against its own, and foot them.
import { gathered, groupBy } from '../common/lists.ts';
import { withCommas } from '../common/text.ts';
import type { Volume } from '../diskette/volume.ts';
import { JobError } from '../input/job-error.ts';
import type { InputFile } from '../input/text-file.ts';
import type { JobHost } from '../jobs/run-job.ts';
import { sumsAcross } from './foot/across.ts';
import * as messages from './messages.ts';
import { placeText } from './outputs/summary.ts';
import { printingsOf } from './read/papers.ts';
import { readReport, type PaperReport } from './read/reports.ts';
import { counterpartIn, counterpartOfBalances } from './recalculate/counterpart.ts';
import { rebuildMissing } from './recalculate/missing-batches.ts';
import { calculateWithPaper } from './recalculate/stand-in.ts';
import { chooseBatches } from './recalculate/which-batch.ts';
import type { AuditResult, Corrections, PaperText } from './result.ts';
import { groupUnderCauses } from './verdicts/causes.ts';
import { noteCorrections } from './verdicts/corrections.ts';
import { auditedFigure, describe, findingsOf } from './verdicts/findings.ts';
import { applyFooting, type Footing } from './verdicts/footing.ts';
import { judgePaper, type JudgedPaper } from './verdicts/judge.ts';
import type { Judged } from './verdicts/judged.ts';
import { doubtfulHours, paperName } from './verdicts/remarks.ts';

export interface PapersToAudit {
  readonly papers: readonly PaperText[];
  /** Run as a job on the volume, in memory. What they do not calculate is rebuilt from the registers among the papers. */
  readonly inputs: readonly InputFile[];
  readonly volume?: Volume;
  readonly corrections?: Corrections;
}

export type PaperHost = Omit<JobHost, 'output' | 'volume'>;

/** Where each stage begins, in hundredths of the whole. */
const STAGES = { reading: [0, 15], calculating: [15, 30], rebuilding: [30, 80], judging: [80, 100] } as const;

function inPaperOrder(figures: Judged[], papers: readonly PaperText[]): Judged[] {
  const files = new Map(papers.map(({ name }, at) => [name, at]));
  return figures.sort(({ reading: { place: a } }, { reading: { place: b } }) => {
    const byFile = a.file === b.file ? 0 : (files.get(a.file) ?? 0) - (files.get(b.file) ?? 0);
    return byFile || a.page - b.page || a.line - b.line || a.column - b.column;
  });
}

function footingRemark({ sums, failing }: Footing): string {
  const footed = `Sums footed on the papers: ${withCommas(sums)}.`;
  const [first] = failing;
  if (!first) return `${footed} All hold.`;
  const where = `The first is at ${placeText(first.reading.place)}: ${describe(first)}.`;
  return `${footed} Not holding: ${withCommas(failing.length)}, which a missing row or page can also cause. ${where}`;
}

export async function auditPapers(
  { papers, inputs, volume, corrections = {} }: PapersToAudit,
  host: PaperHost,
): Promise<AuditResult> {
  const during = (stage: keyof typeof STAGES) => async (done: number, total: number) => {
    const [from, to] = STAGES[stage];
    await host.progress?.(from + Math.floor(((to - from) * done) / Math.max(1, total)), 100);
  };

  const printings = printingsOf(papers, corrections);
  const reports: PaperReport[] = [];
  for (const [done, printing] of printings.entries()) {
    await during('reading')(done, printings.length);
    const report = readReport(printing);
    if (report.blocks.length + report.strays.length > 0) reports.push(report);
  }
  if (reports.length === 0)
    throw new JobError(papers.map(({ name }) => ({ file: name, reason: messages.noFigures() })));

  const registers = reports.flatMap(({ register }) => register ?? []);
  const calculation = await calculateWithPaper(inputs, registers, { ...host, volume, progress: during('calculating') });
  const ofBatches = reports.filter(({ printing: { report } }) => report !== undefined && report !== 'recap');
  const supplied = chooseBatches(ofBatches, calculation.batches);
  const others = ofBatches.filter((paper) => !supplied.has(paper));
  const rebuilt = await rebuildMissing(others, calculation, {
    corrections: corrections.assumptions,
    progress: during('rebuilding'),
  });

  const remarks = [...calculation.notices, ...rebuilt.remarks];
  const judged: JudgedPaper[] = [];
  const choiceOf = (paper: PaperReport): ReturnType<typeof supplied.get> =>
    supplied.get(paper) ?? rebuilt.choices.get(paper);
  for (const [done, paper] of reports.entries()) {
    await during('judging')(done, reports.length);
    const { report } = paper.printing;
    const { batch, remark } = choiceOf(paper) ?? {};
    const calculated =
      batch && report
        ? counterpartIn(batch, report, paper)
        : counterpartOfBalances(paper, calculation, [...calculation.batches, ...rebuilt.batches]);
    const isRebuilt = batch?.isRebuilt ?? (calculated !== undefined && rebuilt.batches.length > 0);
    const fromPaper = { origins: rebuilt.origins, isPartial: batch !== undefined && rebuilt.partial.has(batch) };
    const lacksAccounts =
      isRebuilt && report?.startsWith('journal') === true && !calculation.known?.master.company.accounts.cash;
    const each = judgePaper({ paper, batch, isRebuilt, lacksAccounts }, calculated, isRebuilt ? fromPaper : undefined);
    judged.push(each);
    remarks.push(...(remark ? [`${paperName(paper)} ${remark}.`] : []), ...each.remarks);
    if (batch && paper.register) remarks.push(...doubtfulHours(paper, batch, calculation.notices));
  }

  const figures = inPaperOrder(
    gathered(judged, (each) => each.figures),
    papers,
  );
  const ofOneBatch = groupBy(ofBatches, (paper) => choiceOf(paper)?.batch ?? paper.printing.facts.batch ?? paper);
  const sums = [...gathered(judged, (each) => each.sums), ...gathered([...ofOneBatch.values()], sumsAcross)];
  const footing = applyFooting(sums, new Map(figures.map((each) => [each.reading, each])));
  groupUnderCauses(figures, describe);
  const { applied, passedOver } = noteCorrections(corrections, figures, rebuilt.assumptions);
  return {
    figures: figures.map(auditedFigure),
    findings: findingsOf(figures),
    assumptions: rebuilt.assumptions,
    corrections: applied,
    remarks: [...remarks, ...(footing.sums > 0 ? [footingRemark(footing)] : []), ...passedOver],
    rebuilt: rebuilt.job,
  };
}
