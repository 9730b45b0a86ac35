import { message } from '../../common/refusal.ts';
import { counted, withCommas } from '../../common/text.ts';

const OCR_FIRST = 'It needs OCR first, as by Tesseract or a scanner that makes searchable PDFs';

export const isPicture = message('R9201', `This is a picture, with no text in it. ${OCR_FIRST}`);
export const noTextLayer = message('R9202', `This PDF has no text, only pictures of its pages. ${OCR_FIRST}`);
export const badPdf = message('R9203', (cause: string) => `This PDF cannot be read: ${cause}`);
export const lockedPdf = message('R9204', 'This PDF has a password. Save a copy without one');
export const tooManyPages = message(
  'R9205',
  (most: number) => `The limit is ${withCommas(most)} pages in a PDF. Split it into several`,
);
export const pagesWithoutText = message(
  'R9206',
  (pages: readonly number[]) =>
    `${counted(pages.length, 'page')} with no text, blank or in need of OCR, could not be read: ${pages.join(', ')}`,
);
export const takenAsFixed = message(
  'R9207',
  (length: number) => `It has no line ends, and was read as records of ${length} characters`,
);
export const takenAsControlled = message('R9208', 'Its first column was read as carriage control, and not as text');
