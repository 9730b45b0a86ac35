// Commands that look at a company, or change its password.
import type { PayrollFiles } from '../apps/payroll/files/payroll-files.ts';
import { checkNumber, batchNumber, employeeNumber } from '../apps/payroll/model/fields.ts';
import { explain } from '../apps/payroll/operations/explain.ts';
import { SALT_BYTES, passwordField, setPassword } from '../apps/payroll/operations/password.ts';
import { hostNow } from '../common/dates.ts';
import { messageLine } from '../common/refusal.ts';
import { importVolume } from '../diskette/interchange.ts';
import { exportFiles, exportNotices } from '../jobs/export.ts';
import { inFile, readingFile } from '../input/job-error.ts';
import { openCompany } from '../jobs/open-company.ts';
import { imageOfVolume } from '../jobs/recorded-run.ts';
import { runJob } from '../jobs/run-job.ts';
import { FIRST_SAMPLE } from '../jobs/samples.ts';
import { demonstrationFiles } from '../jobs/shipped-files.ts';
import { randomBytes } from '../jobs/random-bytes.ts';
import { Clock } from '../machine/clock.ts';
import { optional, type ValueField } from '../records/field.ts';
import { read } from '../records/read.ts';
import { readImageFile, readInput } from './files.ts';
import { changingImage, type ImageFile } from './image-file.ts';
import { intoFolder } from './output-folder.ts';
import { givenPassword, withProgress } from './run.ts';
import { say, warn } from './terminal.ts';

const isImage = (path: string): boolean => /\.imd$/i.test(path);

/** The company on a diskette, after any job files. Nothing is written. */
export async function companyFrom(paths: readonly string[], disk = paths.find(isImage)): Promise<PayrollFiles> {
  const now = hostNow();
  const password = givenPassword();
  const jobs = paths.filter((path) => path !== disk).map((path) => readInput(path));
  const inputs = disk === undefined && jobs.length === 0 ? demonstrationFiles(FIRST_SAMPLE, 0) : jobs;
  try {
    const start = disk === undefined ? undefined : importVolume(readImageFile(disk).bytes);
    const { volume } = await withProgress((progress) =>
      runJob(inputs, { now, volume: start, password, progress, output: () => undefined }),
    );
    return openCompany(volume, Clock.heldAt(now), password);
  } catch (error) {
    throw inFile(disk ?? '', error);
  }
}

interface ExplainOptions {
  readonly check?: string;
  readonly employee?: string;
  readonly batch?: string;
  readonly disk?: string;
}

export async function explainCommand(words: readonly string[], options: ExplainOptions): Promise<void> {
  const number = (name: string, field: ValueField<number>, text: string | undefined): number | undefined =>
    readingFile(name, () => read(optional(field), text));
  const bare = words.find((word) => /^\d+$/.test(word));
  const which = {
    check: number('--check', checkNumber, options.check ?? bare),
    employee: number('--employee', employeeNumber, options.employee),
    batch: number('--batch', batchNumber, options.batch),
  };
  const files = await companyFrom(
    words.filter((word) => word !== bare),
    options.disk,
  );
  say(readingFile(options.disk ?? '', () => explain(files, which).flat()));
}

export async function exportCommand(
  paths: readonly string[],
  { out, disk }: { out: string; disk?: string },
): Promise<void> {
  const files = await companyFrom(paths, disk);
  const exported = readingFile(disk ?? '', () => exportFiles(files));
  const inputs = disk === undefined ? paths : [...paths, disk];
  await intoFolder({ out, inputs }, (folder) => exported.forEach(({ name, bytes }) => folder.write(name, bytes)));
  warn(exportNotices(files).map(messageLine));
}

async function changePassword(image: ImageFile, remove: boolean): Promise<void> {
  const files = await companyFrom([], image.name);
  const clock = Clock.heldAt(hostNow());
  const field = remove ? passwordField : { ...passwordField, fallback: undefined };
  const password = readingFile('DATAMASTER_NEW_PASSWORD', () =>
    read(field, remove ? undefined : process.env.DATAMASTER_NEW_PASSWORD),
  );
  await setPassword(
    { files, clock, print: () => Promise.resolve(), notify: () => undefined },
    password,
    randomBytes(SALT_BYTES),
  ).catch((error: unknown) => {
    throw inFile(image.name, error);
  });
  image.replace(imageOfVolume(files.volume, clock.now()));
}

export const passwordCommand = (disk: string, { remove = false }: { remove?: boolean }): Promise<void> =>
  changingImage(disk, (image) => changePassword(image, remove));
