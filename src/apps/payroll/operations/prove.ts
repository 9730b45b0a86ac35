// Proves a volume's books: each batch foots, the balances follow from the history, and the numbers are all there.
import { yearOf } from '../../../common/dates.ts';
import { groupBy, sortBy } from '../../../common/lists.ts';
import { add, fixed, subtract, sum, sumOf, type Decimal } from '../../../common/money.ts';
import { counted } from '../../../common/text.ts';
import { BalanceSheet } from '../calc/balance-figures.ts';
import { accountTotals } from '../calc/distribution.ts';
import { postedBatches, summaryOf } from '../files/history.ts';
import { CHECK_NUMBERS, MOVED, OPENING, YEARS } from '../files/layouts.ts';
import type { PayrollFiles } from '../files/payroll-files.ts';
import { journalName, type PostedBatch } from '../model/batch.ts';
import { deductionsOf, isBenefit, taxOf } from '../model/check.ts';
import { issuedChecks } from '../model/issued.ts';
import type { BatchSummary, MovedBatch, NumberRun } from '../model/ledgers.ts';
import { numberRuns } from './check-numbers.ts';
import { numbersUsedBy } from './post.ts';
import { YearSources, editLines, formFaults } from './prove-forms.ts';

export interface Proof {
  /** What was looked at, and gaps that have a reason. */
  readonly notes: string[];
  readonly faults: string[];
}

function footingFaults(posted: PostedBatch): string[] {
  const { run } = posted;
  const differs = (what: string, stated: Decimal, worked: Decimal): string[] =>
    stated.equals(worked)
      ? []
      : [`Batch ${run.batch}: ${what} is ${fixed(stated)}, but its parts come to ${fixed(worked)}`];
  const totals = accountTotals(run);
  const checks = issuedChecks(posted).flatMap((check) => {
    const { gross, eic, fit, fica } = check.amounts;
    const whose = `the check of employee ${check.payee.number}`;
    const paid = add(
      sumOf(check.earnings, ({ type, amount }) => (type === 'tips' ? undefined : amount)),
      sumOf(check.items, (item) => (isBenefit(item) ? item.taken : undefined)),
    );
    const taken = sum(fit, fica, taxOf(check, 'state', 'sdi', 'local'), deductionsOf(check));
    return [
      ...differs(`the gross of ${whose}`, gross, paid),
      ...differs(`the net of ${whose}`, check.net, subtract(sum(gross, eic, check.carried), taken)),
    ];
  });
  return [
    ...checks,
    ...differs(
      "the journal's debit total",
      sumOf(totals, ({ debit }) => debit),
      sumOf(totals, ({ credit }) => credit),
    ),
  ];
}

type Link = Pick<MovedBatch, 'batch' | 'journal' | 'follows'>;

function proveSequence({ control }: PayrollFiles, links: readonly Link[], { notes, faults }: Proof): void {
  const ordered = sortBy(links, ({ batch }) => batch);
  ordered.forEach(({ batch, journal, follows }, index) => {
    const before = ordered[index - 1];
    if (before?.batch === batch) faults.push(`Batch ${batch} is there twice`);
    else if (follows !== before?.batch)
      faults.push(`Batch ${batch} was posted after batch ${follows ?? '(none)'}, which is not the one before it here`);
    else if (before && journal <= before.journal)
      faults.push(`Journal ${journalName(journal)} of batch ${batch} repeats or goes back`);
    else if (before && (batch > before.batch + 1 || journal > before.journal + 1)) {
      notes.push(
        `Batch ${batch}, journal ${journalName(journal)}, follows batch ${before.batch}, journal ${journalName(before.journal)}: the company record was changed to skip the numbers between`,
      );
    }
  });
  if (ordered.at(-1)?.batch !== control.lastBatch)
    faults.push(`The last batch posted was ${control.lastBatch ?? '(none)'}, and it is not here`);
}

const span = (first: number, last: number): string =>
  first === last ? `check number ${first}` : `check numbers ${first} to ${last}`;

/** A payoff check is written from another book, so it leaves no gap on either side. */
function checkNumberFaults(runs: readonly NumberRun[], isPayoff: (run: NumberRun) => boolean): string[] {
  return [...groupBy(runs, ({ year }) => year)].flatMap(([year, ofYear]) => {
    const inOrder = (reversals: boolean): NumberRun[] =>
      sortBy(
        ofYear.filter(({ use }) => (use === 'reversed') === reversals),
        ({ first }) => first,
      );
    const used = inOrder(false);
    const printed = used.filter((run) => !isPayoff(run));
    const [lowest, highest] = [printed[0]?.first ?? 0, printed.at(-1)?.last ?? 0];
    return [used, inOrder(true)].flatMap((list) =>
      list.flatMap(({ first, batch }, index) => {
        const before = list[index - 1];
        if (before && first <= before.last)
          return [
            `${year}: ${span(first, first)} is ${list === used ? 'used' : 'reversed'} in batch ${before.batch} and again in batch ${batch}`,
          ];
        const isGap = before && list === used && first > before.last + 1 && first > lowest && before.last < highest;
        return isGap ? [`${year}: nothing accounts for ${span(before.last + 1, first - 1)}`] : [];
      }),
    );
  });
}

/** Whatever years they were given to, and so however they were split into runs. */
const numbersText = (runs: readonly NumberRun[]): string =>
  runs
    .flatMap(({ use, first, last }) =>
      Array.from({ length: last - first + 1 }, (_, index) => `${use} ${first + index}`),
    )
    .sort()
    .join();

const payoffsIn = (batch: number, { checks }: BatchSummary): string[] =>
  checks.flatMap(({ use, number }) => (use === 'payoff' ? `${batch} ${number ?? ''}` : []));

function proveCheckNumbers(files: PayrollFiles, payoffs: ReadonlySet<string>, { notes, faults }: Proof): void {
  const posted = files.read(CHECK_NUMBERS);
  const isPayoff = ({ batch, first, last }: NumberRun): boolean =>
    payoffs.has(`${batch} ${first}`) && payoffs.has(`${batch} ${last}`);
  // Blank forms that were spoiled in a gap account for it at once, though they are posted with the next batch.
  const waiting = [
    ...groupBy(
      files.batch.forms.filter(({ use }) => use === 'void'),
      ({ date }) => yearOf(date),
    ),
  ]
    .flatMap(([year, forms]) =>
      numberRuns(
        { year, batch: files.master.company.nextBatch, use: 'void' },
        forms.map(({ number }) => number),
      ),
    )
    .filter(({ year, first }) => posted.some((run) => run.year === year && run.first > first && !isPayoff(run)));
  const runs = [...posted, ...waiting];
  const unknown = new Set(files.read(MOVED).flatMap(({ batch, summary }) => (summary ? [] : batch)));
  const mayBePayoff = (run: NumberRun): boolean => isPayoff(run) || (unknown.has(run.batch) && run.use === 'paid');
  const certain = new Set(checkNumberFaults(runs, mayBePayoff));
  for (const fault of checkNumberFaults(runs, isPayoff)) {
    if (certain.has(fault)) faults.push(fault);
    else notes.push(`${fault}, unless a batch that was moved in format 1 has a payoff check beside them`);
  }
}

function balanceFaults({ master }: PayrollFiles, sources: YearSources): string[] {
  const sheet = new BalanceSheet();
  for (const entry of sources.entries) sheet.enter(entry);
  for (const employee of master.employees) sheet.enterStanding(employee, -1);
  return sheet.entries.map(
    ({ employee, balance, amount }) =>
      `Employee ${employee}: ${balance} is ${fixed(amount.abs())} ${amount.isNegative() ? 'more' : 'less'} than its opening balance plus history`,
  );
}

export function proveBooks(files: PayrollFiles): Proof {
  const { master, control } = files;
  const proof: Proof = { notes: [], faults: [] };
  const moved = files.read(MOVED);
  const recorded = groupBy(files.read(CHECK_NUMBERS), ({ batch }) => batch);
  const links: Link[] = [...moved];
  const payoffs = moved.map(({ batch, summary }) => (summary ? payoffsIn(batch, summary) : []));
  const open = new YearSources();
  const closed = new Map(files.read(YEARS).map(({ year }) => [year, new YearSources()]));
  let checks = 0;

  for (const posted of postedBatches(files)) {
    const { run, journal, follows } = posted;
    links.push({ batch: run.batch, journal, follows });
    for (const fault of footingFaults(posted)) proof.faults.push(fault);
    if (numbersText(numbersUsedBy(posted)) !== numbersText(recorded.get(run.batch) ?? []))
      proof.faults.push(`Batch ${run.batch}: its check numbers are not those in the file of numbers used`);
    payoffs.push(payoffsIn(run.batch, summaryOf(posted)));
    const sources = run.batch > (control.lastBatchOfOldYear ?? 0) ? open : closed.get(yearOf(run.checkDate));
    for (const check of run.checks) sources?.enterCheck(check);
    checks += run.checks.length;
  }
  proof.notes.push(
    `${master.company.name}: ${counted(master.employees.length, 'employee')}, ${counted(checks, 'check')} in ${counted(links.length - moved.length, 'posted batch')}`,
  );
  for (const [volume, batches] of groupBy(moved, (each) => each.volume))
    proof.notes.push(
      `Batches ${batches[0]?.batch ?? ''} to ${batches.at(-1)?.batch ?? ''} were moved to volume ${volume}, and count here by their sums`,
    );

  for (const entry of files.read(OPENING)) (entry.closedYear ? closed.get(entry.closedYear) : open)?.enter(entry);
  for (const fault of balanceFaults(files, open)) proof.faults.push(fault);
  const { openQuarter } = master.company;
  for (const year of [...files.read(YEARS), ...(openQuarter ? [{ ...master, year: yearOf(openQuarter) }] : [])]) {
    const sources = closed.get(year.year) ?? open;
    for (const line of editLines(year.year, sources)) proof.notes.push(line);
    for (const fault of formFaults(year, sources)) proof.faults.push(fault);
  }
  proveSequence(files, links, proof);
  proveCheckNumbers(files, new Set(payoffs.flat()), proof);
  return proof;
}
