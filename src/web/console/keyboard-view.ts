import type { Key } from '../../machine/keyboard.ts';
import { byId, element, fill } from '../dom.ts';
import { beep, keyClick } from '../sound.ts';
import { PADS, type KeyCap, type Modifier } from './key-caps.ts';
import { cmdChanged, keyPressed, press, toggleCmd } from './typing.ts';

const DOWN_MILLISECONDS = 90;

const caps = new Map<KeyCap, HTMLElement[]>();
/** A finger or a mouse presses one key at a time, so these stay down for the next. */
const latched = new Set<Modifier>();

function showLatched(): void {
  for (const [{ modifier }, keys] of caps)
    for (const key of modifier ? keys : []) key.setAttribute('aria-pressed', String(latched.has(modifier as Modifier)));
}

function strike({ key, shifted, modifier, label }: KeyCap): void {
  keyClick();
  if (modifier === 'Cmd') return toggleCmd();
  if (modifier) {
    if (!latched.delete(modifier)) latched.add(modifier);
  } else {
    const isShifted =
      latched.delete('Shift') || latched.delete('Alt') || (latched.has('Shift Lock') && /^[A-Z]$/.test(label));
    // The Test key ran the service diagnostics, which are not emulated.
    if (key === undefined) beep();
    else press(isShifted ? (shifted ?? key) : key);
  }
  showLatched();
}

function keyElement(cap: KeyCap): HTMLElement {
  const { label, upper, pc, width } = cap;
  const spoken = cap.spoken ?? label.replace('\n', ' ');
  // A real keyboard has its own way to every key, so these stay out of the tab order.
  const attributes = {
    type: 'button',
    tabindex: -1,
    class: label.length > 1 ? 'key function' : 'key',
    'aria-label': spoken,
  };
  const key = element('button', attributes, upper && element('small', {}, upper), label, pc && element('kbd', {}, pc));
  key.style.setProperty('--width', String(width ?? 1));
  key.addEventListener('mousedown', (event) => event.preventDefault());
  key.addEventListener('click', () => strike(cap));
  caps.set(cap, [...(caps.get(cap) ?? []), key]);
  return key;
}

/** The caps to press for a key, on the main block if it is there too. */
function capsFor(key: Key): HTMLElement[] {
  const digit = /^Cmd(\d)$/.exec(key)?.[1] ?? (key === 'CopyDisplay' ? '=' : undefined);
  const first = (wanted: (cap: KeyCap) => boolean): HTMLElement[] => [...caps].find(([cap]) => wanted(cap))?.[1] ?? [];
  const own = first((cap) => [cap.key, cap.shifted].includes(digit ?? key));
  return digit ? [...first(({ modifier }) => modifier === 'Cmd'), ...own] : own;
}

export function flashKey(key: Key): void {
  for (const cap of capsFor(key)) {
    cap.classList.add('down');
    setTimeout(() => cap.classList.remove('down'), DOWN_MILLISECONDS);
  }
}

/** Lights the key that a learner is to press. */
export function markWantedKey(key: Key | undefined): void {
  for (const cap of byId('keyboard').querySelectorAll('.wanted')) cap.classList.remove('wanted');
  for (const cap of key === undefined ? [] : capsFor(key)) cap.classList.add('wanted');
}

export function mountKeyboard(): void {
  const pads = Object.entries(PADS).map(([name, rows]) =>
    element(
      'div',
      { class: `pad ${name}` },
      ...rows.map((row) => element('div', { class: 'key-row' }, ...row.map(keyElement))),
    ),
  );
  fill(byId('keyboard'), pads);
  showLatched();
  keyPressed.listen(flashKey);
  cmdChanged.listen((down) => {
    if (down) latched.add('Cmd');
    else latched.delete('Cmd');
    showLatched();
  });
}
