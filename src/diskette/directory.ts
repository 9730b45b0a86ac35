// One listing and one way to view a file, for our volumes and for foreign ones.
import { Refusal, refuse } from '../common/refusal.ts';
import { counted, withCommas } from '../common/text.ts';
import type { Diskette } from './diskette.ts';
import { fromEbcdic, fromLatin1, printable } from './ebcdic.ts';
import { foreignDirectory, type Directory, type ListedFile } from './foreign.ts';
import { readImageDisk } from './imagedisk.ts';
import { importImage } from './interchange.ts';
import * as messages from './messages.ts';
import { Volume } from './volume.ts';

export type { Directory, ListedFile };

function damageOf(volume: Volume): string[] {
  try {
    volume.verify();
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [error.reason.text];
  }
}

export function directoryOf(contents: Diskette['contents']): Directory {
  if (contents instanceof Uint8Array) {
    const directory = foreignDirectory(readImageDisk(contents));
    const { damage } = importImage(contents);
    return damage ? { ...directory, problems: [damage.text, ...directory.problems] } : directory;
  }
  const volume = Volume.open(contents);
  const files = volume.files.map((file) => ({
    ...file,
    isAscii: false,
    isProtected: false,
    read: () => ({ bytes: volume.read(file.name), problems: [] }),
  }));
  const kind = contents.medium === 'diskette' ? 'type 2D diskette, 512-byte sectors' : 'fixed disk';
  return { id: volume.id, kind, files, freeBytes: volume.freeBytes, problems: damageOf(volume) };
}

export const fileNamed = ({ files }: Directory, name: string): ListedFile =>
  files.find((file) => file.name === name) ??
  files.find((file) => file.name.toUpperCase() === name.toUpperCase()) ??
  refuse(messages.noSuchFile(name));

export const notesOn = ({ part, isProtected, isAscii }: ListedFile): string[] =>
  [part, isProtected && 'protected', isAscii && 'ASCII label'].filter((note) => typeof note === 'string');

export function directoryLines({ id, kind, files, freeBytes, problems }: Directory): string[] {
  const line = (name: string, record: string, bytes: string, created: string, notes: string): string =>
    `${name.padEnd(17)} ${record.padStart(6)} ${bytes.padStart(12)}  ${created.padEnd(7)} ${notes}`.trimEnd();
  const rows = files.map((file) => {
    const { name, recordLength, length, created } = file;
    const notes = notesOn(file).join(', ');
    return line(name, String(recordLength), length === undefined ? '?' : withCommas(length), created, notes);
  });
  return [
    `Volume ${id ?? '(none)'}, ${kind}`,
    line('File', 'Record', 'Bytes', 'Created', ''),
    ...rows,
    counted(files.length, 'file') + (freeBytes === undefined ? '' : `, ${withCommas(freeBytes)} bytes free`),
    ...problems.map((problem) => `! ${problem}`),
  ];
}

/** A label's code says little about the data's, so the commoner blank decides. */
function decoderFor(bytes: Uint8Array, file: ListedFile): (some: Uint8Array) => string {
  const sample = bytes.subarray(0, 65_536);
  const count = (blank: number): number => sample.filter((byte) => byte === blank).length;
  const isAscii = count(0x20) === count(0x40) ? file.isAscii : count(0x20) > count(0x40);
  return (some) => printable(isAscii ? fromLatin1(some) : fromEbcdic(some), '.');
}

export type FileView = 'text' | 'hex';
const HEX_WIDTH = 16;

/** A record to a line, or sixteen bytes. `most` keeps a large file from filling the memory. */
export function viewLines(file: ListedFile, view: FileView, most = Infinity): string[] {
  const { bytes, problems } = file.read();
  const decode = decoderFor(bytes, file);
  const width = view === 'hex' ? HEX_WIDTH : Math.max(1, file.recordLength);
  const count = Math.ceil(bytes.length / width);
  const lines = Array.from({ length: Math.min(count, most) }, (_, index) => {
    const some = bytes.subarray(index * width, (index + 1) * width);
    if (view === 'text') return decode(some).trimEnd();
    const hex = Array.from(some, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
    return `${`${(index * width).toString(16).padStart(8, '0')}  ${hex.padEnd(HEX_WIDTH * 3)}`.toUpperCase()} ${decode(some)}`.trimEnd();
  });
  const rest = count > most ? [`! ${withCommas(count - most)} more lines are not shown`] : [];
  return [...problems.map((problem) => `! ${problem}`), ...lines, ...rest];
}
