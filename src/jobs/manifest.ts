// What a run was given and what it made, so that it can be run again and proved.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import packageJson from '../../package.json' with { type: 'json' };
import { refuse, within } from '../common/refusal.ts';
import { toUtf8 } from '../common/text.ts';
import { FORMAT_VERSION } from '../diskette/volume-index.ts';
import { group, list, optional, orElse, type ValueField, type ValueOf } from '../records/field.ts';
import { notExpected } from '../records/messages.ts';
import { toJobData } from '../records/paths.ts';
import { isObject, read } from '../records/read.ts';
import { code, flag, moment, oneOf, text, whole } from '../records/values.ts';
import { DATE_ORDERS } from '../sheets/dates.ts';
import { readMapping, type SheetOptions } from '../sheets/mapping.ts';
import { anyText } from '../input/any-text.ts';
import { inFile } from '../input/job-error.ts';
import { parseJson } from '../input/json.ts';
import * as messages from './messages.ts';
import type { InputFile } from '../input/text-file.ts';

export const VERSION = packageJson.version;
export const MANIFEST_NAME = 'manifest.json';
export const STARTING_IMAGE = 'start.imd';
const FORMAT = 'datamaster-manifest/1';

const digest: ValueField<string> = {
  ...code('SHA-256', 64),
  parse: (hex) => (/^[0-9a-f]{64}$/.test(hex) ? hex : undefined),
};
const hashed = group('File', { name: anyText('Name'), sha256: digest });
export type Hashed = ValueOf<typeof hashed>;

const manifest = group('Manifest', {
  format: oneOf('Format', [FORMAT]),
  version: text('Version', 40),
  /** The stored format of the release that made the run. Format 1 did not say. */
  storedFormat: orElse(whole('Stored format', 1, 99), 1),
  clock: moment('Clock'),
  dates: optional(oneOf('Order of dates', DATE_ORDERS)),
  pdf: flag('PDF'),
  inputs: list('Inputs', hashed),
  /** Without `start`, the diskette was new. */
  disk: optional(group('Diskette', { start: optional(digest), end: digest })),
  outputs: list('Outputs', hashed),
});
export type Manifest = ValueOf<typeof manifest> & Pick<SheetOptions, 'mappings'>;

export type Digest = (bytes: Uint8Array) => string;
export const portableDigest: Digest = (bytes) => bytesToHex(sha256(bytes));

export function manifestFile({
  mappings = [],
  ...facts
}: Omit<Manifest, 'format' | 'version' | 'storedFormat'>): InputFile {
  const data = toJobData(manifest, {
    format: FORMAT,
    version: VERSION,
    storedFormat: FORMAT_VERSION,
    ...facts,
  }) as object;
  const text = JSON.stringify(mappings.length > 0 ? { ...data, mappings } : data, undefined, 2);
  return { name: MANIFEST_NAME, bytes: toUtf8(`${text}\n`) };
}

export function readManifest(file: InputFile): Manifest {
  const document = parseJson(file);
  try {
    if (!isObject(document) || document.format !== FORMAT) refuse(messages.notAManifest(FORMAT), 'format');
    const { mappings = [], ...rest } = document;
    if (!Array.isArray(mappings)) refuse(notExpected('"mappings"', 'a list'), 'mappings');
    const facts = read(manifest, rest);
    // An output is looked for, and may be removed, in the manifest's own folder and nowhere else.
    facts.outputs.forEach(
      ({ name }, index) => /^\w[\w.-]*$/.test(name) || refuse(messages.notAPlainName(), 'outputs', index, 'name'),
    );
    return { ...facts, mappings: mappings.map((each, index) => within(['mappings', index], () => readMapping(each))) };
  } catch (error) {
    throw inFile(file.name, error, document);
  }
}
