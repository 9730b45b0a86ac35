// How a file is known to be ours and unedited. A run's manifest says so. Other commands write no manifest, and programs
// rely on what their folders hold, so the digests of what was written are also kept in the user's cache. If those are
// lost, a file is only set aside that might have been replaced.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { sortBy } from '../common/lists.ts';
import { toUtf8 } from '../common/text.ts';
import { JobError } from '../input/job-error.ts';
import { MANIFEST_NAME, STARTING_IMAGE, readManifest, type Digest } from '../jobs/manifest.ts';
import { entryAt, readInput, realPlace } from './files.ts';

export const digest: Digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** The SHA-256 of each file, by its name. */
export type Digests = Map<string, string>;

const FOLDERS_REMEMBERED = 500;

const cacheFolder = (): string =>
  join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'), 'datamaster', 'written');

const recordOf = (folder: string): string => join(cacheFolder(), `${digest(toUtf8(realPlace(folder)))}.json`);

export function rememberedFiles(folder: string): Digests {
  try {
    return new Map(JSON.parse(readFileSync(recordOf(folder), 'utf8')) as [string, string][]);
  } catch {
    return new Map();
  }
}

export function rememberFiles(folder: string, digests: Digests): void {
  try {
    mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
    writeFileSync(recordOf(folder), JSON.stringify([...digests]));
    const records = readdirSync(cacheFolder()).map((name) => join(cacheFolder(), name));
    if (records.length < FOLDERS_REMEMBERED * 2) return;
    const newestFirst = sortBy(records, (record) => -(entryAt(record)?.mtimeMs ?? 0));
    for (const record of newestFirst.slice(FOLDERS_REMEMBERED)) rmSync(record, { force: true });
  } catch {
    // The command's own work is done, and must not fail for want of a cache.
  }
}

/** What the last `run` wrote to the folder, according to its manifest. The manifest is among them if it is as we lay it out. */
export function manifestedFiles(folder: string): Digests {
  try {
    const file = readInput(join(folder, MANIFEST_NAME));
    const { outputs, disk } = readManifest(file);
    const digests: Digests = new Map(outputs.map(({ name, sha256 }) => [name, sha256]));
    if (disk?.start) digests.set(STARTING_IMAGE, disk.start);
    const laidOut = `${JSON.stringify(JSON.parse(Buffer.from(file.bytes).toString()), undefined, 2)}\n`;
    return digests.set(MANIFEST_NAME, digest(toUtf8(laidOut)));
  } catch (error) {
    if (error instanceof JobError || error instanceof SyntaxError) return new Map();
    throw error;
  }
}
