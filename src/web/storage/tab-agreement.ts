// The writer's lock where there are no Web Locks: the holder leaves a mark, and answers when it is called.
// Should two tabs still both think that they hold it, the store's own check of its writer stops the earlier one.
import { wait } from '../dom.ts';

const NAME = 'datamaster-writer';
/** A tab that crashed has left its mark behind. One that is only busy answers within this many milliseconds. */
const LONGEST_SILENCE = 2500;

type Word = 'who has them?' | 'I have' | 'I am leaving' | 'I am taking them';

function markIsThere(): boolean {
  try {
    return localStorage.getItem(NAME) !== null;
  } catch {
    return true;
  }
}

function setMark(isThere: boolean): void {
  try {
    if (isThere) localStorage.setItem(NAME, 'held');
    else localStorage.removeItem(NAME);
  } catch {
    // The next tab then takes the diskettes without asking, and this one is told.
  }
}

function holderAnswers(channel: BroadcastChannel, say: (word: Word) => void): Promise<boolean> {
  const answer = new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }: MessageEvent<Word>) => data === 'who has them?' || resolve(data !== 'I am leaving');
  });
  say('who has them?');
  return Promise.race([answer, wait(LONGEST_SILENCE).then(() => false)]);
}

export async function agreeOnWriter(steal: boolean, onLost: () => void): Promise<boolean> {
  const channel = new BroadcastChannel(NAME);
  const say = (word: Word): void => channel.postMessage(word);
  if (!steal && markIsThere() && (await holderAnswers(channel, say))) {
    channel.close();
    return false;
  }

  const holding = new AbortController();
  const { signal } = holding;
  const leave = (): void => {
    setMark(false);
    say('I am leaving');
  };
  addEventListener('pagehide', leave, { signal });
  addEventListener('pageshow', () => setMark(true), { signal });
  channel.onmessage = ({ data }: MessageEvent<Word>) => {
    if (data === 'who has them?') say('I have');
    if (data !== 'I am taking them') return;
    holding.abort();
    channel.close();
    onLost();
  };
  setMark(true);
  say('I am taking them');
  return true;
}
