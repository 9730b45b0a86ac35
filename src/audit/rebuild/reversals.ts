// A reversal negates a posted check. If that check is on no register, a batch of our own has to post it first.
import { yearOf } from '../../common/dates.ts';
import { sortBy } from '../../common/lists.ts';
import type { PaperRegister } from '../paper.ts';
import type { Dated, Slip } from './draft.ts';
import type { Notes } from './notes.ts';

export interface Register {
  readonly dated: Dated;
  readonly slips: Slip[];
}

const standInFor = (reversal: Slip): Slip => ({ ...reversal, kind: 'regular', keyed: new Map() });

function standInBatch(batch: number, next: Dated): Register {
  const paper: PaperRegister = { ...next.paper, session: undefined, checks: [], departments: [], voided: [] };
  return { dated: { ...next, paper, batch, isSuperseded: false, isStandIn: true }, slips: [] };
}

/** An unused batch number before the reversal in its year, or else a stand-in batch that does not pay this employee. */
function roomFor(reversal: Slip, earlier: readonly Register[], all: Register[]): Register | undefined {
  const used = new Set(all.map(({ dated }) => dated.batch));
  const next = earlier.findLast(({ dated }) => dated.batch > 1 && !used.has(dated.batch - 1));
  if (!next)
    return earlier.find(
      ({ dated, slips }) => dated.isStandIn && slips.every(({ employee }) => employee !== reversal.employee),
    );
  const register = standInBatch(next.dated.batch - 1, next.dated);
  all.push(register);
  return register;
}

const hasSameNet = (check: Slip, reversal: Slip): boolean =>
  Boolean(check.paper.net?.value && reversal.paper.net?.value?.negated().equals(check.paper.net.value));

/** Sets what each reversal undoes. One that can undo nothing is left out. */
export function withOriginals(registers: readonly Register[], notes: Notes): Register[] {
  const all = [...registers];
  for (const { dated, slips } of registers) {
    for (const reversal of slips.filter(({ kind }) => kind === 'reversal')) {
      const { number, employee } = reversal;
      const ofYear = sortBy(all, (each) => each.dated.batch).filter(
        (each) => each.dated.batch <= dated.batch && yearOf(each.dated.checkDate) === yearOf(dated.checkDate),
      );
      const posted = ofYear
        .filter((each) => each.dated.batch < dated.batch && !each.dated.isSuperseded)
        .flatMap((each) => each.slips.filter(({ kind }) => kind !== 'reversal'));
      const own = posted.filter((check) => check.employee === employee);
      const isFree = number !== undefined && !posted.some((check) => check.number === number);
      const room = isFree ? roomFor(reversal, ofYear, all) : undefined;
      if (room) {
        room.slips.push((reversal.undoes = standInFor(reversal)));
        notes.assume({
          id: `reversal.${dated.batch}.${number ?? 0}`,
          words: `Check ${number ?? 0}, which batch ${dated.batch} reverses, is on no register. It is made from its reversal, and posted in a batch ${room.dated.batch} that prints no register.`,
        });
        continue;
      }
      // A register's numbers are provisional, so the check may have been printed on another form.
      reversal.undoes =
        own.find((check) => check.number === number) ?? own.findLast((check) => hasSameNet(check, reversal));
      if (reversal.undoes) continue;
      slips.splice(slips.indexOf(reversal), 1);
      notes.remark(
        `Batch ${dated.batch} reverses check ${number ?? 'with no number'} of employee ${employee}, which no earlier batch can have paid. The reversal is left out.`,
      );
    }
  }
  return sortBy(all, ({ dated }) => dated.batch);
}
