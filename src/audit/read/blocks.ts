// What every report is read into: blocks that say whose figures they are, of rows that say what the figures are.
import type { FigureHeading } from '../../printer5322/table.ts';
import type { Fold, Reading } from '../paper.ts';
import type { PaperPage } from './pages.ts';

/** By the keys of the columns that print them. */
export type Cells = Partial<Record<string, Reading>>;
/** The words for each column. */
export type Headings = Readonly<Partial<Record<string, string>>>;

/** The column of a figure that stands alone in its row, on paper that has not kept its columns. */
export const ANY_COLUMN = 'any';

export interface Row {
  /** A row is set only against one of its own kind. */
  readonly kind: string;
  /** Of a tax, a deduction or an account. */
  readonly code?: string;
  readonly name?: string;
  /** Tells rows apart that have one name: the number of a line of pay. */
  readonly line?: number;
  /** What its figures are called, ahead of their column's heading. */
  readonly title: string;
  readonly headings: Headings;
  readonly cells: Cells;
  readonly fold?: Fold;
  /** Its columns were told by how many figures it has, which holds only if it has lost none. */
  readonly isCounted?: boolean;
  /** Why the place of its figures is not sure. One that is not the calculation's is then unread, and does not differ. */
  readonly doubt?: string;
  /** What it adds to, in a report whose rows are all of one kind. */
  readonly role?: string;
}

export interface Identity {
  readonly employee?: number;
  readonly check?: number;
  readonly name?: string;
  /** Of a department, a state, or a social security number. */
  readonly code?: string;
  /** Tells one employee's blocks apart: the kind of check, or its pay cycle. */
  readonly variant?: string;
}

export interface Block extends Identity {
  /** A `check` or an `employee` has figures of one person. A `page` is the totals of a page. */
  readonly kind: 'check' | 'employee' | 'department' | 'state' | 'page' | 'totals';
  /** The tax or the deduction, in a report that goes through the staff once for each. */
  readonly subject?: string;
  readonly rows: Row[];
}

export const keysIn = ({ figures }: { readonly figures: readonly FigureHeading[] }): string[] =>
  figures.map(({ key }) => key);

export const headingsOf = ({ figures }: { readonly figures: readonly FigureHeading[] }): Headings =>
  Object.fromEntries(figures.map(({ key, title }) => [key, title]));

export const ONE_AMOUNT: Headings = { amount: '' };

export const cellsOf = ({ cells }: Row): [column: string, figure: Reading][] =>
  Object.entries(cells).filter((cell): cell is [string, Reading] => cell[1] !== undefined);

/** Gathers blocks in the order of the paper. */
export class Blocks {
  readonly all: Block[] = [];
  /** The block that a row with no name of its own belongs to. */
  open: Block | undefined;

  start(block: Omit<Block, 'rows'>): Block {
    this.open = { ...block, rows: [] };
    this.all.push(this.open);
    return this.open;
  }

  close(): void {
    this.open = undefined;
  }

  totals(subject?: string): Block {
    const { open } = this;
    return open?.kind === 'totals' && open.subject === subject ? open : this.start({ kind: 'totals', subject });
  }
}

/** The subject of a page whose heading has lost it. */
export const lostSubject = ({ lines }: PaperPage): string => `? (page ${lines[0]?.page}, line ${lines[0]?.line})`;
export const isLost = (subject: string | undefined): boolean => subject?.startsWith('? (') === true;
