// Prints on paper and scans it again, with Poppler, ImageMagick and Tesseract.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printoutPdf } from '../../src/printer5322/pdf.ts';

/** The blur joins the printer's dots into strokes, as ink does. */
export const SCANNERS = {
  good: { dpi: 300, paper: 'plain', convert: '-blur 0x2 -level 20%,80%' },
  coarse: { dpi: 200, paper: 'plain', convert: '-blur 0x1.3 -level 25%,85% -rotate 0.2' },
  'with holes': { dpi: 250, paper: 'drawn', convert: '-blur 0x1.6 -level 20%,75%' },
};

/** The text of a scan of the printout, and the same as a searchable PDF. */
export async function scan(printout, { dpi, paper, convert }) {
  const folder = mkdtempSync(join(tmpdir(), 'scan-'));
  const command = (name, ...args) =>
    execFileSync(name, args, { cwd: folder, stdio: 'pipe', env: { ...process.env, OMP_THREAD_LIMIT: '1' } });
  try {
    writeFileSync(join(folder, 'paper.pdf'), await printoutPdf(printout, paper));
    command('pdftoppm', '-r', String(dpi), '-gray', 'paper.pdf', 'page');
    const pages = readdirSync(folder)
      .filter((name) => name.startsWith('page'))
      .sort();
    for (const page of pages)
      command(
        'convert',
        page,
        '-fuzz',
        '2%',
        '-trim',
        '+repage',
        '-bordercolor',
        'white',
        '-border',
        '30',
        ...convert.split(' '),
        page,
      );
    writeFileSync(join(folder, 'pages.txt'), pages.join('\n'));
    command('tesseract', 'pages.txt', 'scan', '--psm', '6', '--dpi', String(dpi), '-c', 'textonly_pdf=1', 'txt', 'pdf');
    return {
      text: readFileSync(join(folder, 'scan.txt'), 'utf8'),
      pdf: new Uint8Array(readFileSync(join(folder, 'scan.pdf'))),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
