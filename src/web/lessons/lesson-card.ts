import { toUtf8 } from '../../common/text.ts';
import { packed } from '../../lessons/packing.ts';
import { scriptText, type Script } from '../../lessons/script.ts';
import { focusConsole } from '../console/typing.ts';
import { attempt, notice, troubleText } from '../dialog.ts';
import { button, element, row, select, setText } from '../dom.ts';
import { setWatching } from '../layout/view.ts';
import { linkTo } from '../links.ts';
import { leaveButton, showCard, showLink } from './card.ts';
import { listenForClicker } from './clicker.ts';
import { Playback, type Mode } from './playback.ts';

export const scriptLinkFields = (script: Script): Record<string, string> => ({
  script: packed(toUtf8(scriptText(script))),
});

export interface Opening {
  /** Of a lesson that ships. */
  readonly id?: string;
  /** Counts from 1. */
  readonly step?: number;
  /** In place of the button that goes back to the user's own diskettes. */
  readonly leave?: HTMLElement;
}

export async function playLesson(script: Script, { id, step = 1, leave }: Opening = {}): Promise<void> {
  const playback = new Playback(script, (error) => notice('trouble', troubleText(error)));
  const goTo = (index: number, mode: Mode): Promise<void> => attempt(() => playback.goTo(index, mode));
  const heading = element('h2');
  const caption = element('p', { class: 'caption', role: 'status', tabindex: 0 });
  const hint = element('p', { class: 'hint', role: 'status' });

  const back = button('Back', () => goTo(playback.index - 1, playback.mode === 'try' ? 'try' : 'step'));
  const play = button(
    'Pause',
    () => (playback.isAtEnd ? goTo(0, 'play') : playback.setMode(playback.isMoving ? 'pause' : 'play')),
    { class: 'main' },
  );
  const next = button('Step', () => attempt(() => playback.stepOn()));
  const tryIt = button('You try', () => {
    if (playback.mode === 'try') playback.setMode('pause');
    else if (playback.isAtEnd) void goTo(0, 'try');
    else playback.setMode('try');
    focusConsole();
  });
  const speed = select(
    [
      ['0.5', 'Slow'],
      ['1', 'Usual speed'],
      ['2.5', 'Fast'],
      ['20', 'Very fast'],
    ],
    (value) => (playback.speed = Number(value)),
  );
  speed.value = '1';
  speed.setAttribute('aria-label', 'Lesson speed');
  const link = button('Link', () =>
    showLink(linkTo({ ...(id ? { lesson: id } : scriptLinkFields(script)), step: String(playback.index + 1) })),
  );

  playback.changed.listen(() => {
    const { index, mode, isAtEnd, isMoving } = playback;
    setText(heading, `${script.title}: step ${index + 1} of ${script.steps.length}`);
    setText(caption, script.steps[index]?.caption ?? '');
    setText(hint, playback.hint);
    setText(play, isAtEnd ? 'Again' : isMoving ? 'Pause' : 'Play');
    tryIt.setAttribute('aria-pressed', String(mode === 'try'));
    setWatching(mode !== 'try');
    back.disabled = index === 0;
    next.disabled = isAtEnd;
  });
  await playback.goTo(step - 1, step > 1 ? 'step' : 'play');
  const controls = row(back, play, next, speed, tryIt, link, leave ?? leaveButton('Leave'));
  controls.classList.add('controls');
  const stopClicker = listenForClicker({ next, back }, () => playback.mode !== 'try');
  showCard([heading, caption, hint, controls], () => {
    stopClicker();
    playback.stop();
    setWatching(false);
  });
  // The card before this one has only now been put away.
  setWatching(true);
}
