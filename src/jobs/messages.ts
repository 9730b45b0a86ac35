import { message } from '../common/refusal.ts';
import { counted } from '../common/text.ts';

export const notAJob = message('J5002', (format: string) => `A job file is an object whose "format" is "${format}"`);
export const cancelled = message('J5008', 'The job was cancelled, and nothing has changed');
export const notAManifest = message(
  'J5009',
  (format: string) => `A manifest is an object whose "format" is "${format}"`,
);
export const notAPlainName = message('J5010', "An output's name cannot lead into another folder");
export const movedLeftOut = message(
  'J5210',
  (count: number, volume: string) =>
    `The exported history and journals lack the ${counted(count, 'batch')} moved to volume ${volume}`,
);
