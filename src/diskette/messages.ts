import { message } from '../common/refusal.ts';
import { withCommas } from '../common/text.ts';

export const volumeFull = message(
  'D4101',
  (id: string, missing: number) => `Volume ${id} is full: this needs ${withCommas(missing)} more bytes`,
);
export const indexFull = message('D4102', (id: string) => `Volume ${id} has no room for another file label`);
export const damaged = message('D4103', (id: string, what: string) => `Volume ${id} is damaged: ${what}. Use a backup`);
export const newerFormat = message(
  'D4104',
  (id: string, version: number, known: number) =>
    `Volume ${id} is in format ${version}, and this release reads up to format ${known}. Use a later release`,
);
export const notOurVolume = message('D4105', 'This diskette was not prepared on this machine');
export const badVolumeId = message('D4106', 'A volume ID is 1 to 6 letters and digits');
export const notInDrive = message('D4107', (id: string) => `Put volume ${id} back in a drive, then try again`);
export const writeProtected = message(
  'D4108',
  (id: string) => `Volume ${id} is write-protected. Take the protection off, then try again`,
);
export const writeFailed = message(
  'D4109',
  (cause: string) => `Not saved, and nothing has changed: ${cause}. Export the diskette to keep it safe`,
);
export const newerBox = message('D4110', 'The diskettes kept here are from a later release. Use that release');
export const notImageDisk = message('D4111', 'This is not an ImageDisk file: it does not begin with "IMD "');
export const badImageDisk = message('D4112', (what: string) => `This ImageDisk file cannot be read: ${what}`);
export const tooLarge = message(
  'D4113',
  (what: string, most: number) => `${what} is larger than the limit of ${withCommas(most)} bytes`,
);
export const noSuchFile = message('D4114', (name: string) => `There is no file ${name} on this volume`);
export const badZip = message('D4115', (cause: string) => `This zip file cannot be read: ${cause}`);
