import { relative, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { hostNow } from '../common/dates.ts';
import { JobError } from '../input/job-error.ts';
import { cancelled } from '../jobs/messages.ts';
import { runRecorded } from '../jobs/recorded-run.ts';
import { readInput } from './files.ts';
import { changingImage, type ImageFile } from './image-file.ts';
import { intoFolder } from './output-folder.ts';
import { sheetOptionsFrom, type SheetFlags } from './sheet-options.ts';
import { briefly, warn } from './terminal.ts';
import { digest } from './written-files.ts';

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

export interface RunOptions extends SheetFlags {
  readonly out: string;
  readonly disk?: string;
  readonly pdf?: boolean;
}

async function runOn(
  image: ImageFile | undefined,
  paths: readonly string[],
  { out, disk, pdf, ...flags }: RunOptions,
): Promise<void> {
  const inputs = paths.map((path) => readInput(path));
  await intoFolder({ out, inputs: [...paths, ...(flags.mapping ?? [])], disk }, async (folder) => {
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
        output: ({ name, bytes }) => folder.write(name, bytes),
      }),
    );
    // An image that the job left alone is not written, so a read-only one will do for printing.
    if (result.image && result.image !== image?.bytes) image?.replace(result.image);
    warn(briefly(result.notices));
  });
}

export const run = (paths: readonly string[], options: RunOptions): Promise<void> =>
  options.disk === undefined
    ? runOn(undefined, paths, options)
    : changingImage(options.disk, (image) => runOn(image, paths, options));
