// A learner's work on an exercise is kept in the browser as the keys pressed, one attempt for each exercise.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { toUtf8 } from '../../common/text.ts';
import type { Help } from '../../lessons/result.ts';
import { scriptText, type Script, type Step } from '../../lessons/script.ts';
import { kept, namesKept, type Kept } from '../storage/kept.ts';

const PREFIX = 'attempt/';

export interface Attempt extends Help {
  /** The exercise's own script, so that one which came in a link can be found again without it. */
  readonly exercise: string;
  readonly work: readonly Step[];
  /** When it was last checked. */
  readonly isPassed: boolean;
}

export const newAttempt = (script: Script): Attempt => ({
  exercise: scriptText(script),
  work: [],
  hints: 0,
  sawItDone: false,
  isPassed: false,
});

const opened = new Map<string, Kept<Attempt>>();

/** Always the same one for a name, so that a read sees a write that is still on its way. */
function keptAs(name: string): Kept<Attempt> {
  const keeping = opened.get(name) ?? kept<Attempt>(name);
  opened.set(name, keeping);
  return keeping;
}

export const keptAttempt = (script: Script): Kept<Attempt> =>
  keptAs(PREFIX + bytesToHex(sha256(toUtf8(scriptText(script)))));

export const keptAttempts = async (): Promise<Kept<Attempt>[]> => (await namesKept(PREFIX)).map(keptAs);
