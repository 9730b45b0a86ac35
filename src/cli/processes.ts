// What a run leaves about while it works bears its name, so that a later run can tell whether it was killed.
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';

export interface RunningOn {
  readonly pid: number;
  readonly host: string;
}

const HOST = hostname().replace(/[^\w.-]/g, '_');
export const OWN_NAME = `${process.pid}@${HOST}`;

/** The run in a file's name, which is `prefix` and then a name such as our own. */
export function runNamedIn(name: string, prefix: string): RunningOn | undefined {
  const [, pid, host] = (name.startsWith(prefix) && /^(\d+)@([\w.-]*)/.exec(name.slice(prefix.length))) || [];
  return host === undefined ? undefined : { pid: Number(pid), host };
}

/** A killed process keeps its number until its parent has asked after it. Only Linux tells us so. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** Never true of a run on another computer, which cannot be asked after. */
export function hasEnded({ pid, host }: RunningOn): boolean {
  if (host !== HOST) return false;
  try {
    process.kill(pid, 0);
    return isZombie(pid);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EPERM';
  }
}
