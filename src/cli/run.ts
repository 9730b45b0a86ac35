import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { hostNow } from '../common/dates.ts';
import { JobError } from '../input/job-error.ts';
import { MANIFEST_NAME, STARTING_IMAGE, readManifest, type Digest, type Hashed } from '../jobs/manifest.ts';
import { cancelled } from '../jobs/messages.ts';
import { runRecorded } from '../jobs/recorded-run.ts';
import { exists, readImageFile, readInput, replaceFile } from './files.ts';
import { intoFolder } from './output-folder.ts';
import { sheetOptionsFrom, type SheetFlags } from './sheet-options.ts';
import { warn } from './terminal.ts';

export const digest: Digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** It comes from the environment, so that it stays out of job files, manifests and the list of processes. */
export const givenPassword = (): string | undefined => process.env.DATAMASTER_PASSWORD || undefined;

const QUIET_MILLISECONDS = 1000;

/** Shows a long job's progress on a terminal, and lets Ctrl-C stop it between steps with nothing changed. */
export async function withProgress<Result>(
  work: (progress: (done: number, total: number) => Promise<void>) => Promise<Result>,
): Promise<Result> {
  const started = performance.now();
  const stop = new AbortController();
  const onSignal = (): void => stop.abort();
  const show = (text: string): void => {
    if (process.stderr.isTTY && performance.now() - started > QUIET_MILLISECONDS)
      process.stderr.write(`\r\x1b[K${text}`);
  };
  process.once('SIGINT', onSignal).once('SIGTERM', onSignal);
  try {
    return await work(async (done, total) => {
      show(`Step ${done + 1} of ${total}. Ctrl-C cancels`);
      await setImmediate();
      if (stop.signal.aborted) throw new JobError([{ file: '', reason: cancelled() }]);
    });
  } finally {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
    show('');
  }
}

/** What an earlier run wrote to the folder, according to its manifest. */
function earlierOutputs(out: string): Hashed[] {
  try {
    const { outputs, disk } = readManifest(readInput(join(out, MANIFEST_NAME)));
    return [...outputs, ...(disk?.start ? [{ name: STARTING_IMAGE, sha256: disk.start }] : [])];
  } catch (error) {
    if (error instanceof JobError) return [];
    throw error;
  }
}

export interface RunOptions extends SheetFlags {
  readonly out: string;
  readonly disk?: string;
  readonly pdf?: boolean;
}

export async function run(paths: readonly string[], { out, disk, pdf, ...flags }: RunOptions): Promise<void> {
  const inputs = paths.map((path) => readInput(path));
  const image = disk === undefined ? undefined : exists(disk) ? readImageFile(disk) : { name: disk };
  const stale = new Map(earlierOutputs(out).map((file) => [file.name, file.sha256]));
  await intoFolder(out, async (folder) => {
    const result = await withProgress((progress) =>
      runRecorded(inputs, {
        now: hostNow(),
        disk: image,
        password: givenPassword(),
        ...sheetOptionsFrom(flags),
        pdf,
        digest,
        progress,
        nameInManifest: (name) => relative(out, name).replaceAll(sep, '/'),
        output({ name, bytes }) {
          stale.delete(name);
          folder.write(name, bytes);
        },
      }),
    );
    if (disk !== undefined && result.image) replaceFile(disk, result.image);
    warn(result.notices);
  });
  // An earlier run's printouts would pass for this one's. Only those that nobody has touched since are removed.
  for (const [name, sha256] of stale) {
    const path = join(out, name);
    const isInUse = [...paths, disk].some((given) => given !== undefined && relative(given, path) === '');
    if (!isInUse && exists(path) && digest(readImageFile(path).bytes) === sha256) rmSync(path);
  }
}
