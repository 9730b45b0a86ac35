// A job as the command line and the page both run it: with PDFs if wanted, the diskette's image, and a manifest.
import type { Proof } from '../apps/payroll/operations/prove.ts';
import type { Moment } from '../common/dates.ts';
import { counted } from '../common/text.ts';
import { exportImage, importVolume } from '../diskette/interchange.ts';
import { sameContents } from '../diskette/likeness.ts';
import { FORMAT_VERSION } from '../diskette/volume-index.ts';
import { Volume } from '../diskette/volume.ts';
import { inFile, readingFile } from '../input/job-error.ts';
import { STARTING_IMAGE, VERSION, manifestFile, type Digest, type Hashed, type Manifest } from './manifest.ts';
import { DATA_VOLUME_ID, runJob, type JobHost, type JobResult, type OutputFile } from './run-job.ts';
import type { InputFile } from '../input/text-file.ts';

export interface RecordedHost extends Omit<JobHost, 'volume'> {
  readonly digest: Digest;
  readonly pdf?: boolean;
  /** With no bytes, the diskette is a new one. */
  readonly disk?: { readonly name: string; readonly bytes?: Uint8Array };
  /** How the manifest is to name an input. */
  nameInManifest?(name: string): string;
}

export interface RecordedRun extends JobResult {
  /** The diskette as the job left it: the very bytes that were given, if the job changed nothing on it. */
  readonly image?: Uint8Array;
  readonly outputs: readonly Hashed[];
}

function startingVolume(disk: RecordedHost['disk']): Volume | undefined {
  const bytes = disk?.bytes;
  return disk && (bytes ? readingFile(disk.name, () => importVolume(bytes)) : Volume.prepare(DATA_VOLUME_ID));
}

/** The image's heading has the volume's ID and the job's clock, so that the same job gives the same file. */
export const imageOfVolume = (volume: Volume, at: Moment): Uint8Array =>
  exportImage(volume.image, `Volume ${volume.id}`, at);

/** The file, and beside it its PDF, if it is a printout and one is wanted. */
export async function withPdf(file: OutputFile, wanted: boolean): Promise<OutputFile[]> {
  if (!wanted || !file.printout) return [file];
  const { printoutPdf } = await import('../printer5322/pdf.ts');
  return [file, { name: file.name.replace(/txt$/, 'pdf'), bytes: await printoutPdf(file.printout) }];
}

export async function runRecorded(inputs: readonly InputFile[], host: RecordedHost): Promise<RecordedRun> {
  const { digest, disk, dates, mappings, pdf = false } = host;
  const written = new Map<string, Hashed>();
  const volume = startingVolume(disk);
  const result = await runJob(inputs, {
    ...host,
    volume,
    async output(file) {
      for (const each of await withPdf(file, pdf)) {
        // A file that a job writes again, as when it prints a report of its own twice, is recorded as it is left.
        written.set(each.name, { name: each.name, sha256: digest(each.bytes) });
        await host.output(each);
      }
    },
  }).catch((error: unknown) => {
    throw inFile(disk?.name ?? '', error);
  });
  const outputs = [...written.values()];
  const untouched = volume && sameContents(volume.image, result.volume.image) ? disk?.bytes : undefined;
  const image = untouched ?? (disk && imageOfVolume(result.volume, result.endedAt));
  const start = disk?.bytes && digest(disk.bytes);
  if (disk?.bytes) await host.output({ name: STARTING_IMAGE, bytes: disk.bytes });
  await host.output(
    manifestFile({
      clock: result.startedAt,
      dates,
      mappings,
      pdf,
      inputs: inputs.map(({ name, bytes }) => ({ name: host.nameInManifest?.(name) ?? name, sha256: digest(bytes) })),
      disk: image && { start, end: untouched && start ? start : digest(image) },
      outputs,
    }),
  );
  return { ...result, image, outputs };
}

export interface Evidence extends Pick<RecordedHost, 'digest' | 'password' | 'progress'> {
  /** A file that the manifest names, if it can be found. */
  find(name: string): Uint8Array | undefined;
}

/** Runs a manifest's job again. Its inputs, its outputs as they are now, and the new outputs must all be as it says. */
export async function verifyRun(manifest: Manifest, evidence: Evidence): Promise<Proof> {
  const { digest } = evidence;
  const faults: string[] = [];
  const checked = (role: string, { name, sha256 }: Hashed): InputFile[] => {
    const bytes = evidence.find(name);
    if (bytes && digest(bytes) === sha256) return [{ name, bytes }];
    faults.push(`${role} ${name} ${bytes ? 'has changed since the run' : 'is missing'}`);
    return [];
  };
  const inputs = manifest.inputs.flatMap((input) => checked('Input', input));
  const start =
    manifest.disk?.start === undefined
      ? []
      : checked('The starting image', { name: STARTING_IMAGE, sha256: manifest.disk.start });
  const notes =
    manifest.version === VERSION ? [] : [`The run was made by version ${manifest.version}, and this is ${VERSION}`];
  if (faults.length > 0) return { notes: [...notes, 'The job was not run again'], faults };
  for (const output of manifest.outputs) checked('Output', output);

  const { clock: now, dates, mappings, pdf } = manifest;
  const disk = manifest.disk && { name: STARTING_IMAGE, bytes: start[0]?.bytes };
  const again = await runRecorded(inputs, { ...evidence, now, dates, mappings, pdf, disk, output: () => undefined });
  const [stated, made] = [manifest.outputs, again.outputs].map(
    (files) => new Map(files.map(({ name, sha256 }) => [name, sha256])),
  );
  for (const name of new Set([...manifest.outputs, ...again.outputs].map((file) => file.name))) {
    if (stated?.get(name) !== made?.get(name))
      faults.push(`Run again, the job does not give the ${name} that the manifest records`);
  }
  const isOlder = manifest.storedFormat < FORMAT_VERSION;
  if (isOlder && faults.length > 0)
    notes.push('An earlier release made the run. docs/upgrading.md lists the results that have been corrected since');
  if (again.image && digest(again.image) !== manifest.disk?.end) {
    if (isOlder)
      notes.push(
        `The diskette that it left was not compared: that was in format ${manifest.storedFormat}, and this release writes format ${FORMAT_VERSION}`,
      );
    else faults.push('Run again, the job does not leave the diskette that the manifest records');
  }
  return {
    notes: [
      ...notes,
      `${counted(inputs.length, 'input')} run again at ${now}, giving ${counted(again.outputs.length, 'output')}`,
    ],
    faults,
  };
}

export const proofLines = ({ notes, faults }: Proof): string[] => [
  ...notes,
  ...faults.map((fault) => `FAULT: ${fault}`),
  faults.length === 0 ? 'Verified.' : `Not verified: ${counted(faults.length, 'fault')}.`,
];
