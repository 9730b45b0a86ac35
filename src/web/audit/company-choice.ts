import { element, fill, labelled, select } from '../dom.ts';
import type { Bench } from './bench-state.ts';

/** Which diskette the bench works on a copy of. `none` says what having no diskette means here. */
export function companyChoice(bench: Bench, label: string, none: string): HTMLElement {
  const choice = select([], (key) => bench.chooseCompany(key === '' ? undefined : Number(key)));
  bench.changed.listen(() => {
    fill(choice, [
      element('option', { value: '' }, none),
      ...bench.companies.map(({ key, name }) => element('option', { value: key }, name)),
    ]);
    choice.value = String(bench.diskette?.key ?? '');
  });
  return labelled(label, choice);
}
