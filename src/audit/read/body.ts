// The lines of a printing, as words and figures.
import type { Reading } from '../paper.ts';
import type { PaperPage, Printing } from './pages.ts';
import { readLine, withoutMargins, type Line } from './tokens.ts';

export interface BodyLine extends Line {
  readonly page: PaperPage;
  /** It is the first line after pages that are missing, so nothing runs on into it. */
  readonly afterGap: boolean;
}

export class Body {
  /** Whatever must have a verdict, on the lines given out so far. */
  readonly figures = new Set<Reading>();

  /** What looks like a figure and stands where an account does, such as 320.10. */
  readonly accounts: Reading[] = [];

  constructor(readonly printing: Printing) {}

  takeAsAccount(token: Reading): void {
    this.figures.delete(token);
    this.accounts.push(token);
  }

  *lines(): Generator<BodyLine> {
    let last: number | undefined;
    for (const page of this.printing.pages) {
      const { page: number } = page.facts;
      let afterGap = number !== undefined && last !== undefined && number !== last + 1;
      last = number;
      for (const source of page.lines) {
        const { text, tokens, layout } = readLine(source);
        for (const token of tokens) if (token.isFigure) this.figures.add(token);
        yield { text, tokens: withoutMargins(tokens), layout, page, afterGap };
        afterGap = false;
      }
    }
  }
}
