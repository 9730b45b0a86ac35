// The card beside the printer, shown while the desk has scratch diskettes.
import { focusConsole } from '../console/typing.ts';
import { attempt, openDialog } from '../dialog.ts';
import { button, byId, element, fill, row, type Child } from '../dom.ts';
import { forgetLink, readLink } from '../links.ts';
import { showOwnStation } from '../own-station.ts';

let putAway: (() => void) | undefined;

/** `onPutAway` is called when another card takes its place, or it is left. */
export function showCard(children: readonly Child[], onPutAway?: () => void): void {
  putAway?.();
  putAway = onPutAway;
  fill(byId('lesson'), children);
  byId('lesson').hidden = children.length === 0;
}

async function backToOwnDiskettes(): Promise<void> {
  showCard([]);
  forgetLink();
  await showOwnStation();
  focusConsole();
}

/** An embedded page has no diskettes of the user's to go back to. */
export const leaveButton = (label: string): Child =>
  !readLink().embed && button(label, () => attempt(backToOwnDiskettes));

/** Gives what the button should say. A page on plain http has no `navigator.clipboard`, and any page may be refused it. */
async function copyFrom(field: HTMLInputElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(field.value);
    return 'Copied';
  } catch {
    field.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else copies outside a secure context.
    return document.execCommand('copy') ? 'Copied' : 'Press Ctrl+C to copy';
  }
}

export function showLink(address: string): void {
  const field = element('input', { readonly: true, value: address, size: 60, 'aria-label': 'Link' });
  const dialog = openDialog(
    'Link',
    '',
    element('p', {}, 'Whoever opens it gets scratch diskettes. Add &embed to its end for a page without the top bar.'),
  );
  const copy = button('Copy', () => dialog.attempt(async () => (copy.textContent = await copyFrom(field))));
  dialog.body.append(row(field, copy));
  field.select();
}
