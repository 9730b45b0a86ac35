// What is wrong with a learner's books, in the words of payroll. Only the books count, and not the keys that led to them.
import type { CalculatedBatch, PrintedForm } from '../../apps/payroll/model/batch.ts';
import { issuedChecks } from '../../apps/payroll/model/issued.ts';
import { counted } from '../../common/text.ts';
import { STAGES, calculatedBatches, type Books, type Stage } from './books.ts';
import { lineFaults, payFaults } from './pay.ts';
import { balanceFaults, recordFaults } from './records.ts';

const STILL_TO_DO: Readonly<Record<Exclude<Stage, 'empty'>, string>> = {
  keyed: 'needs a register, which calculates its pay',
  registered: 'has checks that are not printed yet',
  printed: 'is not posted yet',
};

function stageFaults({ stage, master, posted }: Books, right: Books): string[] {
  const { nextBatch } = master.company;
  if (stage === 'empty')
    return right.stage !== 'empty' && posted.length > right.posted.length
      ? [`Batch ${nextBatch - 1} is posted, and the task stops before that.`]
      : [];
  const isBehind = right.stage === 'empty' || STAGES.indexOf(stage) < STAGES.indexOf(right.stage);
  return isBehind ? [`Batch ${nextBatch} ${STILL_TO_DO[stage]}.`] : [];
}

const formsOf = ({ posted, batch }: Books): PrintedForm[] => [...posted.flatMap(({ forms }) => forms), ...batch.forms];

/** Later numbers depend on how many forms were spoiled on the way. */
function firstNumber(batches: readonly CalculatedBatch[]): number | undefined {
  const numbers = batches.flatMap((batch) => [
    ...batch.forms.map(({ number }) => number),
    ...issuedChecks(batch).flatMap(({ kind, number }) => (kind === 'reversal' ? [] : (number ?? []))),
  ]);
  return numbers.length > 0 ? numbers.reduce((least, number) => Math.min(least, number)) : undefined;
}

function formFaults(got: Books, right: Books, start: Books | undefined): string[] {
  const [first, rightFirst] = [got, right].map((books) => firstNumber(calculatedBatches(books)));
  const isMisnumbered = first !== undefined && rightFirst !== undefined && first !== rightFirst;
  const voided = new Set(formsOf(got).flatMap(({ use, number }) => (use === 'void' ? number : [])));
  const printedAtStart = new Set(start?.batch.forms.map(({ number }) => number));
  // A check that the trainer printed and then voided was a slip on the way, which a learner need not repeat.
  const spoiled = formsOf(right).filter(
    ({ use, number, employee }) => use === 'void' && (employee === undefined || printedAtStart.has(number)),
  );
  return [
    ...(isMisnumbered ? [`The first check is number ${first}, and should be ${rightFirst}.`] : []),
    ...spoiled
      .filter(({ number }) => !voided.has(number))
      .map(({ number }) => `Form ${number} should be void, and is not.`),
  ];
}

function batchFaults(got: Books, right: Books): string[] {
  const { master } = right;
  if (right.stage === 'keyed') {
    const [specials, rightSpecials] = [got.batch.specials.length, right.batch.specials.length];
    return [
      ...payFaults(got.posted, right.posted, master),
      ...lineFaults(got.batch.lines, right.batch.lines, master),
      ...(specials === rightSpecials
        ? []
        : [`The batch has ${counted(specials, 'special check')}, and should have ${rightSpecials}.`]),
    ];
  }
  // Until the learner's lines are calculated, everyone would seem unpaid.
  return got.stage === 'keyed' ? [] : payFaults(calculatedBatches(got), calculatedBatches(right), master);
}

/** None if the books are right. */
export function faultsIn(got: Books, right: Books, start: Books | undefined): string[] {
  const faults = [
    ...recordFaults(got.master, right.master, start?.master),
    ...batchFaults(got, right),
    ...formFaults(got, right, start),
    ...stageFaults(got, right),
  ];
  return faults.length > 0 ? faults : balanceFaults(got.master, right.master);
}
