// For the dialogs that have state, and are drawn by Preact. Only they load it.
import { h, render, type ComponentChild } from 'preact';
import { openDialog, type Dialog } from './dialog.ts';
import { element } from './dom.ts';

export function openView(title: string, size: string, draw: (dialog: Dialog) => ComponentChild): Dialog {
  const root = element('div', { class: 'view' });
  const dialog = openDialog(title, size, root);
  render(draw(dialog), root);
  void dialog.closed.then(() => render(null, root));
  return dialog;
}

interface ActionProps {
  readonly dialog: Dialog;
  readonly label: string;
  /** What it acts on, for a screen reader, where several buttons have one label. */
  readonly subject?: string;
  readonly work: () => unknown;
  readonly isOff?: boolean;
  readonly isMain?: boolean;
}

/** A button whose failure is shown in its dialog. One that is off keeps the focus, which `disabled` would drop. */
export const Action = ({ dialog, label, subject, work, isOff = false, isMain = false }: ActionProps): ComponentChild =>
  h(
    'button',
    {
      type: 'button',
      class: isMain ? 'main' : undefined,
      'aria-label': subject === undefined ? undefined : `${label}: ${subject}`,
      'aria-disabled': isOff || undefined,
      onClick: () => isOff || void dialog.attempt(work),
    },
    label,
  );
