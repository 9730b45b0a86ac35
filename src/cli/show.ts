// Commands that need no data of the user's: the demonstration, and key scripts.
import { indexBy } from '../common/lists.ts';
import { Volume } from '../diskette/volume.ts';
import { playScript } from '../lessons/player.ts';
import { readScript } from '../lessons/script.ts';
import { LESSON_IDS, shippedLesson } from '../lessons/shipped.ts';
import { withPdf } from '../jobs/recorded-run.ts';
import { printoutFile, runJob } from '../jobs/run-job.ts';
import { sampleImage } from '../jobs/sample-image.ts';
import { FIRST_SAMPLE, SAMPLES, type Sample } from '../jobs/samples.ts';
import { shippedFile } from '../jobs/shipped-files.ts';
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

async function demonstrate(sample: Sample): Promise<Printout[]> {
  const volume = Volume.open(await sampleImage(sample));
  const printouts: Printout[] = [];
  for (const { job, reports } of sample.demonstrations) {
    await runJob([shippedFile(job)], {
      now: sample.clock,
      volume,
      output({ printout }) {
        if (printout && (reports?.includes(printout.report) ?? true)) printouts.push(printout);
      },
    });
  }
  return printouts;
}

/**
 * Posting prints the journal summary, and the job prints it again at the brochure's time. That one stands for both.
 * In a folder it is under both numbers, since programs know the files by them.
 */
export async function demo({ sample: id, ...options }: ShowOptions & { readonly sample?: string }): Promise<void> {
  const printouts = await demonstrate(SAMPLES.find((sample) => sample.id === id) ?? FIRST_SAMPLE);
  const latest = indexBy(printouts, ({ report }) => report);
  const numbered = printouts.map((printout) => latest.get(printout.report) ?? printout);
  await show(options.out === undefined ? [...latest.values()] : numbered, [], options);
}

export async function play(name: string, options: ShowOptions): Promise<void> {
  const isShipped = LESSON_IDS.includes(name) && !exists(name);
  const script = isShipped ? shippedLesson(name) : { ...readScript(readInput(name)), title: name };
  const session = await playScript(script);
  await show(session.printer.printouts, session.saved, options, isShipped ? [] : [name]);
}
