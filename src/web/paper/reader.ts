// One printout at a size that can be read, with search and saving.
import { counted } from '../../common/text.ts';
import type { Volume } from '../../diskette/volume.ts';
import { sheetsOf, type Sheet } from '../../printer5322/carriage.ts';
import type { PdfPaper } from '../../printer5322/pdf.ts';
import type { Printout } from '../../printer5322/printout.ts';
import { openDialog } from '../dialog.ts';
import { button, element, labelled, row } from '../dom.ts';
import { download } from '../user-files.ts';
import { printoutFileName, saveAsEbcdic, saveAsText } from './save.ts';
import type { Mark } from './sheet-fit.ts';
import { SheetStack } from './sheet-stack.ts';

function search(sheets: readonly Sheet[], text: string): (Mark & { sheet: Sheet })[] {
  const wanted = text.toLowerCase();
  if (wanted.trim() === '') return [];
  return sheets.flatMap((sheet) =>
    sheet.lines.flatMap((line, index) => {
      const column = line.toLowerCase().indexOf(wanted);
      return column < 0 ? [] : [{ sheet, row: index, column, length: wanted.length }];
    }),
  );
}

function searchForm(stack: SheetStack, sheets: readonly Sheet[]): HTMLElement {
  const input = element('input', { type: 'search', size: 16 });
  const status = element('span', { role: 'status' }, counted(sheets.length, 'page'));
  const form = element('form', { class: 'row' }, labelled('Find', input), element('button', {}, 'Next'), status);
  let last = { text: '', found: search([], ''), index: -1 };
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (input.value !== last.text) last = { text: input.value, found: search(sheets, input.value), index: -1 };
    const match = last.found[(last.index = (last.index + 1) % last.found.length)];
    status.textContent = match
      ? `${last.index + 1} of ${last.found.length}, on page ${match.sheet.page + 1}`
      : 'Not found';
    stack.point(match?.sheet, match);
  });
  return form;
}

/** `source` is the volume that printed it, if that is not in the box. */
export function openReader(printout: Printout, source?: Volume): void {
  const box = element('div', { class: 'reader', tabindex: 0, role: 'group', 'aria-label': 'Pages' });
  const stack = new SheetStack(box);
  const sheets = sheetsOf(printout, true);
  const dialog = openDialog(printout.title, 'wide tall');
  const savePdf = (paper: PdfPaper) => () =>
    dialog.attempt(async () => {
      const { inBackground } = await import('../audit/background.ts');
      download({
        name: printoutFileName(printout, paper === 'plain' ? 'plain.pdf' : 'pdf'),
        bytes: await inBackground('pdf', { printout, paper }).result,
      });
    });
  const explain = (sheet: Sheet | undefined): Promise<void> =>
    dialog.attempt(async () => sheet && (await import('../audit/explain.ts')).explainSheet(sheet, source));
  stack.checkClicked.listen((sheet) => void explain(sheet));
  dialog.body.append(
    row(
      searchForm(stack, sheets),
      button('Save as text', () => saveAsText(printout)),
      button('Save as EBCDIC', () => saveAsEbcdic(printout)),
      button(printout.form.preprinted ? 'PDF on the form' : 'PDF on green-bar', savePdf('drawn')),
      button('Plain PDF', savePdf('plain')),
      printout.serials && button('Explain this check', () => explain(stack.inSight)),
    ),
    box,
  );
  stack.show(sheets);
}
