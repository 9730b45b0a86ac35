import type { Carriage } from '../../printer5322/carriage.ts';
import { STOCK_PAPER, printout, type Printout } from '../../printer5322/printout.ts';
import { SPEEDS } from '../../printer5322/timing.ts';
import { attempt } from '../dialog.ts';
import { button, byId, element, fill, select, setText } from '../dom.ts';
import { desk } from '../station.ts';
import { changeSettings, settings } from '../storage/settings.ts';
import { showLargePaper } from './printer-view.ts';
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
  const zoom = button('Zoom', () => (changeSettings({ largePaper: !settings.largePaper }), showZoom()));
  const showZoom = (): void => {
    zoom.setAttribute('aria-pressed', String(settings.largePaper));
    showLargePaper(settings.largePaper);
  };
  showZoom();
  fill(byId('printer-panel'), [status, startStop, finish, cancel, formFeed, jam, speed, zoom, read, save]);

  const show = (): void => {
    const carriage = desk.station?.carriage;
    byId('printer').dataset.state = carriage?.state;
    setText(status, carriage ? stateOf(carriage) : 'Off');
    setText(startStop, carriage?.state === 'ready' ? 'Stop' : 'Start');
    for (const each of [finish, cancel, jam])
      each.disabled = !carriage?.isBusy || (each !== cancel && carriage.state === 'jammed');
    for (const each of [read, save]) each.disabled = !desk.station?.tray.last;
  };
  desk.follow((station) => {
    station?.carriage.setSpeed(Number(settings.speed));
    show();
    return [station?.carriage.changed.listen(show)];
  });
}
