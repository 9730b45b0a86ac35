// A figure on its way to a verdict.
import { fixed, type Decimal } from '../../common/money.ts';
import type { Reading } from '../paper.ts';
import type { Block } from '../read/blocks.ts';
import type { PaperReport } from '../read/reports.ts';
import type { KnownBatch } from '../recalculate/calculation.ts';
import type { Verdict } from '../result.ts';

/** A paper, and what it is set against. */
export interface Setting {
  readonly paper: PaperReport;
  readonly batch?: KnownBatch;
  /** The calculation comes from the registers on paper, and not from the auditor's files. */
  readonly isRebuilt: boolean;
  /** It is a journal or its summary, and the calculation does not know the company's accounts. */
  readonly lacksAccounts: boolean;
}

export interface Judged {
  readonly reading: Reading;
  readonly setting: Setting;
  /** Whose it is: as the calculation has it, if it was found there. */
  readonly whose?: Omit<Block, 'rows'>;
  readonly item: string;
  /** The code or the column by which the calculation's explanation of it is found. */
  readonly topic?: string;
  /** Its block on the paper, and its own figure on the calculation's printout, if it has one there. */
  readonly block?: Block;
  readonly counterpart?: Reading;
  calculated?: Decimal;
  verdict: Verdict;
  readonly notes: string[];
  /** What is wrong with a figure whose value is right: "twice". */
  fault?: string;
  /** What the paper's own sums say of a figure that differs. */
  side?: 'paper' | 'calculation';
  /** The figure that it only follows from. */
  cause?: Judged;
  /** For a figure that is copied: how the nearest rule comes to its own. */
  nearestSteps?: () => string[];
}

/** It stands for a figure that should be on the paper, and is not. */
export const isOmission = ({ reading }: Judged): boolean => reading.text === '';

export type Judgements = ReadonlyMap<Reading, Judged>;

/** A rate keeps the three decimals that it was printed with. */
export const plain = (value: Decimal, like: Reading): string => fixed(value, /\D\d{3}$/.test(like.text) ? 3 : 2);

export const differenceOf = ({ reading: { value }, calculated }: Judged): Decimal | undefined =>
  value && calculated && value.minus(calculated);
