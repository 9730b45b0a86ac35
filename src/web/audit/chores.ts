// Work that may take long. It runs in a worker, so that the page stays responsive and the work can be cancelled.
import { proveBooks } from '../../apps/payroll/operations/prove.ts';
import { hostNow } from '../../common/dates.ts';
import { zipOf } from '../../diskette/box-zip.ts';
import type { SectorImage } from '../../diskette/sector-image.ts';
import { Volume } from '../../diskette/volume.ts';
import type { Difference } from '../../audit/compare/difference.ts';
import { exactDifferences } from '../../audit/compare/exact.ts';
import { looseDifferences } from '../../audit/compare/loose.ts';
import { readPrintout, type PrintedLine } from '../../audit/lines/read.ts';
import type { DateOrder } from '../../sheets/dates.ts';
import { exportFiles } from '../../jobs/export.ts';
import { readingFile } from '../../input/job-error.ts';
import { portableDigest as digest, readManifest } from '../../jobs/manifest.ts';
import { openCompany } from '../../jobs/open-company.ts';
import { imageOfVolume, proofLines, runRecorded, verifyRun } from '../../jobs/recorded-run.ts';
import type { OutputFile } from '../../jobs/run-job.ts';
import type { InputFile } from '../../input/text-file.ts';
import { Clock } from '../../machine/clock.ts';
import { printoutPdf, type PdfPaper } from '../../printer5322/pdf.ts';
import type { Printout } from '../../printer5322/printout.ts';

export type Progress = (done: number, total: number) => void;

export interface Company {
  readonly image: SectorImage;
  readonly password?: string;
}

const open = ({ image, password }: Company): ReturnType<typeof openCompany> =>
  openCompany(Volume.open(image), Clock.heldAt(hostNow()), password);

interface Run extends Partial<Company> {
  readonly inputs: readonly InputFile[];
  readonly now: string;
  readonly dates?: DateOrder;
}

export interface Comparison {
  readonly old: readonly PrintedLine[];
  readonly now: readonly PrintedLine[];
  readonly differences: readonly Difference[];
}

export const CHORES = {
  async run(
    { inputs, image, password, now, dates }: Run,
    progress: Progress,
  ): Promise<{ files: OutputFile[]; image: SectorImage }> {
    const files: OutputFile[] = [];
    const disk = image && { name: 'The diskette', bytes: imageOfVolume(Volume.open(image), now) };
    const { volume } = await runRecorded(inputs, {
      now,
      disk,
      password,
      dates,
      digest,
      progress,
      output: (file) => void files.push(file),
    });
    return { files, image: volume.image };
  },

  compare({ old, now, loose }: { old: InputFile; now: InputFile; loose: boolean }): Comparison {
    const [a = [], b = []] = [old, now].map(({ name, bytes }) => readingFile(name, () => readPrintout(bytes)));
    return { old: a, now: b, differences: (loose ? looseDifferences : exactDifferences)(a, b) };
  },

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

  export: (company: Company): Uint8Array => zipOf(exportFiles(open(company)), hostNow()),
  zip: ({ files }: { files: readonly InputFile[] }): Uint8Array => zipOf(files, hostNow()),
  pdf: ({ printout, paper }: { printout: Printout; paper: PdfPaper }): Promise<Uint8Array> =>
    printoutPdf(printout, paper),
};
