import { withCommas } from '../../common/text.ts';
import { directoryOf, notesOn, viewLines, type FileView, type ListedFile } from '../../diskette/directory.ts';
import type { Diskette } from '../../diskette/diskette.ts';
import { fileNameFor } from '../../diskette/jacket.ts';
import { openDialog } from '../dialog.ts';
import { button, element, listItem, row, textBlock } from '../dom.ts';
import { download } from '../user-files.ts';

const LINES_SHOWN = 5000;

function fileItem(file: ListedFile): HTMLElement {
  const { name, length, recordLength } = file;
  const action = (label: string, act: () => unknown): HTMLElement =>
    button(label, act, { 'aria-label': `${label}: ${name}` });
  const view = (label: string, kind: FileView): HTMLElement =>
    action(label, () =>
      openDialog(name, '', textBlock(name, viewLines(file, kind, LINES_SHOWN).join('\n') || '(empty)')),
    );
  const size = length === undefined ? 'Unknown length' : `${withCommas(length)} bytes`;
  const detail = [size, `records of ${recordLength}`, ...notesOn(file)].join(', ');
  return listItem(
    name,
    detail,
    row(
      view('Text', 'text'),
      view('Hex', 'hex'),
      action('Save', () => download({ name: `${fileNameFor(name)}.bin`, bytes: file.read().bytes })),
    ),
  );
}

export function openFiles({ name, contents }: Diskette): void {
  const { id = '(none)', kind, files, problems } = directoryOf(contents);
  openDialog(
    name,
    '',
    element('p', {}, `Volume ${id}, ${kind}, ${files.length} files`),
    ...problems.map((problem) => element('p', { class: 'trouble' }, problem)),
    element('ul', { class: 'items' }, ...files.map(fileItem)),
  );
}
