// What concerns the whole box: starting a sample, and getting diskettes in and out.
import { h, type ComponentChild } from 'preact';
import { useState } from 'preact/hooks';
import { dateOf, shortDate } from '../../common/dates.ts';
import { addDiskette } from '../../diskette/box.ts';
import { contentsOf } from '../../diskette/diskette.ts';
import { Volume } from '../../diskette/volume.ts';
import { DATA_VOLUME_ID } from '../../jobs/run-job.ts';
import { SAMPLES, programDiskette, type Sample } from '../../jobs/samples.ts';
import type { Dialog } from '../dialog.ts';
import type { Station } from '../station.ts';
import { chooseFiles, readUserFile } from '../user-files.ts';
import { Action } from '../view.ts';
import { ORIGINALS, missingPrograms, programOf, startSample } from './originals.ts';
import { askForJacket } from './picked.ts';
import { exportBox, importDiskettes } from './transfer.ts';

interface Props {
  readonly station: Station;
  readonly dialog: Dialog;
}

export function Starters({ station, dialog }: Props): ComponentChild {
  const starter = (sample: Sample): ComponentChild =>
    h(
      'li',
      { key: sample.id },
      h(Action, {
        dialog,
        label: `Start ${programOf(sample).name}`,
        isMain: true,
        work: () => startSample(station, sample).then(() => dialog.close()),
      }),
      h('small', null, `with ${sample.jacket}, and the clock set to ${shortDate(dateOf(sample.clock))}`),
    );
  return h('ul', { class: 'starters' }, SAMPLES.map(starter));
}

const volumeIdFor = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .slice(0, 6) || DATA_VOLUME_ID;

export function Supplies({
  station: { box },
  dialog,
  say,
}: Props & { readonly say: (news: string) => void }): ComponentChild {
  const [original, setOriginal] = useState(0);
  const action = (label: string, work: () => unknown): ComponentChild => h(Action, { dialog, label, work });
  const addBlank = (name: string): Promise<void> =>
    box.change(addDiskette({ name, contents: contentsOf(Volume.prepare(volumeIdFor(name))) }));
  async function importChosen(): Promise<void> {
    const files = await Promise.all((await chooseFiles('.imd,.zip')).map(readUserFile));
    if (files.length > 0) say(await importDiskettes(box, files));
  }
  async function restore(): Promise<void> {
    const fresh = await ORIGINALS[original]?.make();
    if (fresh) await box.change(addDiskette(fresh));
  }

  const originals = h(
    'select',
    { onChange: ({ target }: Event) => setOriginal((target as HTMLSelectElement).selectedIndex) },
    ORIGINALS.map(({ name }) => h('option', { key: name }, name)),
  );
  return h(
    'div',
    { class: 'supplies' },
    missingPrograms(box).map((program) =>
      h(
        'div',
        { key: program.name, class: 'row missing' },
        h('p', null, `Your box has no ${program.jacket}.`),
        h(Action, {
          dialog,
          label: 'Add it',
          subject: program.jacket,
          work: () => box.change(addDiskette(programDiskette(program))),
        }),
      ),
    ),
    h(
      'div',
      { class: 'row' },
      action('New diskette', () => askForJacket('New diskette', 'New diskette', addBlank)),
      action('Import', importChosen),
      action('Export all as a zip', () => exportBox(box)),
    ),
    h('div', { class: 'row' }, h('label', null, 'A fresh copy of', originals), action('Restore', restore)),
  );
}
