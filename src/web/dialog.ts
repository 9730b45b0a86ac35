import { Refusal, messageLine, pathText } from '../common/refusal.ts';
import { JobError } from '../input/job-error.ts';
import { button, byId, element, labelled, row, type Child } from './dom.ts';
import { PART_MISSING, isMissingPart, reloadButton } from './missing-part.ts';

export function troubleText(error: unknown): string {
  if (error instanceof Refusal) return [pathText(error.path), messageLine(error.reason)].filter(Boolean).join(': ');
  if (error instanceof JobError) return error.message;
  if (isMissingPart(error)) return PART_MISSING;
  console.error(error);
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}

export interface Dialog {
  readonly body: HTMLElement;
  readonly closed: Promise<void>;
  close(): void;
  /** Does the work, and shows at the top of the dialog why it failed, if it does. */
  attempt(work: () => unknown): Promise<void>;
}

export function openDialog(title: string, size: string, ...content: Child[]): Dialog {
  const trouble = element('p', { class: 'trouble', role: 'alert' });
  const body = element('div', { class: 'body' }, trouble, ...content);
  const dialog = element('dialog', { class: size, 'aria-label': title });
  const close = (): void => dialog.close();
  dialog.append(element('header', {}, element('h2', {}, title), button('Close', close)), body);
  document.body.append(dialog);
  dialog.showModal();
  const closed = new Promise<void>((resolve) => dialog.addEventListener('close', () => resolve(dialog.remove())));
  return {
    body,
    closed,
    close,
    async attempt(work) {
      trouble.textContent = '';
      try {
        await work();
      } catch (error) {
        trouble.textContent = troubleText(error);
        if (isMissingPart(error)) trouble.append(' ', reloadButton());
        trouble.scrollIntoView({ block: 'nearest' });
      }
    },
  };
}

/** The page's own, since a browser's is not allowed in an embedded page. */
export async function confirmed(title: string, question: string, action: string): Promise<boolean> {
  let agreed = false;
  const dialog = openDialog(title, 'small', element('p', {}, question));
  const agree = (): void => {
    agreed = true;
    dialog.close();
  };
  dialog.body.append(
    row(
      button(action, agree),
      button('Keep it', () => dialog.close()),
    ),
  );
  await dialog.closed;
  return agreed;
}

/** Stays open, with the reason, for as long as `accept` refuses. Tells whether it was accepted. */
export async function askForText(
  title: string,
  label: string,
  attributes: Record<string, string | number>,
  accept: (text: string) => unknown,
): Promise<boolean> {
  let accepted = false;
  const input = element('input', { autofocus: true, autocomplete: 'off', ...attributes });
  const form = element('form', {}, row(labelled(label, input), element('button', { class: 'main' }, 'OK')));
  const dialog = openDialog(title, 'small', form);
  input.select();
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void dialog.attempt(async () => {
      await accept(input.value);
      accepted = true;
      dialog.close();
    });
  });
  await dialog.closed;
  return accepted;
}

/** A message over the desk. It takes the place of any other of the same kind. */
export function notice(kind: string, text: string, ...buttons: Child[]): void {
  dismiss(kind);
  const actions = buttons.length > 0 ? buttons : [dismissButton(kind)];
  byId('notices').append(
    element('div', { class: 'notice', role: 'alert', 'data-kind': kind }, element('p', {}, text), ...actions),
  );
}

export const dismiss = (kind: string): void => byId('notices').querySelector(`[data-kind="${kind}"]`)?.remove();
export const dismissButton = (kind: string): HTMLElement => button('Dismiss', () => dismiss(kind));

export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    // A missing part has a notice of its own.
    if (!isMissingPart(error)) notice('trouble', troubleText(error));
  }
}
