// A click on a choice, a field or a command becomes the keys that it stands for.
import { COLUMNS, ROWS, targetAt, type Target } from '../../machine/display.ts';
import { byId } from '../dom.ts';
import { desk } from '../station.ts';
import { grid, overlay, terminal } from './screen.ts';
import { press, toggleCmd } from './typing.ts';

function targetUnder({ clientX, clientY }: MouseEvent): Target | undefined {
  const [machine, box] = [desk.station?.machine, grid()?.getBoundingClientRect()];
  // While keys are waiting, the screen is not yet the one that these would reach.
  if (!box || !machine?.keyboard.isDrained) return undefined;
  return targetAt(machine.display.picture, {
    row: Math.floor(((clientY - box.top) / box.height) * ROWS),
    column: Math.floor(((clientX - box.left) / box.width) * COLUMNS),
  });
}

function send({ keys }: Target): void {
  toggleCmd(false);
  const { station } = desk;
  if (keys.length > 1 && !station?.takeKey) station?.machine?.keyboard.pasteKeys(keys);
  else for (const key of keys) press(key);
}

export function listenForClicks(): void {
  const tube = byId('tube');
  let hovered: Target | undefined;
  const hover = (target: Target | undefined): void => {
    if (target !== hovered) overlay('target', target && { ...target, length: target.width });
    hovered = target;
  };
  tube.addEventListener('pointermove', (event) =>
    hover(event.pointerType === 'mouse' ? targetUnder(event) : undefined),
  );
  tube.addEventListener('pointerleave', () => hover(undefined));
  tube.addEventListener('click', (event) => {
    // A drag selects text, and the second half of a double click would fall on the next screen.
    const target = event.detail > 1 || terminal.hasSelection() ? undefined : targetUnder(event);
    if (target) send(target);
  });
  desk.follow((station) => [station?.machine?.display.changed.listen(() => hover(undefined))]);
}
