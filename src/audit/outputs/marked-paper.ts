// The papers' lines with their figures marked, for the working paper and the page.
import { groupBy, sortBy } from '../../common/lists.ts';
import type { AuditedFigure, PaperText, Place } from '../result.ts';

/** A stretch of a line. If it is a figure, `figure` is its index in the audit. */
export interface Stretch {
  readonly text: string;
  readonly figure?: number;
}

export interface MarkedLine {
  readonly line: number;
  readonly stretches: readonly Stretch[];
}

type Page = Pick<Place, 'file' | 'page'>;
const pageKey = ({ file, page }: Page): string => `${page} ${file}`;

export class MarkedPapers {
  private readonly lines = new Map<string, PaperText['lines']>();
  private readonly figuresOn: Map<string, number[]>;

  constructor(
    papers: readonly PaperText[],
    private readonly figures: readonly AuditedFigure[],
  ) {
    for (const { name: file, lines } of papers)
      for (const [page, onPage] of groupBy(lines, (line) => line.page)) this.lines.set(pageKey({ file, page }), onPage);
    this.figuresOn = groupBy([...figures.keys()], (index) => {
      const place = this.placeOf(index);
      return `${place.line} ${pageKey(place)}`;
    });
  }

  /** The lines of the place's page, as far as `above` and `below` it. */
  around(place: Page & Pick<Place, 'line'>, above: number, below: number): MarkedLine[] {
    const page = this.lines.get(pageKey(place)) ?? [];
    return page
      .slice(Math.max(0, place.line - 1 - above), place.line + below)
      .map(({ line, text }) => ({ line, stretches: this.stretches(text, `${line} ${pageKey(place)}`) }));
  }

  private placeOf(index: number): Place {
    return (this.figures[index] as AuditedFigure).place;
  }

  private stretches(text: string, lineKey: string): Stretch[] {
    const stretches: Stretch[] = [];
    let done = 0;
    for (const figure of sortBy(this.figuresOn.get(lineKey) ?? [], (index) => this.placeOf(index).column)) {
      const { column, width } = this.placeOf(figure);
      const [start, end] = [Math.max(done, column - 1), Math.max(done, column - 1 + width)];
      stretches.push({ text: text.slice(done, start) }, { text: text.slice(start, end), figure });
      done = end;
    }
    return [...stretches, { text: text.slice(done) }];
  }
}
