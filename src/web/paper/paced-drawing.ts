// A browser paints a key at once unless it has just painted something else; then the key waits for the next frame. So
// while someone types, the paper is drawn between the keys, and not in every frame. It goes by the clock, and loses no time.

/** In milliseconds. */
const TYPING_LASTS = 400;
const AFTER_A_KEY = 22;
const WHILE_TYPING = 100;

/** `draw` tells whether it is to be called again. Gives the function that asks for a drawing. */
export function pacedDrawing(draw: () => boolean): () => void {
  let lastKeyAt = -Infinity;
  let cancel: (() => void) | undefined;

  function drawNow(): void {
    const isMoving = draw();
    cancel = undefined;
    if (isMoving) drawSoon();
  }

  function drawAfter(delay: number): void {
    const timer = setTimeout(drawNow, delay);
    cancel = () => clearTimeout(timer);
  }

  function drawSoon(): void {
    if (cancel) return;
    const sinceKey = performance.now() - lastKeyAt;
    if (sinceKey < TYPING_LASTS) return drawAfter(sinceKey < AFTER_A_KEY ? AFTER_A_KEY : WHILE_TYPING);
    const frame = requestAnimationFrame(drawNow);
    cancel = () => cancelAnimationFrame(frame);
  }

  function giveWay(): void {
    lastKeyAt = performance.now();
    if (!cancel) return;
    cancel();
    drawAfter(AFTER_A_KEY);
  }

  addEventListener('keydown', giveWay, { capture: true });
  return drawSoon;
}
