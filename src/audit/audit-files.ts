// An audit as the command line, the library and the page all run it: from the users' files to the files that it writes.
import type { Moment } from '../common/dates.ts';
import { message } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { importVolume } from '../diskette/interchange.ts';
import { JobError, inFile, readingFile } from '../input/job-error.ts';
import type { InputFile } from '../input/text-file.ts';
import { VERSION, type Digest } from '../jobs/manifest.ts';
import { baseName, type SheetOptions } from '../sheets/mapping.ts';
import { auditPapers } from './audit.ts';
import { correctionsFile, hasCorrections } from './corrections-file.ts';
import type { Paper } from './lines/text-paper.ts';
import { figuresCsv } from './outputs/figures-csv.ts';
import { findingsHtml } from './outputs/findings-html.ts';
import { FIGURES_NAME, FINDINGS_NAME, REBUILT_NAME } from './outputs/names.ts';
import type { AuditResult, Corrections } from './result.ts';

export interface AuditRequest extends SheetOptions {
  readonly papers: readonly Paper[];
  readonly inputs: readonly InputFile[];
  /** An ImageDisk file, which is not changed. */
  readonly disk?: InputFile;
  readonly password?: string;
  readonly corrections?: Corrections;
  readonly now: Moment;
}

export interface AuditHost {
  readonly digest: Digest;
  /** It cancels the audit by throwing. */
  readonly progress?: (done: number, total: number) => void | Promise<void>;
}

export interface Audit {
  readonly result: AuditResult;
  readonly files: readonly InputFile[];
}

const paperTwice = message('R9210', 'This paper is given twice, or two have the one name');

/** A place on the paper is known by its file's name. */
function checkNamedOnce(names: readonly string[]): void {
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) throw new JobError([{ file: twice, reason: paperTwice() }]);
}

/** The page knows a paper by its name alone, and the command line by its path. */
function forPapers(corrections: Corrections, names: readonly string[]): Corrections {
  const figures = corrections.figures?.map((correction) => {
    const [only, other] = names.filter((name) => baseName(name) === baseName(correction.file));
    return only === undefined || other !== undefined ? correction : { ...correction, file: only };
  });
  return { ...corrections, figures };
}

export async function auditFiles(request: AuditRequest, { digest, progress }: AuditHost): Promise<Audit> {
  const { papers, inputs, disk, corrections = {}, ...options } = request;
  const texts = papers.map(({ text }) => text);
  const names = texts.map(({ name }) => name);
  checkNamedOnce(names);
  const volume = disk && readingFile(disk.name, () => importVolume(disk.bytes));
  const found = await auditPapers(
    { papers: texts, inputs, volume, corrections: forPapers(corrections, names) },
    { ...options, progress },
  ).catch((error: unknown) => {
    throw inFile(disk?.name ?? '', error);
  });
  const result = { ...found, remarks: [...texts.flatMap(({ notices }) => notices), ...found.remarks] };
  const hashed = (role: string, files: readonly InputFile[]): { name: string; role: string; sha256: string }[] =>
    files.map(({ name, bytes }) => ({ name, role, sha256: digest(bytes) }));
  const provenance = {
    version: VERSION,
    inputs: [
      ...hashed(
        'Paper',
        papers.map(({ file }) => file),
      ),
      ...hashed('Starting diskette', disk ? [disk] : []),
      ...hashed('Input to the calculation', inputs),
    ],
  };
  const files = [
    { name: FINDINGS_NAME, bytes: toUtf8(findingsHtml(result, texts, provenance)) },
    { name: FIGURES_NAME, bytes: toUtf8(figuresCsv(result)) },
    ...(result.rebuilt === undefined ? [] : [{ name: REBUILT_NAME, bytes: toUtf8(result.rebuilt) }]),
    ...(hasCorrections(corrections) ? [correctionsFile(corrections)] : []),
  ];
  return { result, files };
}
