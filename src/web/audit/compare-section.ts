import { fromEbcdic } from '../../diskette/ebcdic.ts';
import { summaryOf, verdictOf, type Difference, type Spot } from '../../audit/compare/difference.ts';
import type { PrintedLine } from '../../audit/lines/read.ts';
import type { InputFile } from '../../input/text-file.ts';
import { button, element, fill, labelled, row, select, textBlock } from '../dom.ts';
import type { Bench } from './bench-state.ts';
import type { Comparison } from './chores.ts';
import { Section } from './section.ts';

const MOST_LISTED = 200;
const SAMPLE_BYTES = 4000;

/** The page that has the spot, with the spot marked. */
function showPage(pane: HTMLElement, lines: readonly PrintedLine[], page: number, spot: Spot | undefined): void {
  const shown = lines
    .filter((line) => line.page === page)
    .flatMap(({ line, text }) => {
      if (line !== spot?.line) return [`${text}\n`];
      const [start, end] = [spot.column - 1, spot.column - 1 + spot.length];
      return [text.slice(0, start), element('mark', {}, text.slice(start, end) || ' '), `${text.slice(end)}\n`];
    });
  fill(pane, shown);
  const mark = pane.querySelector('mark');
  pane.scrollTo((mark?.offsetLeft ?? 0) - pane.clientWidth / 2, (mark?.offsetTop ?? 0) - pane.clientHeight / 2);
}

function comparisonParts({ old, now, differences }: Comparison): {
  parts: HTMLElement[];
  show: (difference?: Difference) => void;
} {
  const [oldPane, newPane] = [textBlock('The old printout'), textBlock('The new printout')];
  const show = (difference?: Difference): void => {
    const page = (difference?.old ?? difference?.now)?.page ?? 1;
    showPage(oldPane, old, page, difference?.old);
    showPage(newPane, now, difference?.now?.page ?? page, difference?.now);
  };
  const items = differences.slice(0, MOST_LISTED).map((difference) =>
    element(
      'li',
      {},
      button(summaryOf(difference), () => show(difference), { class: 'link' }),
    ),
  );
  const verdict =
    verdictOf(differences) + (differences.length > MOST_LISTED ? ` The first ${MOST_LISTED} are listed.` : '');
  const panes = element(
    'div',
    { class: 'side-by-side' },
    element('div', {}, 'Old', oldPane),
    element('div', {}, 'New', newPane),
  );
  return {
    parts: [element('p', { role: 'status' }, verdict), element('ul', { class: 'items short' }, ...items), panes],
    show,
  };
}

function wordsAtStart({ bytes }: InputFile): Set<string> {
  const start = bytes.subarray(0, SAMPLE_BYTES);
  return new Set(
    `${new TextDecoder().decode(start).replaceAll('\0', '')} ${fromEbcdic(start)}`.toLowerCase().match(/[a-z]{3,}/g),
  );
}

/** The one whose first page has most words in common with the old one's. */
function likeliest(old: InputFile, candidates: readonly InputFile[]): number {
  const wanted = wordsAtStart(old);
  const scores = candidates.map((file) =>
    file === old ? -1 : [...wordsAtStart(file)].filter((word) => wanted.has(word)).length,
  );
  return scores.indexOf(Math.max(...scores));
}

export function compareSection(bench: Bench): HTMLElement {
  const section = new Section('Compare', true);
  const results = element('div');
  const olds = (): InputFile[] => bench.ofKind('printout');
  const news = (): InputFile[] => [...(bench.result?.files.filter(({ printout }) => printout) ?? []), ...olds()];

  const compare = (): Promise<void> =>
    section.attempt(async () => {
      const [old, now] = [olds()[oldChoice.selectedIndex], news()[newChoice.selectedIndex]];
      fill(results, []);
      if (!old || !now || old === now) return;
      const plain = ({ name, bytes }: InputFile): InputFile => ({ name, bytes });
      const comparison = await section.chore('compare', {
        old: plain(old),
        now: plain(now),
        loose: mode.value === 'loose',
      });
      const { parts, show } = comparisonParts(comparison);
      fill(results, parts);
      show(comparison.differences[0]);
      section.element.scrollIntoView({ block: 'nearest' });
    });
  const [oldChoice, newChoice] = [select([], compare), select([], compare)];
  const mode = select(
    [
      ['exact', 'exactly'],
      ['loose', 'as scanned or retyped'],
    ],
    compare,
  );

  bench.changed.listen(() => {
    const options = (files: InputFile[]): HTMLElement[] => files.map(({ name }) => element('option', {}, name));
    fill(oldChoice, options(olds()));
    fill(newChoice, options(news()));
    const [old] = olds();
    if (old) newChoice.selectedIndex = likeliest(old, news());
    void compare();
  });
  const about = element(
    'p',
    {},
    'Drop an old printout: text, text with carriage control, or an EBCDIC print stream. It is set beside a printout of the run, or beside another that you drop.',
  );
  return section.hold(
    [about, row(labelled('Old', oldChoice), labelled('New', newChoice), labelled('Compare', mode))],
    results,
  );
}
