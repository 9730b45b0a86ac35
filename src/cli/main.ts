import { Command } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { directoryLines, directoryOf } from '../diskette/directory.ts';
import { importImage } from '../diskette/interchange.ts';
import { JobError, readingFile } from '../jobs/job-error.ts';
import { readImageFile } from './files.ts';
import { run } from './run.ts';

const program = new Command('datamaster').description(packageJson.description).version(packageJson.version);

program
  .command('run')
  .description('apply job files in order, and write what they print')
  .argument('<file...>', 'job files')
  .requiredOption('--out <dir>', 'the folder for the printouts')
  .option(
    '--disk <image.imd>',
    'the data diskette: opened, or made if missing, and replaced when the job has succeeded',
  )
  .action(run);

program
  .command('dir')
  .argument('<image.imd>')
  .action((path: string) =>
    console.log(
      readingFile(path, () => directoryLines(directoryOf(importImage(readImageFile(path).bytes).contents))).join('\n'),
    ),
  );

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof JobError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
