// Reads a register. It knows nothing of the company, so that one can be rebuilt from what it gives.
import { WARNINGS } from '../../apps/payroll/messages/batch.ts';
import type { Warning } from '../../apps/payroll/model/check.ts';
import { FICA_CODE, FIT_CODE } from '../../apps/payroll/model/tax.ts';
import { KIND_NAMES, REGISTER_LABELS } from '../../apps/payroll/reports/register.ts';
import { fromKeys, keysOf } from '../../common/lists.ts';
import type { PaperCheck, PaperDepartment, PaperEarning, PaperItem, PaperRegister } from '../paper.ts';
import type { Body } from './body.ts';
import { Labels, likeness, skeleton } from './likeness.ts';
import { readRegisterLine, type Payee, type RegisterLine } from './register-line.ts';
import { RegisterTotals } from './register-totals.ts';
import { textOf, wholeNumber, type Line } from './tokens.ts';

type OpenCheck = { -readonly [Key in keyof PaperCheck]: PaperCheck[Key] } & {
  earnings: PaperEarning[];
  benefits: PaperItem[];
  taken: PaperItem[];
  warnings: Warning[];
  notTaken: PaperCheck['notTaken'][number][];
};

export const CHECK_KINDS = new Labels(KIND_NAMES);
const WARNING_TEXTS = new Labels(fromKeys(keysOf(WARNINGS), (warning) => WARNINGS[warning].text));
const NOT_TAKEN = new Labels({ notTaken: REGISTER_LABELS.notTaken });
const VOIDED = new Labels({ voided: REGISTER_LABELS.voided });

/** Each code is compared with each. */
const MOST_DEPARTMENTS = 200;

class Checks {
  readonly all: OpenCheck[] = [];
  private open: OpenCheck | undefined;

  /** The open check runs no further. */
  close(): void {
    this.open = undefined;
  }

  read(whole: Line, figures: number): void {
    const line = this.withoutNotes(whole, figures);
    if (line.tokens.length === 0) return;
    const last = this.all.at(-1)?.number;
    const read = readRegisterLine(line, last === undefined ? undefined : last + 1);
    const { payee, earnings, benefit, taken, totals } = read;
    if (!payee && !benefit && earnings.length + taken.length + Object.keys(totals).length === 0) return;
    const check = this.open && this.continues(this.open, read) ? this.open : this.start(payee);
    check.earnings.push(...earnings);
    check.taken.push(...taken);
    if (benefit) check.benefits.push(benefit);
    Object.assign(check, totals);
  }

  private start(payee: Payee | undefined): OpenCheck {
    this.open = { kind: 'regular', ...payee, earnings: [], benefits: [], taken: [], warnings: [], notTaken: [] };
    this.all.push(this.open);
    return this.open;
  }

  /** Where the line that names an employee is lost, what cannot belong to the open check starts one with no name. */
  private continues(open: OpenCheck, { payee, earnings, benefit, taken, totals }: RegisterLine): boolean {
    const isTotalled = (open.gross ?? open.totalTaken ?? open.net) !== undefined;
    // IBM's own register names the employee again when a check runs over a page.
    if (payee)
      return (
        !isTotalled && payee.number !== undefined && payee.number === open.number && payee.employee === open.employee
      );
    if (!isTotalled) {
      const federal = taken.filter(({ code }) => code === FIT_CODE || code === FICA_CODE);
      return !federal.some(({ code }) => open.taken.some((each) => each.code === code));
    }
    const onlyTips = earnings.every(({ type }) => type === 'tips') && taken.length === 0 && !benefit;
    return (
      onlyTips && !totals.gross && !(totals.totalTaken && (open.totalTaken ?? open.net)) && !(totals.net && open.net)
    );
  }

  /** Takes what stands under the employee's name: the kind of check, a warning, or what was not taken. */
  private withoutNotes(line: Line, figures: number): Line {
    const { open } = this;
    const { tokens } = line;
    if (!open) return line;
    const front = textOf(tokens.slice(0, 2));
    const kind = open.gross ? undefined : CHECK_KINDS.of(front);
    if (kind) {
      open.kind = kind;
      return { ...line, tokens: tokens.slice(2) };
    }
    const amount = tokens.at(-1);
    if (figures === 1 && amount?.isFigure && NOT_TAKEN.of(front)) {
      open.notTaken.push({ name: textOf(tokens.slice(2, -1)), amount });
      return { ...line, tokens: [] };
    }
    const warning =
      figures === 0 || line.text.includes('*') ? WARNING_TEXTS.within(line.text.slice(0, 200)) : undefined;
    if (warning) open.warnings.push(warning);
    return warning && figures === 0 ? { ...line, tokens: [] } : line;
  }
}

/** A whole register lists every department in which hours were worked, so a code that it does not list is misread. */
function mendDepartments(checks: readonly OpenCheck[], departments: readonly PaperDepartment[]): void {
  const listed = departments.flatMap(({ code }) => code ?? []);
  if (listed.length < departments.length || listed.length > MOST_DEPARTMENTS) return;
  const worked = checks.flatMap(({ earnings }) =>
    earnings.flatMap(({ hours, department }) => (hours && department) ?? []),
  );
  const mended = new Map<string | undefined, string>();
  for (const code of new Set(worked)) {
    const [only, other] = listed.filter((each) => likeness(skeleton(each), skeleton(code)) >= 0.6);
    if (only !== undefined && other === undefined) mended.set(code, only);
  }
  for (const check of checks) {
    check.home = mended.get(check.home) ?? check.home;
    for (const earning of check.earnings)
      Object.assign(earning, { department: mended.get(earning.department) ?? earning.department });
  }
}

export function readRegister(body: Body): PaperRegister {
  const checks = new Checks();
  const totals = new RegisterTotals();
  let hasGap = false;
  let voided: number[] | undefined;
  for (const line of body.lines()) {
    const figures = line.tokens.filter(({ isFigure }) => isFigure).length;
    if (line.afterGap) checks.close();
    hasGap ||= line.afterGap;
    if (line.tokens.some(({ places }) => places === 3) && figures < 6) totals.leave();
    if (totals.hasBegun && figures === 0 && (voided ?? VOIDED.within(line.text))) {
      voided ??= [];
      for (const text of line.text.split(/[\s,:]+/)) voided.push(wholeNumber({ text }) ?? 0);
      continue;
    }
    // OCR may run the last check's total into the title of the departments.
    const wasAmongChecks = !totals.hasBegun;
    totals.notice(line, figures);
    if (!totals.hasBegun || (wasAmongChecks && figures === 1)) checks.read(line, figures);
    else totals.read(line);
  }
  if (!hasGap && totals.summary.hours.total) mendDepartments(checks.all, totals.departments);
  const { company, date, time, batch, session, periodEnding, checkDate } = body.printing.facts;
  return {
    company,
    printedAt: date && time && `${date}T${time}`,
    batch,
    session,
    periodEnding,
    checkDate,
    checks: checks.all,
    departments: totals.departments,
    summary: totals.summary,
    counts: totals.counts,
    voided: (voided ?? []).filter((number) => number > 0),
  };
}
