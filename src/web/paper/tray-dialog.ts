import { dateOf, shortDate, timeOf } from '../../common/dates.ts';
import { counted } from '../../common/text.ts';
import type { Printout } from '../../printer5322/printout.ts';
import { confirmed, openDialog } from '../dialog.ts';
import { button, element, fill, listItem, row } from '../dom.ts';
import type { Station } from '../station.ts';
import type { TrayEntry } from '../storage/tray.ts';
import { openReader } from './reader.ts';
import { saveAsText } from './save.ts';

export async function openTray({ tray }: Station): Promise<void> {
  const list = element('div');
  const dialog = openDialog('Printouts', '', list);

  const discard = (entries: readonly TrayEntry[], what: string) => () =>
    dialog.attempt(async () => {
      if (
        await confirmed(
          'Throw away',
          `Throw away ${what}? A posted batch's reports can be printed again.`,
          'Throw away',
        )
      )
        await tray.remove(entries.map(({ id }) => id));
      await show();
    });

  function item(entry: TrayEntry): HTMLElement {
    const { id, title, pages, at } = entry;
    const action = (label: string, use: (printout: Printout) => void): HTMLElement =>
      button(
        label,
        () => dialog.attempt(async () => [await tray.printout(id)].forEach((printout) => printout && use(printout))),
        { 'aria-label': `${label}: ${title}` },
      );
    const detail = `${shortDate(dateOf(at))} ${timeOf(at)}, ${counted(pages, 'page')}`;
    return listItem(
      title,
      detail,
      row(
        action('Read', openReader),
        action('Save as text', saveAsText),
        button('Throw away', discard([entry], `"${title}"`), { 'aria-label': `Throw away: ${title}` }),
      ),
    );
  }

  async function show(): Promise<void> {
    const entries = await tray.list();
    if (entries.length === 0)
      return fill(list, [element('p', {}, 'The tray is empty. Whatever is printed lands here.')]);
    fill(list, [
      element('ul', { class: 'items' }, ...entries.map(item)),
      button('Empty the tray', discard(entries, `all ${entries.length} printouts`)),
    ]);
  }

  await dialog.attempt(show);
}
