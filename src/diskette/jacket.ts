export const LONGEST_NAME = 60;

/** Any text, made fit to write on a diskette's jacket. */
export const jacketName = (text: string): string =>
  text
    .replace(/[\p{C}\s]+/gu, ' ')
    .trim()
    .slice(0, LONGEST_NAME) || 'Diskette';

/** Safe as a file's name on any system. */
export const fileNameFor = (name: string): string =>
  name.replace(/[^\p{L}\p{N}(),' -]+/gu, '-').replace(/^[ -]+/, '') || 'diskette';
