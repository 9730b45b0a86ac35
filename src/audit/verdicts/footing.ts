// What the paper's own sums say of each verdict: which side they take, and which differences only follow from others.
import { ZERO, type Decimal } from '../../common/money.ts';
import { comesTo, partsOf, type Sum } from '../foot/sums.ts';
import type { Reading } from '../paper.ts';
import { follow } from './causes.ts';
import { NO_SUCH_ROW } from './compare.ts';
import { differenceOf, plain, type Judged, type Judgements } from './judged.ts';

const FROM_COPIED = 'It takes in a copied figure, so it confirms only the addition.';
const SIDES = {
  paper: "The paper's own totals side with the paper.",
  calculation: "The paper's own totals side with the calculation, as after a misread or an alteration.",
  neither: "The paper's own totals do not settle it.",
};

type ValueOf = (figure: Reading) => Decimal | undefined;
const asRead: ValueOf = ({ value }) => value;

/** Nothing, if a figure in it cannot be read. */
function foots(sum: Sum, valueOf: ValueOf): boolean | undefined {
  const [total, parts] = [valueOf(sum.total), comesTo(sum, valueOf)];
  return total && parts && total.equals(parts);
}

export interface Footing {
  readonly sums: number;
  /** The total of each sum that does not hold. */
  readonly failing: readonly Judged[];
}

class Footer {
  private readonly votes = new Map<Judged, { paper: number; calculation: number }>();
  private readonly fromCopied = new Set<Judged>();

  constructor(private readonly judgements: Judgements) {}

  /** Whether the sum foots as it was read. */
  weigh(sum: Sum): boolean | undefined {
    const total = this.judgements.get(sum.total);
    const parts = partsOf(sum).flatMap((part) => this.judgements.get(part) ?? []);
    const holds = foots(sum, asRead);
    if (!total) return holds;
    const differing = parts.filter(({ verdict }) => verdict === 'differs');
    if (holds && sum.kind !== 'balance') this.admitRows(total, parts);
    this.vote(sum, holds, total.verdict === 'differs' ? [total, ...differing] : differing);
    if (total.verdict === 'differs' && sum.kind !== 'balance') this.findCause(sum, total, parts, holds);
    if (holds === false && differing.length === 0) this.noteFailure(sum, total);
    const takesCopied = parts.some((part) => part.verdict === 'copied' || this.fromCopied.has(part));
    if (takesCopied && total.verdict === 'agrees' && !this.fromCopied.has(total)) {
      this.fromCopied.add(total);
      total.notes.push(FROM_COPIED);
    }
    return holds;
  }

  finish(): void {
    for (const judged of this.judgements.values()) {
      if (judged.verdict !== 'differs' || !judged.calculated) continue;
      const { paper = 0, calculation = 0 } = this.votes.get(judged) ?? {};
      judged.side = paper === calculation ? undefined : paper > calculation ? 'paper' : 'calculation';
      judged.notes.unshift(SIDES[judged.side ?? 'neither']);
    }
  }

  /** A row that the calculation lacks is no stray from another block if the paper's own total, which differs, takes it in. */
  private admitRows(total: Judged, parts: readonly Judged[]): void {
    if (total.verdict !== 'differs' || total.setting.isRebuilt) return;
    for (const part of parts) if (part.verdict === 'unread' && part.notes[0] === NO_SUCH_ROW) part.verdict = 'differs';
  }

  private vote(sum: Sum, holds: boolean | undefined, differing: readonly Judged[]): void {
    if (differing.length === 0 || holds === undefined) return;
    const mended = new Map(differing.map(({ reading, calculated }) => [reading, calculated]));
    const holdsMended = foots(sum, (figure) => mended.get(figure) ?? figure.value);
    // Two figures that have changed places leave their sum as it was, which says nothing for either.
    const isIndifferent = holds && holdsMended && !mended.has(sum.total);
    if (isIndifferent || (!holds && !holdsMended)) return;
    for (const judged of differing) {
      const votes = this.votes.get(judged) ?? { paper: 0, calculation: 0 };
      votes[holds ? 'paper' : 'calculation']++;
      this.votes.set(judged, votes);
    }
  }

  /** A total follows from its parts if it is out by just what they are. */
  private findCause(sum: Sum, total: Judged, parts: readonly Judged[], holds: boolean | undefined): void {
    const cause = parts.find(({ verdict }) => verdict === 'differs');
    const outBy: ValueOf = (figure) => {
      const part = this.judgements.get(figure);
      return part?.verdict === 'differs' ? (differenceOf(part) ?? figure.value) : ZERO;
    };
    const isExplained = holds === true || (sum.kind !== 'product' && foots(sum, outBy) === true);
    if (isExplained) follow(total, cause);
    if (!cause && total.setting.isRebuilt && parts.some(({ verdict }) => verdict === 'unread')) {
      total.verdict = 'unread';
      total.notes.push('It takes in a figure that could not be read, so the rebuilt job cannot give it.');
    }
  }

  private noteFailure(sum: Sum, total: Judged): void {
    const parts = comesTo(sum, asRead);
    if (
      !parts ||
      (total.verdict === 'differs' && total.calculated?.equals(parts)) ||
      total.notes.some((note) => note.startsWith('It does not foot'))
    )
      return;
    total.notes.push(`It does not foot: on this paper, ${sum.words} would make it ${plain(parts, sum.total)}.`);
  }
}

/** `sums` are in order, each after those that give its parts. */
export function applyFooting(sums: readonly Sum[], judgements: Judgements): Footing {
  const footer = new Footer(judgements);
  const results = sums.map((sum) => footer.weigh(sum));
  footer.finish();
  return {
    sums: results.filter((holds) => holds !== undefined).length,
    failing: sums.flatMap(({ total }, at) => (results[at] === false && judgements.get(total)) || []),
  };
}

/** A total that depends on where pages break, or on which deductions were asked for, is the sum of the rows beside it. */
export function totalAsPrinted(sum: Sum, judgements: Judgements): void {
  const total = judgements.get(sum.total);
  const calculated = comesTo(sum, (figure) => judgements.get(figure)?.calculated);
  if (!total?.reading.value || !calculated || total.verdict === 'agrees') return;
  total.calculated = calculated;
  total.verdict = calculated.equals(total.reading.value) ? 'agrees' : 'differs';
  total.notes.length = 0;
}

/** With no calculation, a total can still be shown not to foot. Only within one block, where no page can be missing. */
export function totalOfPaperAlone(sum: Sum, judgements: Judgements): void {
  const total = judgements.get(sum.total);
  if (
    !total ||
    !partsOf(sum).every((part) => judgements.get(part)?.whose === total.whose) ||
    foots(sum, asRead) !== false
  )
    return;
  total.verdict = 'differs';
  total.notes.length = 0;
}
