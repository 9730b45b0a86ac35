import { Command, Option } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { toUtf8 } from '../common/text.ts';
import { PRINT_FORMATS } from '../audit/lines/read.ts';
import { TEMPLATES } from '../sheets/records.ts';
import { JobError } from '../input/job-error.ts';
import { EXERCISE_IDS, LESSON_IDS } from '../lessons/shipped.ts';
import { SAMPLES } from '../jobs/samples.ts';
import { intoFolder } from './output-folder.ts';
import { USUAL_PORT, serve } from './serve.ts';
import { withSheetOptions } from './sheet-options.ts';

const program = new Command('datamaster')
  .description(packageJson.description)
  .version(packageJson.version)
  .addHelpText('after', "\nA diskette's password is taken from DATAMASTER_PASSWORD.");

/** A command's code is loaded only when it is the one to run, since all of it together is slow to start. */
const onDemand =
  <Given extends unknown[]>(load: () => Promise<(...given: Given) => unknown>) =>
  async (...given: Given): Promise<void> => {
    await (
      await load()
    )(...given);
  };

const OUT = ['--out <dir>', 'the folder to write to'] as const;
const PDF = ['--pdf', 'write a PDF beside each text file'] as const;
const LOOK_AT = ['--disk <image.imd>', 'the data diskette, which is not changed'] as const;
/** As for diff, trouble is 2 for the commands whose 1 means that something differs. */
const TROUBLE = 2;
const exitWithTrouble = ({ exitCode }: { exitCode: number }): never => process.exit(exitCode && TROUBLE);

program
  .command('serve')
  .description('open the emulator in a browser')
  .option('--port <number>', 'the port on this computer', String(USUAL_PORT))
  .option('--no-open', 'do not start a browser')
  .action(serve);

program
  .command('demo')
  .description("print the reports of IBM's brochure, or of DATASMITH's manual")
  .addOption(new Option('--sample <name>', 'whose reports to print').choices(SAMPLES.map(({ id }) => id)))
  .option(...OUT)
  .option(...PDF)
  .action(onDemand(async () => (await import('./show.ts')).demo));

withSheetOptions(program.command('run'))
  .description('apply job, CSV, .xlsx and .PAY files in order, and write what they print')
  .argument('<file...>')
  .requiredOption(...OUT)
  .option(
    '--disk <image.imd>',
    'the data diskette: opened, or made if missing, and replaced when the job has succeeded',
  )
  .option(...PDF)
  .action(onDemand(async () => (await import('./run.ts')).run));

withSheetOptions(
  program
    .command('audit')
    .description('check old printouts figure by figure: exit 0 if all is in order, 1 if not, 2 on trouble')
    .usage('<paper...> [--with <file...>] --out <dir> [options]')
    .argument('<paper...>', 'text, spool files, or PDFs with a text layer')
    .requiredOption(...OUT)
    .option('--with <file...>', 'job files and sheets to calculate from; the rest is rebuilt from the paper')
    .option(...LOOK_AT)
    .option('--corrections <file>', 'corrections of misread figures and of assumptions, as saved from the page'),
)
  .exitOverride(exitWithTrouble)
  .action(onDemand(async () => (await import('./audit.ts')).audit));

program
  .command('dir')
  .description("list a diskette's files, or show one")
  .argument('<image.imd>')
  .argument('[file]')
  .option('--hex', 'show the file in hexadecimal')
  .option('--save <path>', "save the file's bytes")
  .action(onDemand(async () => (await import('./dir.ts')).dir));

program
  .command('explain')
  .description('show how each figure on a check arose')
  .usage('[options] <check> [file...]')
  .argument('[words...]', "a check's number, then job files or an image; with neither, the brochure's pay run")
  .option('--check <number>', 'the check')
  .option('--employee <number>', "an employee's checks, in place of a number")
  .option('--batch <number>', 'the batch to look in')
  .option(...LOOK_AT)
  .action(onDemand(async () => (await import('./company.ts')).explainCommand));

program
  .command('compare')
  .description('compare two printouts: exit 0 if the same, 1 if different, 2 on trouble')
  .argument('<old>')
  .argument('<new>')
  .option('--loose', 'ignore spacing, page breaks and time stamps, and list the figures that differ')
  .addOption(new Option('--old-format <format>', 'if it is not told rightly from the file').choices(PRINT_FORMATS))
  .addOption(new Option('--new-format <format>').choices(PRINT_FORMATS))
  .exitOverride(exitWithTrouble)
  .action(onDemand(async () => (await import('./compare.ts')).compare));

program
  .command('verify')
  .description("run a manifest's job again and confirm its bytes, or prove a diskette's books")
  .argument('<target>', "a run's folder, its manifest, or an image")
  .action(onDemand(async () => (await import('./verify.ts')).verify));

program
  .command('export')
  .description('write the master files, check history and journal as CSV, and the company as a job file')
  .argument('[file...]', "an image or job files; with neither, the brochure's pay run")
  .requiredOption(...OUT)
  .option(...LOOK_AT)
  .action(onDemand(async () => (await import('./company.ts')).exportCommand));

program
  .command('templates')
  .description('write empty CSV files for employees and pay lines')
  .requiredOption(...OUT)
  .action(({ out }: { out: string }) =>
    intoFolder({ out }, (folder) =>
      Object.entries(TEMPLATES).forEach(([name, text]) => folder.write(name, toUtf8(text()))),
    ),
  );

program
  .command('play')
  .description('replay a key script, and write what it prints')
  .argument('<script>', `a file, or one of ${LESSON_IDS.join(', ')}`)
  .option(...OUT)
  .option(...PDF)
  .action(onDemand(async () => (await import('./show.ts')).play));

program
  .command('mark')
  .description("check the books in learners' results against an exercise: exit 1 if a file cannot be marked")
  .argument('<exercise>', `a file, or one of ${EXERCISE_IDS.join(', ')}`)
  .argument('<results...>', 'folders, .result files or images')
  .option('--out <dir>', 'the folder to write marks.csv to')
  .action(onDemand(async () => (await import('./mark.ts')).mark));

program
  .command('password')
  .description("set a diskette's password to DATAMASTER_NEW_PASSWORD")
  .argument('<image.imd>')
  .option('--remove', 'take the password off')
  .action(onDemand(async () => (await import('./company.ts')).passwordCommand));

// A reader such as `head` may stop before the end.
process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => process.exit(code === 'EPIPE' ? process.exitCode : 1));

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof JobError ? error.message : error);
  process.exitCode = ['audit', 'compare'].includes(program.args[0] ?? '') ? TROUBLE : 1;
}
