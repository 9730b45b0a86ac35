// Writes each period's steps: the closes, the changes, the lines, the register, the checks and the posting.
import type { PayRun } from '../../apps/payroll/model/batch.ts';
import type { Check } from '../../apps/payroll/model/check.ts';
import { FREQUENCIES, type Frequency } from '../../apps/payroll/model/fields.ts';
import { issuedChecks } from '../../apps/payroll/model/issued.ts';
import type { MasterFiles } from '../../apps/payroll/model/master.ts';
import { FICA_CODE } from '../../apps/payroll/model/tax.ts';
import { UsedNumbers } from '../../apps/payroll/operations/check-numbers.ts';
import { quarterOf, yearOf } from '../../common/dates.ts';
import { gathered, groupBy, sortBy } from '../../common/lists.ts';
import { fixed, isAboveZero, subtract } from '../../common/money.ts';
import type { Refusal } from '../../common/refusal.ts';
import type { PaperCheck, PaperRegister } from '../paper.ts';
import type { Kinds } from './codes.ts';
import { isAutomaticSalary, rowFor, slipsOf, type Period, type Slip } from './draft.ts';
import { stepFor, visitsOf } from './entry.ts';
import { someOf, type Notes } from './notes.ts';
import { Script, type Data, type Step } from './script.ts';
import { commonest } from './search.ts';
import { Updates } from './updates.ts';

function frequenciesDue({ paydays }: Period): Frequency[] {
  const due = paydays.filter(
    ({ regular, employee }) => employee.payType !== 'H' && regular?.earnings.some(isAutomaticSalary),
  );
  return FREQUENCIES.filter((frequency) => due.some(({ employee }) => employee.frequency === frequency));
}

function withheldOn(slip: Slip): Data[] {
  return [...slip.keyed].map(([code, amount]) => {
    const unpaid = subtract(rowFor(slip, code)?.due ?? amount, amount);
    const onTips = code === FICA_CODE && isAboveZero(unpaid) ? fixed(unpaid) : undefined;
    return { employee: slip.employee, code, amount: fixed(amount), onTips };
  });
}

/** Runs of consecutive numbers. */
function inRuns<Item>(items: readonly Item[], numberOf: (item: Item) => number): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const open = runs.at(-1);
    if (open && numberOf(open[0]) + open.length === numberOf(item)) open.push(item);
    else runs.push([item]);
  }
  return runs;
}

export class Writer {
  readonly runs = new Map<PaperRegister, PayRun>();
  readonly checks = new Map<PaperCheck, Check>();
  readonly script: Script;
  private readonly updates: Updates;
  private readonly postedAs = new Map<Slip | undefined, number | undefined>();

  constructor(
    private readonly first: Period,
    kinds: Kinds,
    supplied: MasterFiles | undefined,
    private readonly notes: Notes,
  ) {
    this.script = new Script(first.printedAt);
    this.updates = new Updates(this.script.files, kinds, supplied, notes);
  }

  private report({ batch }: Period, refusals: readonly Refusal[]): void {
    for (const { reason } of refusals)
      this.notes.remark(`Batch ${batch} could not be rebuilt in full: ${reason.text}.`);
  }

  /** Runs as much of the step as is accepted, and says what was not. */
  private async run(period: Period, step: Step): Promise<boolean> {
    const { hasRun, refusals } = await this.script.attemptWithout(step);
    this.report(period, refusals);
    return hasRun;
  }

  private async closeUpTo(period: Period): Promise<void> {
    const { checkDate } = period;
    for (let isClosing = true; isClosing;) {
      const open = this.script.files.master.company.openQuarter ?? quarterOf(checkDate);
      const closed = yearOf(open) < yearOf(checkDate) ? 'year' : 'quarter';
      isClosing = open < quarterOf(checkDate) && (await this.run(period, { do: 'close', period: closed }));
    }
  }

  /** Takes out what an earlier register of the batch left. */
  private async clear(period: Period): Promise<void> {
    const { lines, specials } = this.script.files.batch;
    if (lines.length > 0) await this.run(period, { do: 'enter', delete: lines.map(({ line }) => line) });
    if (specials.length > 0) await this.run(period, { do: 'delete', specials: specials.map((_, at) => at + 1) });
  }

  /** Voids the forms that the register lists as void, unless printing it again is about to. */
  private async spoil(period: Period): Promise<void> {
    const { forms } = this.script.files.batch;
    const blank = period.paper.voided.filter((number) => !forms.some((form) => form.number === number));
    for (const run of inRuns(blank, Number))
      await this.run(period, { do: 'void-blank', first: run[0], last: run.at(-1) });
  }

  /** Gives the special checks that were accepted, in the order keyed. */
  private async enter(period: Period): Promise<Slip[]> {
    const { visits, isAsPrinted } = visitsOf(period);
    if (!isAsPrinted)
      this.notes.remark(`Some line numbers of batch ${period.batch} cannot be read, so its lines are numbered afresh.`);
    const specials: Slip[] = [];
    for (const visit of visits) {
      const { firstLine: nextLine, special } = visit;
      if (nextLine && nextLine !== this.script.files.batch.lastLine + 1)
        await this.script.attempt({ do: 'counters', nextLine });
      if ((await this.run(period, stepFor(visit, period, this.postedAs.get(special?.undoes)))) && special)
        specials.push(special);
    }
    const { session } = period.paper;
    if (session !== undefined && session !== this.script.files.batch.session)
      await this.run(period, { do: 'counters', session });
    return specials;
  }

  /** Prints the register. Checks whose numbers do not run on are given their forms first, as they once were. */
  private async register(
    period: Period,
    specials: readonly Slip[],
    frequencies: readonly Frequency[],
  ): Promise<boolean> {
    const { periodEnding, checkDate, cycle } = period;
    const regular = slipsOf(period).filter(
      ({ kind, lines, earnings }) => kind === 'regular' && (lines.length > 0 || earnings.some(isAutomaticSalary)),
    );
    const keyed = gathered(regular, withheldOn);
    const request = { periodEnding, checkDate, cycle, frequencies, withheld: keyed.length > 0 ? keyed : undefined };
    const toPrint = [...specials.filter(({ kind }) => kind === 'manual'), ...regular].filter(
      ({ number, paper }) => number !== undefined || period.company.checkForm === 'ibm' || !paper.net?.value?.isZero(),
    );
    const spare = (): number => new UsedNumbers(this.script.files, yearOf(checkDate)).highest + 1;
    const firsts = toPrint.flatMap(({ number }, at) => (number === undefined ? [] : [number - at]));
    const printing = period.isStandIn ? 'calculate' : 'register';
    const firstCheck = commonest(firsts) ?? spare();
    const runsOn = firsts.every((first) => first === firstCheck);
    if (runsOn && !(await this.script.attempt({ do: printing, ...request, firstCheck }))) return true;

    const numbered = toPrint.filter(({ number }) => number !== undefined);
    if (!runsOn && (await this.run(period, { do: 'calculate', ...request, firstCheck: spare() }))) {
      for (const run of inRuns(numbered, ({ number = 0 }) => number)) {
        const employees = [...new Set(run.map(({ employee }) => employee))];
        await this.script.attempt({ do: 'checks', firstCheck: run[0].number, employees });
      }
    }
    const { hasRun, refusals } = await this.script.attemptWithout({
      do: printing,
      ...request,
      firstCheck: runsOn ? firstCheck : spare(),
    });
    if (hasRun || refusals.at(-1)?.path[0] !== 'firstCheck') this.report(period, refusals);
    else return this.run(period, { do: printing, ...request, firstCheck: spare() });
    return hasRun;
  }

  private keep(period: Period, run: PayRun, specials: readonly Slip[]): Map<Slip, number> {
    const regular = groupBy([...run.checks.entries()].slice(specials.length), ([, check]) => check.payee.number);
    const places = new Map<Slip, number>();
    const renumbered: number[] = [];
    for (const slip of slipsOf(period)) {
      const place = slip.kind === 'regular' ? regular.get(slip.employee)?.[0]?.[0] : specials.indexOf(slip);
      const check = run.checks[place ?? -1];
      if (!check) continue;
      places.set(slip, place ?? -1);
      if (!period.isStandIn) this.checks.set(slip.paper, check);
      if (slip.number !== undefined && slip.number !== check.number) renumbered.push(slip.number);
    }
    if (!period.isStandIn) this.runs.set(period.paper, run);
    if (renumbered.length > 0)
      this.notes.remark(
        `In batch ${period.batch} the job cannot use these check numbers, and uses others: ${someOf(sortBy(renumbered, Number))}.`,
      );
    return places;
  }

  private async post(period: Period, run: PayRun, places: ReadonlyMap<Slip, number>): Promise<void> {
    const spare = new UsedNumbers(this.script.files, yearOf(period.checkDate)).highest + 1;
    if (await this.script.attempt({ do: 'checks' })) await this.run(period, { do: 'checks', firstCheck: spare });
    const issued = issuedChecks({ run, forms: this.script.files.batch.forms });
    if (await this.run(period, { do: 'post' }))
      for (const [slip, place] of places) this.postedAs.set(slip, issued[place]?.number);
  }

  async write(period: Period): Promise<void> {
    const isFirst = period === this.first;
    const due = frequenciesDue(period);
    const update = async (data: Record<string, unknown>): Promise<unknown> =>
      Object.keys(data).length > 0 && this.run(period, { do: 'update', ...data });
    if (isFirst) await update(this.updates.opening(period));
    else {
      await this.run(period, { do: 'clock', at: period.printedAt });
      await this.clear(period);
      await this.closeUpTo(period);
    }
    await update(this.updates.for(period, due));
    if (isFirst) await this.run(period, { do: 'clock', at: period.printedAt });
    await this.spoil(period);
    const specials = await this.enter(period);
    const run = (await this.register(period, specials, due)) ? this.script.files.run : undefined;
    if (!run) return;
    const places = this.keep(period, run, specials);
    if (!period.isSuperseded) await this.post(period, run, places);
  }
}
