// The bench outlasts a reload. What was on it is offered, and never mixed unasked with the files that come next.
import { counted, listed } from '../../common/text.ts';
import { button, element, fill, row } from '../dom.ts';
import { kept } from '../storage/kept.ts';
import type { Bench, BenchContents } from './bench-state.ts';

const MOST_NAMED = 4;

/** This page's bench, and those of earlier visits that the user has neither put back nor discarded. */
const stored = kept<readonly BenchContents[]>('bench');

function namesOf({ files }: BenchContents): string {
  const names = files.slice(0, MOST_NAMED).map(({ name }) => name);
  return listed(files.length > MOST_NAMED ? [...names, counted(files.length - MOST_NAMED, 'other')] : names, 'and');
}

export async function keepBench(bench: Bench, putBack: (contents: BenchContents) => void): Promise<HTMLElement> {
  const offers = element('div');
  const trouble = element('p', { class: 'trouble', role: 'alert' });
  let earlier = (await stored.read()) ?? [];
  let last = bench.contents;

  async function store(): Promise<void> {
    const all = [bench.contents, ...earlier].filter(({ files }) => files.length > 0);
    try {
      await (all.length > 0 ? stored.write(all) : stored.clear());
      trouble.textContent = '';
    } catch (error) {
      trouble.textContent = `These files will not outlast a reload: ${(error as Error).message}`;
    }
  }

  function setEarlier(benches: readonly BenchContents[]): void {
    earlier = benches.filter(({ files }) => files.length > 0);
    fill(offers, earlier.map(offer));
  }

  function offer(contents: BenchContents): HTMLElement {
    const others = (): BenchContents[] => earlier.filter((other) => other !== contents);
    const restore = (): void => {
      setEarlier([bench.contents, ...others()]);
      putBack(contents);
    };
    const discard = (): Promise<void> => {
      setEarlier(others());
      return store();
    };
    return row(
      `Kept from before: ${namesOf(contents)}.`,
      button('Put them back', restore),
      button('Discard them', discard),
    );
  }

  setEarlier(earlier);
  bench.changed.listen(() => {
    if (bench.contents !== last) void store();
    last = bench.contents;
  });
  return element('div', { class: 'across' }, offers, trouble);
}
