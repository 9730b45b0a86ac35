import { BATCH, COMPANY } from '../../apps/payroll/files/layouts.ts';
import { message, refuse } from '../../common/refusal.ts';
import { counted, withCommas } from '../../common/text.ts';
import { addDiskette, amend } from '../../diskette/box.ts';
import { contentsOf, imageOf, volumeOf } from '../../diskette/diskette.ts';
import { writeProtected } from '../../diskette/messages.ts';
import { Volume } from '../../diskette/volume.ts';
import { DATE_ORDERS } from '../../sheets/dates.ts';
import { button, element, fill, labelled, listItem, row, select, textBlock } from '../dom.ts';
import { openReader } from '../paper/reader.ts';
import { download } from '../user-files.ts';
import type { Bench, RunResult } from './bench-state.ts';
import { companyChoice } from './company-choice.ts';
import { passwordFor } from './password.ts';
import { RegisterForm } from './register-form.ts';
import { Section } from './section.ts';

const changedMeanwhile = message('W8002', 'The diskette has changed since this run began. Run it again');
const nothingToRun = message('W8003', 'Add a job file, a sheet or a .PAY file first');

function resultParts(bench: Bench, section: Section, { files, notices, volume, from }: RunResult): HTMLElement[] {
  const { box, isScripted } = bench.station;
  const status = element(
    'p',
    { role: 'status' },
    `Done: ${counted(files.filter(({ printout }) => printout).length, 'printout')}. No diskette has been changed.`,
  );
  const contents = contentsOf(volume);
  const write = async (): Promise<void> => {
    if (!from) return;
    await box.change((now) => {
      const present = now.diskettes.find(({ key }) => key === from.key);
      if (present?.contents !== from.contents) refuse(changedMeanwhile());
      return present.writeProtected
        ? refuse(writeProtected(volume.id))
        : amend(from.key, { contents, changedSinceExport: true })(now);
    });
    status.textContent = `Written to "${from.name}".`;
  };
  const keep = async (): Promise<void> => {
    await box.change(
      addDiskette({ name: COMPANY.readAll(volume)[0]?.name ?? 'Company', contents, changedSinceExport: true }),
    );
    status.textContent = 'It is in the diskette box.';
  };
  const saveAll = async (): Promise<void> =>
    download({
      name: 'run.zip',
      bytes: await section.chore('zip', { files: files.map(({ name, bytes }) => ({ name, bytes })) }),
    });
  const items = files.map(({ name, bytes, printout }) =>
    listItem(
      name,
      `${withCommas(bytes.length)} bytes`,
      row(
        printout && button('Read', () => openReader(printout, volume), { 'aria-label': `Read: ${name}` }),
        button('Save', () => download({ name, bytes }), { 'aria-label': `Save: ${name}` }),
      ),
    ),
  );
  const keeping = isScripted
    ? []
    : [from && section.button('Write to the diskette', write), section.button('Keep as a new disk', keep)];
  const keyed = from ? (BATCH.readAll(volumeOf(from))[0]?.lines.length ?? 0) : 0;
  const caution = `The open batch already had ${counted(keyed, 'line')}, and the run started from there.`;
  return [
    status,
    ...(keyed > 0 ? [element('p', { class: 'trouble' }, caution)] : []),
    ...(notices.length > 0 ? [textBlock('Notices', notices.join('\n'))] : []),
    row(section.button('Save all as a zip', saveAll), ...keeping),
    element('ul', { class: 'items short' }, ...items),
  ];
}

export function runSection(bench: Bench): { element: HTMLElement; run: () => Promise<void>; cancel: () => void } {
  const section = new Section('Run');
  const chooseDates = (chosen: string): void =>
    bench.change({ sheetOptions: { ...bench.sheetOptions, dates: DATE_ORDERS.find((order) => order === chosen) } });
  const dates = select(
    [
      ['', 'as the file shows'],
      ['mdy', 'month first'],
      ['dmy', 'day first'],
    ],
    chooseDates,
  );
  const registerForm = new RegisterForm();
  const results = element('div');

  const run = (): Promise<void> =>
    section.attempt(async () => {
      const { diskette: from, station } = bench;
      const asked = registerForm.jobFile();
      const inputs = [...bench.inputs.map(({ name, bytes }) => ({ name, bytes })), ...asked];
      if (inputs.length === 0) refuse(nothingToRun());
      bench.setResult(undefined);
      const password = from && (await passwordFor(volumeOf(from)));
      const request = {
        inputs,
        image: from && imageOf(from),
        password,
        now: station.clock.now(),
        ...bench.sheetOptions,
      };
      const { files, image, notices } = await section.chore('run', request);
      bench.setResult({ files: [...files, ...asked], notices, volume: Volume.open(image), from });
    });

  bench.changed.listen(() => {
    dates.value = bench.sheetOptions.dates ?? '';
    fill(results, bench.result ? resultParts(bench, section, bench.result) : []);
  });
  const controls = [
    row(companyChoice(bench, 'Start from a copy of', 'nothing: a new company'), labelled('Dates', dates)),
    registerForm.element,
    row(button('Run', run, { class: 'main' })),
  ];
  return { element: section.hold(controls, results), run, cancel: () => section.cancel() };
}
