// The drives, and the switches under the screen.
import { DRIVES, FIXED_DISK_DRIVE, type Drive } from '../../diskette/box-format.ts';
import { button, byId, element, fill, setText } from '../dom.ts';
import { headLoad } from '../sound.ts';
import { desk, type Station } from '../station.ts';
import { changeSettings, settings } from '../storage/settings.ts';

const LIT_MILLISECONDS = 350;

function mountDrive(drive: Drive, openBox: () => unknown): HTMLElement {
  const isFixed = drive === FIXED_DISK_DRIVE;
  const [light, jacket] = [element('span', { class: 'light' }), element('span', { class: 'jacket' })];
  const face = button('', openBox, { class: isFixed ? 'drive fixed' : 'drive', 'data-drive': drive });
  fill(face, [light, element('span', { class: 'number' }, isFixed ? 'Fixed disk' : String(drive)), jacket]);

  const showContents = (): void => {
    const name = desk.station?.box.inDrive(drive)?.name;
    face.classList.toggle('loaded', name !== undefined);
    face.setAttribute('aria-label', `${isFixed ? 'Fixed disk' : `Drive ${drive}`}: ${name ?? 'empty'}`);
    jacket.textContent = name ?? '';
  };
  let goesOut: ReturnType<typeof setTimeout> | undefined;
  const showActivity = (active: Drive): void => {
    if (active !== drive || light.classList.contains('lit')) return;
    headLoad();
    light.classList.add('lit');
    clearTimeout(goesOut);
    goesOut = setTimeout(() => light.classList.remove('lit'), LIT_MILLISECONDS);
  };
  desk.follow((station) => {
    showContents();
    return [station?.box.changed.listen(showContents), station?.box.accessed.listen(showActivity)];
  });
  return face;
}

function mountSwitch(id: 'glow' | 'sound', apply?: (on: boolean) => unknown): void {
  const show = (): void => {
    byId(id).setAttribute('aria-pressed', String(settings[id]));
    apply?.(settings[id]);
  };
  byId(id).addEventListener('click', () => {
    changeSettings({ [id]: !settings[id] });
    show();
  });
  show();
}

const KEEPING: Readonly<Record<Station['keeping'], string>> = {
  stored: '',
  scratch: 'Scratch diskettes',
  'not stored': 'Not saved: no storage',
};

export function mountFrontPanel(openBox: () => unknown): void {
  fill(
    byId('bay'),
    DRIVES.map((drive) => mountDrive(drive, openBox)),
  );
  mountSwitch('glow', (on) => document.body.classList.toggle('glowing', on));
  mountSwitch('sound');

  const power = byId('power');
  power.addEventListener('click', () => desk.station?.setPower?.(!desk.station.machine));

  desk.follow((station) => {
    power.setAttribute('aria-checked', String(station?.machine !== undefined));
    power.toggleAttribute('disabled', !station?.setPower);
    const say = (text: string): void => setText(byId('saved'), station ? KEEPING[station.keeping] || text : '');
    say('');
    // The box says that it has changed only once the transaction is complete.
    return [station?.box.changed.listen(() => say('Saved')), station?.box.writeFailed.listen(() => say('Not saved'))];
  });
}
