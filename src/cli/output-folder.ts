// The one way in which a command writes its results: all of them or none, and never at the cost of a user's file.
import { chmodSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { messageLine, refuse } from '../common/refusal.ts';
import { JobError } from '../input/job-error.ts';
import { MANIFEST_NAME } from '../jobs/manifest.ts';
import { entryAt, exists, identityOf, isReadOnly, makeFolder, readImageFile, withFile } from './files.ts';
import { setAside, wouldReplaceInput } from './messages.ts';
import { OWN_NAME, hasEnded, runNamedIn } from './processes.ts';
import { warn } from './terminal.ts';
import { digest, manifestedFiles, rememberFiles, rememberedFiles, type Digests } from './written-files.ts';

export interface Destination {
  readonly out: string;
  /** The paths of the files that the command reads. */
  readonly inputs?: readonly string[];
  /** The image that the command will write, if any. */
  readonly disk?: string;
  /** Files that the command writes only sometimes. One left by an earlier run would pass for this one's. */
  readonly outdates?: readonly string[];
}

/** Absent for whatever cannot be read as a file of ours could. */
function digestOfFile(path: string): string | undefined {
  try {
    return exists(path) && statSync(path).isFile() ? digest(readImageFile(path).bytes) : undefined;
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}

/** The extension stays last, so that the file still opens with a click. */
function nameToKeep(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 1; ; number++) {
    const kept = join(dir, `${name}.kept-${number}${ext}`);
    if (!entryAt(kept)) return kept;
  }
}

const UNFINISHED = '.unfinished-';

/** A killed run cannot clear away its own files, so the next to succeed in that folder does. */
function sweepUnfinished(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const run = runNamedIn(name, UNFINISHED);
      if (run && hasEnded(run)) rmSync(join(folder, name), { recursive: true, force: true });
    }
  } catch {
    // They are another user's, and this run's own work is done.
  }
}

/** Files wait in a hidden folder until the whole job has succeeded, so a failed one leaves nothing half made. */
class OutputFolder {
  private readonly path: string;
  private readonly outdates: readonly string[];
  private readonly disk: string | undefined;
  /** The paths that the command was given, by the identity of their files. */
  private readonly given: Map<string, string>;
  private readonly written: Digests = new Map();
  private readonly unmake: () => void;
  private readonly waiting: string;

  constructor({ out, inputs = [], disk, outdates = [] }: Destination) {
    this.outdates = outdates;
    this.path = out;
    this.disk = disk;
    const given = disk === undefined ? inputs : [...inputs, disk];
    this.given = new Map(given.map((path) => [withFile(path, 'read', () => identityOf(path)), path]));
    this.unmake = withFile(out, 'written', () => makeFolder(out));
    this.waiting = withFile(out, 'written', () => mkdtempSync(join(out, `${UNFINISHED}${OWN_NAME}+`)));
  }

  /** Whatever stands in the way is found out now, while the job can still fail as a whole. */
  write(name: string, bytes: Uint8Array): void {
    const target = join(this.path, name);
    const sha256 = digest(bytes);
    withFile(target, 'written', () => {
      if (entryAt(target)?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
      const input = this.givenAt(target);
      if (input !== undefined && (input === this.disk || digestOfFile(target) !== sha256))
        refuse(wouldReplaceInput(input));
      // Where the file system ignores case, CHECKS.csv would take the place of checks.csv, so a new name must be free.
      writeFileSync(join(this.waiting, name), bytes, { flag: this.written.has(name) ? 'w' : 'wx' });
    });
    this.written.set(name, sha256);
  }

  finish(): void {
    const manifested = manifestedFiles(this.path);
    const remembered = rememberedFiles(this.path);
    // A manifest cannot vouch for itself against what we remember writing.
    if (remembered.has(MANIFEST_NAME)) manifested.delete(MANIFEST_NAME);
    for (const [name, sha256] of this.written)
      withFile(join(this.path, name), 'written', () =>
        this.place(name, [sha256, manifested.get(name), remembered.get(name)]),
      );
    rmSync(this.waiting, { recursive: true });
    sweepUnfinished(this.path);
    if (this.written.has(MANIFEST_NAME)) this.removeLeftovers(manifested);
    this.removeLeftovers(new Map([...remembered].filter(([name]) => this.outdates.includes(name))));
    const stillThere = [...remembered].filter(([name]) => entryAt(join(this.path, name)));
    rememberFiles(this.path, new Map([...stillThere, ...this.written]));
  }

  abandon(): void {
    rmSync(this.waiting, { recursive: true, force: true });
    this.unmake();
  }

  private givenAt(path: string): string | undefined {
    try {
      return this.given.get(identityOf(path));
    } catch {
      // A link that leads nowhere leads to no input.
      return undefined;
    }
  }

  /** A link, or a file that was made read-only, is the user's doing whatever its bytes are. */
  private isDisposable(path: string, ours: readonly (string | undefined)[]): boolean {
    const entry = entryAt(path);
    if (!entry?.isFile() || isReadOnly(entry) || this.givenAt(path) !== undefined) return false;
    const sha256 = digestOfFile(path);
    return sha256 !== undefined && ours.includes(sha256);
  }

  private place(name: string, ours: readonly (string | undefined)[]): void {
    const [draft, target] = [join(this.waiting, name), join(this.path, name)];
    const present = entryAt(target);
    if (present && this.isDisposable(target, ours)) {
      chmodSync(draft, present.mode);
    } else if (present) {
      if (digestOfFile(target) === this.written.get(name)) return;
      const kept = nameToKeep(target);
      renameSync(target, kept);
      warn([`${target}: ${messageLine(setAside(kept))}`]);
    }
    renameSync(draft, target);
  }

  /** Beside a new manifest, an earlier run's printouts would pass for this one's. */
  private removeLeftovers(earlier: Digests): void {
    for (const [name, sha256] of earlier) {
      const path = join(this.path, name);
      if (!this.written.has(name) && this.isDisposable(path, [sha256])) withFile(path, 'written', () => rmSync(path));
    }
  }
}

export async function intoFolder(
  destination: Destination,
  work: (folder: Pick<OutputFolder, 'write'>) => void | Promise<void>,
): Promise<void> {
  const folder = new OutputFolder(destination);
  try {
    await work(folder);
  } catch (error) {
    folder.abandon();
    throw error;
  }
  folder.finish();
}
