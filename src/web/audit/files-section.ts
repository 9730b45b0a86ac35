import { toUtf8 } from '../../common/text.ts';
import { TEMPLATES } from '../../sheets/records.ts';
import { button, element, fill, listItem, row } from '../dom.ts';
import { download } from '../user-files.ts';
import type { BenchFile } from './bench-files.ts';
import type { Bench } from './bench-state.ts';
import { Section } from './section.ts';

export function filesSection(bench: Bench, addFiles: () => Promise<void>): HTMLElement {
  const section = new Section('Files');
  const list = element('ul', { class: 'items short' });
  const item = (file: BenchFile, index: number): HTMLElement => {
    const action = (label: string, files: () => readonly BenchFile[], disabled = false): HTMLElement =>
      button(label, () => bench.change({ files: files() }), { disabled, 'aria-label': `${label}: ${file.name}` });
    const without = (): BenchFile[] => bench.files.filter((other) => other !== file);
    const detail = file.sheet ? `sheet of ${file.sheet}` : file.kind;
    return listItem(
      file.name,
      detail,
      row(
        action('Earlier', () => without().toSpliced(index - 1, 0, file), index === 0),
        action('Remove', without),
      ),
    );
  };
  const clear = button('Clear the bench', () => bench.change({ files: [] }));
  bench.changed.listen(() => {
    fill(list, bench.files.map(item));
    clear.disabled = bench.files.length === 0;
  });
  const templates = Object.entries(TEMPLATES).map(([name, text]) =>
    button(`Template: ${name}`, () => download({ name, bytes: toUtf8(text()) })),
  );
  return section.hold(
    [
      element('p', {}, 'Drop more files anywhere on the page. Job files, sheets and .PAY files apply in this order.'),
      row(section.button('Add files', addFiles), clear, ...templates),
    ],
    list,
  );
}
