import { summaryOf, verdictOf, type Difference, type Spot } from '../../audit/compare/difference.ts';
import type { PrintedLine } from '../../audit/lines/read.ts';
import type { InputFile } from '../../input/text-file.ts';
import { button, element, fill, labelled, row, select, textBlock } from '../dom.ts';
import type { Bench } from './bench-state.ts';
import { paperText } from './paper-text.ts';
import { Section } from './section.ts';

const MOST_LISTED = 200;

interface Comparison {
  readonly old: readonly PrintedLine[];
  readonly now: readonly PrintedLine[];
  readonly differences: readonly Difference[];
}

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

export function compareSection(bench: Bench): HTMLElement {
  const section = new Section('Compare', true);
  const results = element('div');
  const news = (): InputFile[] => [...(bench.result?.files.filter(({ printout }) => printout) ?? []), ...bench.papers];
  const [oldChoice, newChoice] = [select([]), select([])];
  const mode = select([
    ['exact', 'exactly'],
    ['loose', 'as scanned or retyped'],
  ]);

  const compare = section.button('Compare them', async () => {
    const [oldFile, newFile] = [bench.papers[oldChoice.selectedIndex], news()[newChoice.selectedIndex]];
    fill(results, []);
    if (!oldFile || !newFile) return;
    const [old, now] = [await paperText(section, oldFile), await paperText(section, newFile)];
    const lines = { old: old.lines, now: now.lines };
    const differences = await section.chore('compare', { ...lines, loose: mode.value === 'loose' });
    const { parts, show } = comparisonParts({ ...lines, differences });
    fill(results, [...[...old.notices, ...now.notices].map((notice) => element('p', {}, notice)), ...parts]);
    show(differences[0]);
    section.element.scrollIntoView({ block: 'nearest' });
  });

  bench.changed.listen(() => {
    const options = (files: InputFile[]): HTMLElement[] => files.map(({ name }) => element('option', {}, name));
    fill(oldChoice, options(bench.papers));
    fill(newChoice, options(news()));
    fill(results, []);
    newChoice.selectedIndex = news().findIndex((file) => file !== bench.papers[0]);
    compare.disabled = bench.papers.length === 0 || news().length < 2;
  });
  const about = element('p', {}, 'Sets any text or PDF that you drop beside another, or beside a printout of the run.');
  return section.hold(
    [about, row(labelled('Old', oldChoice), labelled('New', newChoice), labelled('How', mode), compare)],
    results,
  );
}
