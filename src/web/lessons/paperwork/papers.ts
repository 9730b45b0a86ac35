// The papers that lie beside the machine, with one kind on top at a time.
import type { Paperwork } from '../../../lessons/paperwork.ts';
import { button, byId, element, fill, type Child } from '../../dom.ts';
import './paperwork.css';
import { runSheet } from './run-sheet.ts';
import { timeCard } from './time-card.ts';

export type Pile = readonly [label: string, papers: readonly HTMLElement[]];

const memoSheet = (paragraphs: readonly string[]): HTMLElement =>
  element(
    'article',
    { class: 'memo', 'aria-label': 'Memo' },
    element('h3', {}, 'Memorandum'),
    ...paragraphs.map((text) => element('p', {}, text)),
  );

export function pilesOf({ memo, runSheets, cards }: Paperwork): Pile[] {
  const piles: Pile[] = [
    ['Memo', memo.length > 0 ? [memoSheet(memo)] : []],
    ['Run sheet', runSheets.map(runSheet)],
    ['Time cards', cards.map(timeCard)],
  ];
  return piles.filter(([, papers]) => papers.length > 0);
}

export class Papers {
  readonly element: HTMLElement;
  private readonly piles: { tab: HTMLElement; pile: HTMLElement }[];

  /** They take the place of any others. */
  constructor(piles: readonly Pile[], ...extras: Child[]) {
    this.piles = piles.map(([label, papers], index) => ({
      tab: button(label, () => this.turnTo(index)),
      pile: element('div', { class: 'pile', role: 'group', tabindex: 0, 'aria-label': label }, ...papers),
    }));
    this.element = element(
      'div',
      { class: 'papers' },
      element('div', { class: 'tabs' }, ...this.piles.map(({ tab }) => tab), ...extras),
      ...this.piles.map(({ pile }) => pile),
    );
    fill(byId('paperwork'), [this.element]);
    this.turnTo(0);
    this.setInSight(true);
  }

  /** A pile that is not on top keeps its place, so that one can go to and fro. */
  turnTo(wanted: number): void {
    this.piles.forEach(({ tab, pile }, index) => {
      tab.setAttribute('aria-pressed', String(index === wanted));
      pile.classList.toggle('under', index !== wanted);
    });
  }

  setInSight(isInSight: boolean): void {
    const place = byId('paperwork');
    if (this.element.isConnected && place.hidden === isInSight) place.hidden = !isInSight;
  }

  remove(): void {
    this.setInSight(false);
    this.element.remove();
  }
}
