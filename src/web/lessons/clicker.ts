// A presenter's clicker sends the paging keys or the arrows.
const DIRECTIONS: Readonly<Record<string, 'next' | 'back'>> = {
  PageDown: 'next',
  ArrowRight: 'next',
  ArrowDown: 'next',
  PageUp: 'back',
  ArrowLeft: 'back',
  ArrowUp: 'back',
};

/** Presses the buttons for it, for as long as `isListening`. Gives the function that stops this. */
export function listenForClicker(
  buttons: Record<'next' | 'back', HTMLElement>,
  isListening: () => boolean,
): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const { key, target, altKey, ctrlKey, metaKey, repeat } = event;
    const direction = DIRECTIONS[key];
    if (!direction || altKey || ctrlKey || metaKey || !isListening() || document.querySelector('dialog')) return;
    // Whoever has tabbed to the paper or to a list keeps the arrows for it.
    if (
      key.startsWith('Arrow') &&
      target instanceof Element &&
      target.matches('select, [tabindex]:focus-visible:not(textarea)')
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    if (!repeat) buttons[direction].click();
  };
  addEventListener('keydown', onKey, { capture: true });
  return () => removeEventListener('keydown', onKey, { capture: true });
}
