import type { Carriage } from '../../printer5322/carriage.ts';
import { STOCK_PAPER, printout, type Printout } from '../../printer5322/printout.ts';
import { SPEEDS } from '../../printer5322/timing.ts';
import { attempt } from '../dialog.ts';
import { button, byId, element, fill, select, setText } from '../dom.ts';
import { desk } from '../station.ts';
import { changeSettings, settings } from '../storage/settings.ts';
import { zoomPaper } from './printer-view.ts';
import { saveAsText } from './save.ts';

const SPEED_NAMES = ['5241: 80 cps', '5242: 160 cps', 'Instant'];

function stateOf({ state, isBusy, head }: Carriage): string {
  if (state === 'jammed') return 'Paper jam. This sheet is spoiled: Start clears it and goes on with the next';
  if (state === 'stopped') return 'Stopped';
  return isBusy && head ? `Printing: ${head.sheet.printout.title}` : 'Ready';
}

export function mountPrinterPanel(): void {
  const control = (label: string, action: (carriage: Carriage) => unknown): HTMLButtonElement =>
    button(label, () => desk.station && action(desk.station.carriage));
  const status = element('p', { role: 'status' });
  const startStop = control('Stop', (carriage) => carriage.setStopped(carriage.state === 'ready'));
  const finish = control('Finish now', (carriage) => carriage.finishNow());
  const cancel = control('Cancel', (carriage) => carriage.cancel());
  const formFeed = control('Form feed', (carriage) => carriage.load(printout('blank', 'Form feed', STOCK_PAPER, [[]])));
  const jam = control('Jam', (carriage) => carriage.jam());
  const withLast = (label: string, action: (last: Printout) => unknown): HTMLButtonElement =>
    button(label, () => attempt(() => desk.station?.tray.last && action(desk.station.tray.last)));
  const read = withLast('Read', async (last) => (await import('./reader.ts')).openReader(last));
  const save = withLast('Save as text', saveAsText);

  const speed = select(
    SPEEDS.map((cps, index) => [String(cps), SPEED_NAMES[index] ?? '']),
    (cps) => {
      changeSettings({ speed: cps });
      desk.station?.carriage.setSpeed(Number(cps));
    },
  );
  speed.setAttribute('aria-label', 'Printer speed');
  speed.value = settings.speed;
  const zoom = button(
    'Zoom',
    () => {
      const isLarge = zoom.getAttribute('aria-pressed') !== 'true';
      zoom.setAttribute('aria-pressed', String(isLarge));
      zoomPaper(isLarge);
    },
    { 'aria-pressed': 'false' },
  );
  fill(byId('printer-panel'), [status, speed, startStop, finish, cancel, formFeed, jam, zoom, read, save]);

  const printer = byId('printer');
  const show = (): void => {
    const carriage = desk.station?.carriage;
    // The printer goes off with the machine, once it has finished what it was sent.
    const isOn = carriage !== undefined && (desk.station?.machine !== undefined || carriage.isBusy);
    const state = isOn ? carriage.state : 'off';
    if (printer.dataset.state !== state) printer.dataset.state = state;
    setText(status, isOn ? stateOf(carriage) : 'Off');
    for (const each of [startStop, formFeed]) each.disabled = !isOn;
    setText(startStop, carriage?.state === 'ready' ? 'Stop' : 'Start');
    for (const each of [finish, cancel, jam])
      each.disabled = !carriage?.isBusy || (each !== cancel && carriage.state === 'jammed');
    for (const each of [read, save]) each.disabled = !desk.station?.tray.hasLast;
  };
  desk.follow((station) => {
    station?.carriage.setSpeed(Number(settings.speed));
    show();
    return [station?.carriage.changed.listen(show)];
  });
}
