import * as pdf from '@cantoo/pdf-lib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPaper } from '../../src/audit/lines/read-paper.ts';
import { toEbcdic } from '../../src/diskette/ebcdic.ts';
import { JobError } from '../../src/input/job-error.ts';
import { printoutPdf } from '../../src/printer5322/pdf.ts';
import { file, refusal, run, sample } from '../support/jobs.ts';

const { outputs } = await run(sample('your-company.json'), sample('pay-run.json'));
const register = outputs.find(({ printout }) => printout?.report === 'register');
const textsOf = async (content) => (await readPaper(file('paper', content))).lines.map(({ text }) => text);

/** Each page is a list of words with their places, drawn at an angle about the page's corner. */
async function pdfOf(pages, degrees = 0) {
  const document = await pdf.PDFDocument.create({ updateMetadata: false });
  const font = await document.embedFont(pdf.StandardFonts.Courier);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  for (const words of pages) {
    const page = document.addPage([2000, 2000]);
    for (const [text, column, line] of words) {
      const [x, y] = [column * 6, line * -12];
      const at = { x: 1000 + x * cos - y * sin, y: 1000 + x * sin + y * cos };
      page.drawText(text, { ...at, font, size: 10, rotate: pdf.degrees(degrees) });
    }
  }
  return document.save({ useObjectStreams: false });
}

const ROWS = [
  ['Ada', 0, 0],
  ['200.00', 60, 0],
  ['Bo', 0, 1],
  ['40.00', 61, 1],
];
const LINES = [`Ada${'200.00'.padStart(63)}`, `Bo${'40.00'.padStart(64)}`];

describe('a PDF', () => {
  test('of our own has the very lines of its text', async () => {
    const { lines } = await readPaper(file('register.pdf', await printoutPdf(register.printout)));
    expect(lines).toEqual((await readPaper(register)).lines);
  });

  test.each([0, 1.5, -1.5, 90, 180, 270])('turned by %d degrees keeps its rows and columns', async (degrees) => {
    expect(await textsOf(await pdfOf([ROWS], degrees))).toEqual(LINES);
  });

  test('that was written column by column is read row by row', async () => {
    expect(await textsOf(await pdfOf([ROWS.toSorted((a, b) => b[1] - a[1])]))).toEqual(LINES);
  });

  test('with no text is said to need OCR, and so is one page of it', async () => {
    expect(await refusal(readPaper(file('scan.pdf', await pdfOf([[]]))))).toMatch(/^scan.pdf: .*needs OCR first/);
    const { notices } = await readPaper(file('scan.pdf', await pdfOf([ROWS, [], ROWS])));
    expect(notices).toEqual([expect.stringMatching(/1 page with no text.*: 2$/)]);
  });

  test('that is damaged is read or refused, and never crashes', async () => {
    const whole = await pdfOf([ROWS, ROWS]);
    const damage = fc.array(fc.tuple(fc.integer({ min: 9, max: whole.length - 1 }), fc.nat(255)), { maxLength: 12 });
    const reading = fc.asyncProperty(damage, fc.nat(200), async (changes, cut) => {
      const bytes = whole.slice(0, whole.length - cut);
      for (const [at, byte] of changes) bytes[at] = byte;
      await readPaper(file('bad.pdf', bytes)).catch((error) => expect(error).toBeInstanceOf(JobError));
    });
    await fc.assert(reading, { numRuns: 60 });
  });
});

test('a picture is said to need OCR', async () => {
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0);
  expect(await refusal(readPaper(file('scan.png', png)))).toContain('needs OCR first');
});

test('records of one length are read with or without carriage control, and that is said', async () => {
  const records = (length, ...lines) => lines.map((line) => line.padEnd(length)).join('');
  expect(await textsOf(toEbcdic(records(132, 'REGISTER', 'Ada 5.00')))).toEqual(['REGISTER', 'Ada 5.00']);
  const { lines, notices } = await readPaper(file('spool', records(121, '1REGISTER', '0Ada 5.00')));
  expect(lines.map(({ text }) => text)).toEqual(['REGISTER', '', 'Ada 5.00']);
  expect(notices).toEqual([expect.stringContaining('121 characters'), expect.stringContaining('carriage control')]);
});

test('bold type and underlining by backspace leave the text alone', async () => {
  expect(await textsOf('_\b5._\b00\b_ N\bNet\n')).toEqual(['5.00 Net']);
});

test('any bytes are read or refused', () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 400, size: 'max' }), (bytes) =>
      readPaper(file('paper', bytes)).then(
        ({ lines }) => lines.length > 0,
        (error) => error instanceof JobError,
      ),
    ),
  ));
