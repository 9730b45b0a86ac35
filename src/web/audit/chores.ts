// Work that may take long. It runs in a worker, so that the page stays responsive and the work can be cancelled.
import { proveBooks } from '../../apps/payroll/operations/prove.ts';
import { auditFiles, type Audit, type AuditRequest } from '../../audit/audit-files.ts';
import { hostNow } from '../../common/dates.ts';
import { messageLine } from '../../common/refusal.ts';
import { zipOf } from '../../diskette/box-zip.ts';
import type { SectorImage } from '../../diskette/sector-image.ts';
import { Volume } from '../../diskette/volume.ts';
import type { Difference } from '../../audit/compare/difference.ts';
import { exactDifferences } from '../../audit/compare/exact.ts';
import { looseDifferences } from '../../audit/compare/loose.ts';
import type { PrintedLine } from '../../audit/lines/read.ts';
import { readTextPaper, type ReadPaper } from '../../audit/lines/text-paper.ts';
import type { SheetOptions } from '../../sheets/mapping.ts';
import { exportFiles, exportNotices } from '../../jobs/export.ts';
import { JobError } from '../../input/job-error.ts';
import { portableDigest as digest, readManifest } from '../../jobs/manifest.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { imageOfVolume, proofLines, runRecorded, verifyRun } from '../../jobs/recorded-run.ts';
import { DATA_VOLUME_ID, runJob, type OutputFile } from '../../jobs/run-job.ts';
import type { InputFile } from '../../input/text-file.ts';
import { Clock } from '../../machine/clock.ts';
import { printoutPdf, type PdfPaper } from '../../printer5322/pdf.ts';
import type { Printout } from '../../printer5322/printout.ts';
import { SHEET_CHORES } from '../sheets/chores.ts';
import type { Progress } from './serve-chores.ts';

export interface Company {
  readonly image: SectorImage;
  readonly password?: string;
}

const open = ({ image, password }: Company): ReturnType<typeof openCompany> =>
  openCompany(Volume.open(image), Clock.heldAt(hostNow()), password);

interface Run extends Partial<Company>, SheetOptions {
  readonly inputs: readonly InputFile[];
  readonly now: string;
}

type Lines = readonly PrintedLine[];

export const CHORES = {
  ...SHEET_CHORES,

  async run(
    { inputs, image, ...options }: Run,
    progress: Progress,
  ): Promise<{ files: OutputFile[]; image: SectorImage; notices: readonly string[] }> {
    const files: OutputFile[] = [];
    const disk = image && { name: 'The diskette', bytes: imageOfVolume(Volume.open(image), options.now) };
    const output = (file: OutputFile): void => void files.push(file);
    const { volume, notices } = await runRecorded(inputs, { ...options, disk, digest, progress, output });
    return { files, image: volume.image, notices };
  },

  /** A company that overfills a diskette goes on a fixed disk. Any other refusal comes again there. */
  async runOntoDiskette(
    { job, now }: { job: InputFile; now: string },
    progress: Progress,
  ): Promise<{ image: SectorImage; isFixedDisk: boolean }> {
    const runOn = async (volume?: Volume): Promise<SectorImage> =>
      (await runJob([job], { now, volume, progress, output: () => undefined })).volume.image;
    try {
      return { image: await runOn(Volume.prepare(DATA_VOLUME_ID)), isFixedDisk: false };
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      return { image: await runOn(), isFixedDisk: true };
    }
  },

  readText: (file: InputFile): Promise<ReadPaper> => readTextPaper(file),

  audit(
    { company, ...request }: Omit<AuditRequest, 'disk'> & { company?: { name: string; image: SectorImage } },
    progress: Progress,
  ): Promise<Audit> {
    const disk = company && { name: company.name, bytes: imageOfVolume(Volume.open(company.image), request.now) };
    return auditFiles({ ...request, disk }, { digest, progress });
  },

  compare: ({ old, now, loose }: { old: Lines; now: Lines; loose: boolean }): Difference[] =>
    (loose ? looseDifferences : exactDifferences)(old, now),

  prove: (company: Company): string[] => proofLines(proveBooks(open(company))),

  async verify(
    { manifest, files, password }: { manifest: InputFile; files: readonly InputFile[]; password?: string },
    progress: Progress,
  ): Promise<string[]> {
    const baseName = (name: string): string | undefined => name.split('/').at(-1);
    const find = (name: string): Uint8Array | undefined =>
      files.find((file) => baseName(file.name) === baseName(name))?.bytes;
    return proofLines(await verifyRun(readManifest(manifest), { find, digest, password, progress }));
  },

  export(company: Company): { zip: Uint8Array; notices: string[] } {
    const files = open(company);
    return { zip: zipOf(exportFiles(files), hostNow()), notices: exportNotices(files).map(messageLine) };
  },

  zip: ({ files }: { files: readonly InputFile[] }): Uint8Array => zipOf(files, hostNow()),
  pdf: ({ printout, paper }: { printout: Printout; paper: PdfPaper }): Promise<Uint8Array> =>
    printoutPdf(printout, paper),
};
