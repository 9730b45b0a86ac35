// What an audit gives. It is plain data that imports nothing: a worker hands it to the page, and the library exports it.

export type Verdict = 'agrees' | 'given' | 'differs' | 'copied' | 'unread';

/** Pages, lines and columns count from 1, in the paper's text with its tabs kept as one character each. */
export interface Place {
  readonly file: string;
  readonly page: number;
  readonly line: number;
  readonly column: number;
  readonly width: number;
}

export interface AuditedFigure {
  readonly place: Place;
  /** The report's name as jobs have it, such as `register`. */
  readonly report: string;
  readonly batch?: number;
  readonly check?: number;
  readonly employee?: number;
  readonly name?: string;
  /** In words: `FICA`, `Net pay`, `Overtime hours`. */
  readonly item: string;
  /** Plain, as `1225.76`. For a figure that cannot be read, the characters on the paper; for one left out, nothing. */
  readonly paper: string;
  readonly calculated?: string;
  readonly verdict: Verdict;
  readonly note?: string;
}

/** A cause, with the figures that only follow from it. Figures are named by their index in the audit's `figures`. */
export interface Finding {
  readonly figure: number;
  /** Check 103, John G. Erhart, FICA: 12.09 on the paper, 12.90 calculated */
  readonly words: string;
  readonly follows: readonly number[];
  /** The calculation's own steps for the figure, a sentence each. */
  readonly explanation: readonly string[];
}

/** Something that the paper does not say, and the rebuilding chose. */
export interface Assumption {
  /** The same from one run to the next, so that a correction can name it. */
  readonly id: string;
  readonly words: string;
  /** Present if the auditor can correct it. */
  readonly value?: string;
  /** The values that it can take, if they are few. */
  readonly choices?: readonly string[];
}

/** What the auditor says in place of what was read or assumed. */
export interface Corrections {
  readonly figures?: readonly (Omit<Place, 'width'> & { readonly value: string })[];
  readonly assumptions?: Readonly<Record<string, string>>;
}

export interface PaperText {
  readonly name: string;
  readonly lines: readonly { readonly page: number; readonly line: number; readonly text: string }[];
}

export interface AuditResult {
  /** Every figure on the papers, in their order. */
  readonly figures: readonly AuditedFigure[];
  /** The gravest first. Every figure that is neither `agrees` nor `given` is in exactly one. */
  readonly findings: readonly Finding[];
  readonly assumptions: readonly Assumption[];
  /** Each correction that was applied, in words. */
  readonly corrections: readonly string[];
  /** What is counted and not listed, what was passed over, and the notices of the job. */
  readonly remarks: readonly string[];
  /** The text of a job file that prints the registers again, if anything was rebuilt. */
  readonly rebuilt?: string;
}
