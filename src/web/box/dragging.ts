// Dragging by pointer events, since the browser's own drag and drop does not follow a finger.
import { DRIVES, type Drive } from '../../diskette/box-format.ts';

export type DropPlace = Drive | 'box';

/** Pixels that a pointer may wander and still be a click. */
const SLACK = 6;

function placeAt({ clientX, clientY }: PointerEvent): DropPlace | undefined {
  const under = document.elementFromPoint(clientX, clientY);
  const slot = under?.closest<HTMLElement>('.slot');
  if (slot) return DRIVES.find((drive) => String(drive) === slot.dataset.drive);
  return under?.closest('.diskettes') ? 'box' : undefined;
}

interface DragHandlers {
  /** Undefined when it is over no place, and when the drag ends. */
  readonly onOver: (place: DropPlace | undefined) => void;
  readonly onDrop: (place: DropPlace) => void;
}

/** From a pointer going down on a picture: if it moves, a copy of the picture goes with it. */
export function drag(down: PointerEvent, { onOver, onDrop }: DragHandlers): void {
  const picture = down.currentTarget as HTMLElement;
  if (!down.isPrimary || down.button !== 0) return;
  const dragging = new AbortController();
  let inHand: HTMLElement | undefined;

  const end = (): void => {
    dragging.abort();
    inHand?.remove();
    onOver(undefined);
  };
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: (event: PointerEvent) => void): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && act(event), { signal: dragging.signal });

  on('pointermove', (event) => {
    if (!inHand && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= SLACK) return;
    if (!inHand) {
      inHand = picture.cloneNode(true) as HTMLElement;
      inHand.classList.add('in-hand');
      // Anything outside a modal dialog is drawn under it.
      picture.closest('dialog')?.append(inHand);
    }
    Object.assign(inHand.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
    onOver(placeAt(event));
  });
  on('pointerup', (event) => {
    const place = inHand && placeAt(event);
    end();
    if (place) onDrop(place);
  });
  on('pointercancel', end);
}
