// What each file that is dropped on the bench is.
import { isPdf } from '../../audit/lines/text-paper.ts';
import type { InputFile } from '../../input/text-file.ts';
import { MANIFEST_NAME } from '../../jobs/manifest.ts';
import type { SheetName } from '../../sheets/sheets.ts';

export type FileKind =
  'job file' | 'sheet' | '.PAY file' | 'printout' | 'manifest' | 'starting image' | 'mapping' | 'corrections';

export interface BenchFile extends InputFile {
  readonly kind: FileKind;
  /** What a sheet holds. */
  readonly sheet?: SheetName;
  /** A job file that names a company needs no diskette to start from. */
  readonly setsUpCompany?: boolean;
  readonly hasSteps?: boolean;
}

export type SheetKindOf = (file: InputFile) => Promise<SheetName | 'mapping' | undefined>;

interface JsonOutline {
  readonly format?: unknown;
  readonly company?: { readonly name?: unknown } | null;
  readonly steps?: unknown;
}

function outlineOf({ bytes }: InputFile): JsonOutline {
  try {
    return (JSON.parse(new TextDecoder().decode(bytes)) as JsonOutline | null) ?? {};
  } catch {
    // Running it will say what is wrong.
    return {};
  }
}

function jsonKind(file: InputFile): Omit<BenchFile, keyof InputFile> {
  const { format, company, steps } = outlineOf(file);
  const named = (['manifest', 'mapping', 'corrections'] as const).find((kind) => String(format).includes(`-${kind}/`));
  if (named) return { kind: named };
  if (file.name.endsWith(MANIFEST_NAME)) return { kind: 'manifest' };
  return { kind: 'job file', setsUpCompany: company?.name !== undefined, hasSteps: steps !== undefined };
}

export async function classified(file: InputFile, sheetKindOf: SheetKindOf): Promise<BenchFile> {
  const { name, bytes } = file;
  if (isPdf(bytes)) return { ...file, kind: 'printout' };
  if (/\.imd$/i.test(name)) return { ...file, kind: 'starting image' };
  if (/\.json$/i.test(name)) return { ...file, ...jsonKind(file) };
  if (/\.pay(\.txt)?$/i.test(name)) return { ...file, kind: '.PAY file' };
  const sheet = await sheetKindOf(file);
  return sheet === undefined || sheet === 'mapping' ? { ...file, kind: 'printout' } : { ...file, kind: 'sheet', sheet };
}

/** Dropped files come in no useful order: a company is set up before it is paid, and paid before a job prints. */
export function placeInOrder({ kind, sheet, setsUpCompany, hasSteps }: BenchFile): number {
  if (setsUpCompany || sheet === 'company') return 0;
  if (kind === 'job file') return hasSteps ? 5 : 1;
  if (sheet === 'lines') return 4;
  return sheet === 'employees' ? 3 : 2;
}
