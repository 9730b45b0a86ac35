// Text is taken by character, so that any keyboard layout works. The machine's own keys are taken by our handler.
import { Signal } from '../../common/signal.ts';
import type { Key } from '../../machine/keyboard.ts';
import { byId } from '../dom.ts';
import { beep } from '../sound.ts';
import { desk } from '../station.ts';
import { PC_KEYS, functionKeyCommand, keyAfterCmd } from './pc-keys.ts';
import { terminal } from './screen.ts';

/** For the keyboard on the screen to show. */
export const keyPressed = new Signal<Key>();
export const cmdChanged = new Signal<boolean>();

let cmdIsDown = false;

/** On the machine Cmd is held like Shift. Here it stays down for the next key. */
export function toggleCmd(down = !cmdIsDown): void {
  cmdIsDown = down;
  cmdChanged.send(down);
}

export function press(pressed: Key): void {
  const key = cmdIsDown && pressed.length === 1 ? keyAfterCmd(pressed) : pressed;
  if (cmdIsDown) toggleCmd(false);
  if (key === undefined) return beep();
  keyPressed.send(key);
  desk.press(key);
}

function namedKey({ key, code, shiftKey }: KeyboardEvent): Key | undefined {
  const keyFor = (name: string): Key | undefined => PC_KEYS.find(({ direct }) => direct?.includes(name))?.key;
  const shifted = shiftKey ? keyFor(`Shift+${key}`) : undefined;
  // On a French keyboard the digits need Shift, so after Cmd they go by their place.
  const digit = cmdIsDown ? /^Digit(\d)$/.exec(code)?.[1] : undefined;
  return digit ?? functionKeyCommand(key) ?? shifted ?? keyFor(key) ?? keyFor(code);
}

let mayLeave = false;

/** True lets xterm.js turn the key into text. False by itself does not stop the browser. */
function handleKey(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.isComposing || event.getModifierState('AltGraph') || (ctrlKey && altKey)) return true;
  if (event.type !== 'keydown') return !ctrlKey && !metaKey && key.length === 1;
  if (['Shift', 'Control', 'Alt', 'Meta'].includes(key)) return false;
  const isLeaving = mayLeave && key === 'Tab';
  mayLeave = key === 'Escape';
  if (key === 'Enter' && (ctrlKey || metaKey)) {
    event.preventDefault();
    toggleCmd();
    return false;
  }
  // Copy, paste and the browser's other shortcuts go their usual way.
  if (isLeaving || ctrlKey || metaKey || (shiftKey && key === 'Insert') || (altKey && key.length > 1 && key !== 'Dead'))
    return false;
  const named = namedKey(event);
  if (named === undefined) return key.length === 1 || ['Dead', 'Process', 'Unidentified'].includes(key);
  event.preventDefault();
  press(named);
  return false;
}

export const focusConsole = (): void => terminal.textarea?.focus({ preventScroll: true });

export function listenForTyping(): void {
  terminal.attachCustomKeyEventHandler(handleKey);
  terminal.onData((text) => {
    if (!/\p{Cc}/u.test(text)) for (const character of text.normalize()) press(character);
  });
  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    desk.paste(event.clipboardData?.getData('text/plain') ?? '');
  };
  byId('terminal').addEventListener('paste', onPaste, { capture: true });
  byId('tube').addEventListener('click', focusConsole);

  // A key pressed with nothing in focus is meant for the machine.
  document.body.addEventListener('keydown', (event) => {
    if (
      event.target !== document.body ||
      event.key === 'Tab' ||
      event.ctrlKey ||
      event.metaKey ||
      document.querySelector('dialog')
    )
      return;
    focusConsole();
    if (handleKey(event) && event.key.length === 1) {
      event.preventDefault();
      press(event.key);
    }
  });
  // After a click on the desk, typing goes on at the console. Someone using the keyboard keeps their place.
  for (const place of ['desk', 'views']) {
    byId(place).addEventListener('click', ({ target, detail }) => {
      if (detail > 0 && target instanceof Element && target.closest('button') && !document.querySelector('dialog'))
        focusConsole();
    });
  }
}
