// Commands that need no data of the user's: the demonstration, and key scripts.
import { playScript } from '../lessons/player.ts';
import { readScript } from '../lessons/script.ts';
import { LESSON_IDS, shippedLesson } from '../lessons/shipped.ts';
import { withPdf } from '../jobs/recorded-run.ts';
import { printoutFile, runJob } from '../jobs/run-job.ts';
import { FIRST_SAMPLE } from '../jobs/samples.ts';
import { demonstrationFiles } from '../jobs/shipped-files.ts';
import type { InputFile } from '../input/text-file.ts';
import type { Printout } from '../printer5322/printout.ts';
import { exists, readInput } from './files.ts';
import { intoFolder } from './output-folder.ts';

export interface ShowOptions {
  readonly out?: string;
  readonly pdf?: boolean;
}

/** Without a folder, the printouts go to standard output, a form feed apart. */
async function show(
  printouts: readonly Printout[],
  others: readonly InputFile[],
  { out, pdf = false }: ShowOptions,
  inputs: readonly string[] = [],
): Promise<void> {
  const files = printouts.map((printout, index) => printoutFile(printout, index + 1));
  if (out === undefined)
    return files.forEach(({ bytes }, index) =>
      process.stdout.write(Buffer.concat([Buffer.from(index > 0 ? '\f' : ''), bytes])),
    );
  await intoFolder({ out, inputs }, async (folder) => {
    for (const file of [...files, ...others])
      for (const { name, bytes } of await withPdf(file, pdf)) folder.write(name, bytes);
  });
}

export async function demo(options: ShowOptions): Promise<void> {
  const printouts: Printout[] = [];
  for (const [index, { reports }] of FIRST_SAMPLE.demonstrations.entries()) {
    await runJob(demonstrationFiles(FIRST_SAMPLE, index), {
      now: FIRST_SAMPLE.clock,
      output({ printout }) {
        if (printout && (reports?.includes(printout.report) ?? true)) printouts.push(printout);
      },
    });
  }
  await show(printouts, [], options);
}

export async function play(name: string, options: ShowOptions): Promise<void> {
  const isShipped = LESSON_IDS.includes(name) && !exists(name);
  const script = isShipped ? shippedLesson(name) : { ...readScript(readInput(name)), title: name };
  const session = await playScript(script);
  await show(session.printer.printouts, session.saved, options, isShipped ? [] : [name]);
}
