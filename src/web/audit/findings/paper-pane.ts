// One page of the paper, with every figure tinted by its verdict.
import { h, type JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { MarkedPapers, Stretch } from '../../../audit/outputs/marked-paper.ts';
import type { AuditedFigure, Place } from '../../../audit/result.ts';
import { inert } from '../../../common/text.ts';

/** A paper with no form feeds is all one page. */
const LINES_EACH_WAY = 70;
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  readonly papers: MarkedPapers;
  readonly figures: readonly AuditedFigure[];
  readonly chosen: number;
  readonly isCorrected: (place: Place) => boolean;
  readonly choose: (figure: number) => void;
}

/** The first figure of the page before this one's, or of the page after it. */
function pageAway(figures: readonly AuditedFigure[], from: number, step: 1 | -1): number | undefined {
  const pageOf = (index: number): string | undefined => {
    const place = figures[index]?.place;
    return place && `${place.file} ${place.page} ${Math.floor(place.line / LINES_EACH_WAY)}`;
  };
  let index = from;
  while (pageOf(index) === pageOf(from)) index += step;
  if (pageOf(index) === undefined) return undefined;
  while (pageOf(index - 1) === pageOf(index)) index--;
  return index;
}

function showChosen(box: HTMLElement): void {
  const mark = box.querySelector<HTMLElement>('.chosen');
  if (!mark) return;
  const [top, right] = [mark.offsetTop - box.scrollTop, mark.offsetLeft + mark.offsetWidth - box.scrollLeft];
  if (top < 30 || top > box.clientHeight - 40) box.scrollTop = mark.offsetTop - box.clientHeight / 2;
  if (right < mark.offsetWidth || right > box.clientWidth) box.scrollLeft = mark.offsetLeft - box.clientWidth / 2;
}

export function PaperPane({ papers, figures, chosen, isCorrected, choose }: Props): JSX.Element | null {
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    const box = pane.current;
    if (!box) return undefined;
    // It is called at once, and again when a phone is turned.
    const observer = new ResizeObserver(() => showChosen(box));
    observer.observe(box);
    return () => observer.disconnect();
  }, [chosen, figures]);
  const place = figures[chosen]?.place;
  if (!place) return null;

  const stretch = ({ text, figure }: Stretch): JSX.Element | string => {
    const shown = text.replace(/[^\t]+/g, inert);
    if (figure === undefined) return shown;
    const { verdict, item, place: at, paper } = figures[figure] as AuditedFigure;
    const corrected = isCorrected(at);
    const classes = `verdict ${verdict}${figure === chosen ? ' chosen' : ''}`;
    return h(
      'span',
      { class: classes, title: `${item}: ${verdict}`, onClick: () => choose(figure) },
      corrected ? [h('del', null, shown), ' ', h('ins', null, inert(paper))] : shown,
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = chosen + (STEPS[event.key] ?? 0);
    if (next === chosen || !figures[next]) return;
    event.preventDefault();
    choose(next);
  };
  const turn = (label: string, step: 1 | -1): JSX.Element => {
    const target = pageAway(figures, chosen, step);
    return h(
      'button',
      { type: 'button', disabled: target === undefined, onClick: () => choose(target ?? chosen) },
      label,
    );
  };
  const label = 'The paper. The left and right arrows go from figure to figure';
  const lines = papers.around(place, LINES_EACH_WAY, LINES_EACH_WAY);
  return h(
    'div',
    { class: 'paper-pane' },
    h(
      'div',
      { class: 'row' },
      h('b', null, `${place.file}, page ${place.page}`),
      turn('Page before', -1),
      turn('Next page', 1),
    ),
    h(
      'pre',
      { ref: pane, tabIndex: 0, role: 'group', 'aria-label': label, onKeyDown },
      lines.map(({ stretches }) => [stretches.map(stretch), '\n']),
    ),
  );
}
