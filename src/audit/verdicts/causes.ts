// Differences that follow from another by a rule of pay, where the paper has no sum to show it.
import { groupBy } from '../../common/lists.ts';
import { differenceOf, type Judged } from './judged.ts';

export function rootOf(judged: Judged): Judged {
  let root = judged;
  while (root.cause) root = root.cause;
  return root;
}

/** Never in a circle. */
export function follow(judged: Judged, cause: Judged | undefined): void {
  if (cause && !judged.cause && rootOf(cause) !== judged) judged.cause = cause;
}

/** A check that really had another gross had other taxes, too. */
function taxesFollowGross(differing: readonly Judged[]): void {
  for (const figures of groupBy(differing, ({ whose }) => whose).values()) {
    const gross = figures.find(
      ({ whose, topic, side }) => whose?.kind === 'check' && /^gross$/i.test(topic ?? '') && side === 'paper',
    );
    for (const each of figures)
      if (gross && each.side === 'paper' && !/^gross$/i.test(each.topic ?? '')) follow(each, gross);
  }
}

/** A balance or a total that is out by just what a check's figure is, where the paper bears that figure out. */
function balancesFollowChecks(differing: readonly Judged[]): void {
  const amountOf = (judged: Judged): string => differenceOf(judged)?.abs().toFixed() ?? '';
  const real = differing.filter((each) => each.whose?.kind === 'check' && each.side === 'paper');
  const ofAnyone = groupBy(real, amountOf);
  const ofEmployee = groupBy(real, (each) => `${each.whose?.employee} ${amountOf(each)}`);
  for (const each of differing) {
    const { whose, side, setting } = each;
    if (side === 'calculation' || amountOf(each) === '') continue;
    const causes =
      whose?.employee === undefined
        ? ofAnyone.get(amountOf(each))
        : ofEmployee.get(`${whose.employee} ${amountOf(each)}`);
    const [cause] = causes ?? [];
    // One check's difference never follows from another's on a register: each was calculated by itself.
    const isOwnCheck = whose?.kind === 'check' && (setting.paper.register !== undefined || cause?.setting === setting);
    if (!isOwnCheck) follow(each, cause);
  }
}

/** Two figures that each stand where the other should. */
function noteSwaps(differing: readonly Judged[], describe: (judged: Judged) => string): void {
  const misplaced = differing.filter(({ cause, side }) => !cause && side !== 'paper');
  const byValues = groupBy(
    misplaced,
    ({ reading, calculated }) => `${reading.value?.toFixed()} ${calculated?.toFixed()}`,
  );
  for (const each of misplaced) {
    const [other, ...more] = byValues.get(`${each.calculated?.toFixed()} ${each.reading.value?.toFixed()}`) ?? [];
    if (other && more.length === 0) each.notes.push(`It seems to have changed places with ${describe(other)}.`);
  }
}

export function groupUnderCauses(figures: readonly Judged[], describe: (judged: Judged) => string): void {
  const differing = figures.filter(({ verdict }) => verdict === 'differs');
  taxesFollowGross(differing);
  balancesFollowChecks(differing);
  noteSwaps(differing, describe);
}
