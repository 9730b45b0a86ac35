// The whole box as one zip: an ImageDisk file for each diskette, and a list of what is on their jackets.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Moment } from '../common/dates.ts';
import { Refusal, refuse, within } from '../common/refusal.ts';
import type { NewDiskette } from './box.ts';
import { checksum } from './checksums.ts';
import type { Diskette } from './diskette.ts';
import { LARGEST_IMAGE } from './geometry.ts';
import { exportImage, importImage } from './interchange.ts';
import { fileNameFor, jacketName } from './jacket.ts';
import * as messages from './messages.ts';
import { statedChecksums } from './zip-directory.ts';

const LARGEST_ZIP = LARGEST_IMAGE;
const MOST_FILES = 5000;
const JACKETS = 'box.json';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The time is taken apart into local fields, as fflate reads it, so the bytes do not depend on the time zone. */
export function zipOf(files: readonly NamedBytes[], at: Moment): Uint8Array {
  const [year = 0, month = 1, day, hour, minute] = at.split(/\D/).map(Number);
  const mtime = new Date(Math.max(1980, year), month - 1, day, hour, minute);
  return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { mtime });
}

function checkFiles(files: readonly NamedBytes[], names: readonly string[], checksums: readonly number[]): void {
  for (const { name, bytes } of files) {
    const entry = names.indexOf(name);
    if (entry !== names.lastIndexOf(name)) refuse(messages.badZip(`it holds two files named ${name}`));
    if (checksum(bytes) !== checksums[entry]) refuse(messages.badZip(`${name} is damaged, and fails its checksum`));
  }
}

/** The sizes that the zip states are checked before anything is unpacked, and nothing is unpacked beyond them. */
export function unzipped(zip: Uint8Array): NamedBytes[] {
  if (zip.length > LARGEST_ZIP) refuse(messages.tooLarge('The zip file', LARGEST_ZIP));
  try {
    const names: string[] = [];
    let size = 0;
    unzipSync(zip, {
      filter({ name, originalSize, size: packedSize }) {
        size += Math.max(originalSize, packedSize);
        if (size > LARGEST_ZIP) refuse(messages.tooLarge('What the zip file holds', LARGEST_ZIP));
        return names.push(name) > MOST_FILES
          ? refuse(messages.badZip(`it holds more than ${MOST_FILES} files`))
          : false;
      },
    });
    const unpacked = unzipSync(zip, { filter: ({ name }) => !name.endsWith('/') && !name.startsWith('__MACOSX/') });
    const files = Object.entries(unpacked).map(([name, bytes]) => ({ name, bytes }));
    checkFiles(files, names, statedChecksums(zip, names.length));
    return files;
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(messages.badZip(error instanceof Error ? error.message : String(error)));
  }
}

export function boxZip(diskettes: readonly Diskette[], at: Moment): Uint8Array {
  const files = diskettes.map(({ name, writeProtected, contents }, index) => ({
    jacket: { file: `${index + 1} ${fileNameFor(name)}.imd`, name, writeProtected },
    bytes: exportImage(contents, name, at),
  }));
  const jackets = strToU8(
    JSON.stringify(
      files.map(({ jacket }) => jacket),
      undefined,
      2,
    ),
  );
  return zipOf(
    [{ name: JACKETS, bytes: jackets }, ...files.map(({ jacket, bytes }) => ({ name: jacket.file, bytes }))],
    at,
  );
}

/** A diskette that cannot be computed with is write-protected. */
export function disketteFrom({ name, bytes }: NamedBytes): NewDiskette {
  const { contents, volume } = importImage(bytes);
  return { name: jacketName(name.replace(/^.*\/|\.imd$/gi, '')), contents, writeProtected: volume === undefined };
}

function jacketsIn(files: readonly NamedBytes[]): Partial<Record<string, unknown>>[] {
  try {
    const jackets: unknown = JSON.parse(
      strFromU8(files.find(({ name }) => name === JACKETS)?.bytes ?? new Uint8Array()),
    );
    return Array.isArray(jackets) ? jackets.map((jacket: unknown) => ({ ...(jacket as object) })) : [];
  } catch {
    // Without its list, a zip's images are named after their files.
    return [];
  }
}

/** All of the images, or a refusal whose path is the file at fault. */
export function diskettesIn(files: readonly NamedBytes[]): NewDiskette[] {
  const jackets = jacketsIn(files);
  return files
    .filter(({ name }) => /\.imd$/i.test(name))
    .map((file) => {
      const diskette = within([file.name], () => disketteFrom(file));
      const { name, writeProtected } = jackets.find((jacket) => jacket.file === file.name) ?? {};
      return {
        ...diskette,
        name: typeof name === 'string' ? jacketName(name) : diskette.name,
        writeProtected: diskette.writeProtected === true || writeProtected === true,
      };
    });
}
