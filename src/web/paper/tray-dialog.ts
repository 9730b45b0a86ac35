import { h, type ComponentChild } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hostNow } from '../../common/dates.ts';
import { sortBy } from '../../common/lists.ts';
import { message, refuse } from '../../common/refusal.ts';
import { counted } from '../../common/text.ts';
import { zipOf } from '../../diskette/box-zip.ts';
import { streamUtf8, type Printout } from '../../printer5322/printout.ts';
import { confirmed, type Dialog } from '../dialog.ts';
import type { Station } from '../station.ts';
import type { Tray, TrayEntry } from '../storage/tray.ts';
import '../styles/tray.css';
import { download } from '../user-files.ts';
import { Action, openView } from '../view.ts';
import { openReader } from './reader.ts';
import { fileStem, fileTime, saveAsText } from './save.ts';
import { NO_FILTER, filtered, grouped, nameInZip, printedAt, type TrayFilter } from './tray-groups.ts';

const SHOWN_AT_A_TIME = 100;

const notInTray = message('W8101', (title: string) => `"${title}" is no longer in the browser's storage`);

interface Place {
  readonly tray: Tray;
  readonly dialog: Dialog;
}

const printoutOf = async (tray: Tray, { id, title }: TrayEntry): Promise<Printout> =>
  (await tray.printout(id)) ?? refuse(notInTray(title));

async function saveZip(tray: Tray, entries: readonly TrayEntry[], name: string): Promise<void> {
  const files = [];
  for (const [place, entry] of sortBy(entries, ({ id }) => id).entries()) {
    const { stream } = await printoutOf(tray, entry);
    files.push({ name: nameInZip(entry, place, entries.length), bytes: streamUtf8(stream) });
  }
  const now = hostNow();
  download({ name: `${fileStem(name, fileTime(now))}.zip`, bytes: zipOf(files, now) });
}

async function throwAway({ tray, dialog }: Place, entries: readonly TrayEntry[], what: string): Promise<void> {
  const question = `Throw away ${what}? A posted batch's reports can be printed again.`;
  if (!(await confirmed('Throw away', question, 'Throw away'))) return;
  await tray.remove(entries.map(({ id }) => id));
  // The button that had the focus is going.
  dialog.body.querySelector<HTMLElement>('.tray')?.focus({ preventScroll: true });
}

function Entry({ entry, ...place }: Place & { readonly entry: TrayEntry }): ComponentChild {
  const { tray, dialog } = place;
  const action = (label: string, work: () => unknown): ComponentChild =>
    h(Action, { dialog, label, subject: entry.title, work });
  return h(
    'li',
    null,
    h(
      'div',
      { class: 'about' },
      h('b', null, entry.title),
      h('small', null, `${printedAt(entry)}, ${counted(entry.pages, 'page')}`),
    ),
    h(
      'div',
      { class: 'row' },
      action('Read', async () => openReader(await printoutOf(tray, entry))),
      action('Save as text', async () => saveAsText(await printoutOf(tray, entry))),
      action('Throw away', () => throwAway(place, [entry], `"${entry.title}"`)),
    ),
  );
}

interface GroupProps extends Place {
  readonly name: string;
  readonly entries: readonly TrayEntry[];
  readonly isShown: (entry: TrayEntry) => boolean;
}

const Group = ({ name, entries, isShown, tray, dialog }: GroupProps): ComponentChild =>
  h(
    'div',
    { role: 'group', 'aria-label': name },
    h(
      'div',
      { class: 'divider' },
      h('h3', null, name),
      h(Action, { dialog, label: 'Save as a zip', subject: name, work: () => saveZip(tray, entries, name) }),
    ),
    h(
      'ul',
      { class: 'items' },
      entries.filter(isShown).map((entry) => h(Entry, { key: entry.id, entry, tray, dialog })),
    ),
  );

interface FilterProps {
  readonly entries: readonly TrayEntry[];
  readonly filter: TrayFilter;
  readonly onChange: (filter: TrayFilter) => void;
}

function Filters({ entries, filter, onChange }: FilterProps): ComponentChild {
  const control = (field: keyof TrayFilter): object => ({
    value: filter[field],
    onInput: ({ target }: Event) => onChange({ ...filter, [field]: (target as HTMLInputElement).value }),
  });
  const choice = (label: string, field: 'company' | 'title'): ComponentChild => {
    // What is chosen stays on offer when the last of its kind is thrown away.
    const names = new Set([...entries.map((entry) => entry[field] ?? ''), filter[field], '']);
    const options = sortBy(names, String).map((name) => h('option', { key: name, value: name }, name || 'All'));
    return h('label', null, label, h('select', control(field), options));
  };
  const search = h('input', { type: 'search', size: 18, placeholder: 'batch 3, a title, a date', ...control('words') });
  return h(
    'div',
    { class: 'row' },
    h('label', null, 'Filter', search),
    choice('Company', 'company'),
    choice('Report', 'title'),
  );
}

/** Undefined until the list has been read. It is read again whenever something is printed or thrown away. */
function useEntries(tray: Tray): readonly TrayEntry[] | undefined {
  const [entries, setEntries] = useState<readonly TrayEntry[]>();
  useEffect(() => {
    const read = (): void => void tray.list().then(setEntries);
    read();
    return tray.changed.listen(read);
  }, [tray]);
  return entries;
}

function TrayView(place: Place): ComponentChild {
  const { tray, dialog } = place;
  const entries = useEntries(tray);
  const [filter, setFilter] = useState(NO_FILTER);
  const [most, setMost] = useState(SHOWN_AT_A_TIME);
  const frame = { class: 'tray', tabIndex: -1 };
  if (!entries?.length)
    return h('div', frame, entries && h('p', null, 'The tray is empty. Whatever is printed lands here.'));

  const found = filtered(entries, filter);
  const isAll = found.length === entries.length;
  const shown = new Set(found.slice(0, most));
  const isShown = (entry: TrayEntry): boolean => shown.has(entry);
  const action = (label: string, work: () => unknown): ComponentChild =>
    h(Action, { dialog, label, work, isOff: found.length === 0 });
  const count = `${isAll ? '' : `${found.length} of `}${counted(entries.length, 'printout')}`;
  return h(
    'div',
    frame,
    h(Filters, { entries, filter, onChange: setFilter }),
    h(
      'div',
      { class: 'row' },
      h('p', { role: 'status' }, count),
      action(isAll ? 'Save all as a zip' : 'Save these as a zip', () => saveZip(tray, found, 'printouts')),
      action(isAll ? 'Empty the tray' : 'Throw these away', () => throwAway(place, found, count)),
    ),
    [...grouped(found)]
      .filter(([, own]) => own.some(isShown))
      .map(([name, own]) => h(Group, { key: name, name, entries: own, isShown, ...place })),
    found.length > most && action('Show older printouts', () => setMost(most + SHOWN_AT_A_TIME)),
  );
}

export const openTray = ({ tray }: Station): Dialog =>
  openView('Printouts', '', (dialog) => h(TrayView, { tray, dialog }));
