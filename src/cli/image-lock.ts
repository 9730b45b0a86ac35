// One run at a time on an image. Each run lays a claim of its own beside the image, and only then looks for rivals, so
// two can never both find none. No lock is ever taken over: a dead run's claim is swept away by whoever sees it, and
// since no living run has that name, it does no harm if two sweep at once.
import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { refuse } from '../common/refusal.ts';
import { readingFile } from '../input/job-error.ts';
import { entryAt, withFile } from './files.ts';
import { imageInUse } from './messages.ts';
import { OWN_NAME, hasEnded, runNamedIn, type RunningOn } from './processes.ts';

const RENEW_MILLISECONDS = 10_000;
/** For a claim whose process cannot be asked after: it is on another computer, or its number was given out again. */
const LAPSE_MILLISECONDS = 300_000;
/** Long enough for a rival to give way on a busy machine. Otherwise both runs would be refused. */
const [LOOKS, LOOK_MILLISECONDS] = [120, 25];

interface Claim extends RunningOn {
  readonly path: string;
}

export interface Lock {
  /** False if the run stood still for so long that another swept its claim away. */
  isHeld(): boolean;
  release(): void;
}

const claimPrefix = (image: string): string => `.${basename(image)}.lock-`;

const isDead = (claim: Claim): boolean =>
  hasEnded(claim) || Date.now() - (entryAt(claim.path)?.mtimeMs ?? 0) > LAPSE_MILLISECONDS;

function livingClaims(image: string): Claim[] {
  return readdirSync(dirname(image)).flatMap((name) => {
    const run = runNamedIn(name, claimPrefix(image));
    if (!run) return [];
    const claim = { ...run, path: join(dirname(image), name) };
    if (!isDead(claim)) return [claim];
    rmSync(claim.path, { force: true });
    return [];
  });
}

/** `image` has had its links followed, so that every name for it comes to one lock. `name` is for messages. */
export async function lockImage(image: string, name: string): Promise<Lock> {
  const own = join(dirname(image), `${claimPrefix(image)}${OWN_NAME}`);
  withFile(name, 'written', () => writeFileSync(own, ''));
  const isHeld = (): boolean => entryAt(own) !== undefined;
  const renewal = setInterval(() => isHeld() && utimesSync(own, new Date(), new Date()), RENEW_MILLISECONDS).unref();
  const release = (): void => {
    clearInterval(renewal);
    rmSync(own, { force: true });
  };
  try {
    for (let look = 1; ; look++) {
      const rivals = withFile(name, 'written', () => livingClaims(image)).filter(({ path }) => path !== own);
      const [rival] = rivals;
      if (!rival) return { isHeld, release };
      // Of runs that start together, the first by name waits while the others give way.
      if (look === LOOKS || rivals.some(({ path }) => path < own))
        readingFile(name, () => refuse(imageInUse(`process ${rival.pid} on ${rival.host}`)));
      await setTimeout(LOOK_MILLISECONDS);
    }
  } catch (error) {
    release();
    throw error;
  }
}
