// A printout as a PDF with real text. It is imported on demand, since its library is large.
import fontkit from '@cantoo/fontkit';
import * as pdf from '@cantoo/pdf-lib';
import printerFace from '../../roms-free-assets/fonts/tractor-dots.ttf?inline';
import { streamPages, type Printout } from './printout.ts';
import { INKS, LINE_HEIGHT, sheetShapes, sheetSize, type Shape } from './sheet.ts';

/** `drawn` is green-bar paper for a report, and the preprinted form for anything else. */
export type PdfPaper = 'drawn' | 'plain';

const BASELINE = 0.8 * LINE_HEIGHT;

function color(hex: string): pdf.Color {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
  return pdf.rgb(red, green, blue);
}

function drawShape(page: pdf.PDFPage, font: pdf.PDFFont, shape: Shape): void {
  const [ink, x, y] = [color(INKS[shape.ink]), shape.x, page.getHeight() - shape.y];
  if (shape.kind === 'text') {
    const { text, size, centered } = shape;
    if (text !== '')
      page.drawText(text, { x: centered ? x - font.widthOfTextAtSize(text, size) / 2 : x, y, size, font, color: ink });
  } else if (shape.kind === 'hole') page.drawCircle({ x, y, size: shape.radius, borderColor: ink, borderWidth: 0.5 });
  else if (shape.kind === 'tear')
    page.drawLine({
      start: { x, y },
      end: { x: shape.toX, y: page.getHeight() - shape.toY },
      color: ink,
      thickness: 0.5,
      dashArray: [2, 2],
    });
  else {
    const paint = shape.kind === 'fill' ? { color: ink } : { borderColor: ink, borderWidth: 0.6 };
    page.drawRectangle({ x, y: y - shape.height, width: shape.width, height: shape.height, ...paint });
  }
}

/** Drawn once, and shown behind every page. */
async function background(document: pdf.PDFDocument, { form }: Printout): Promise<pdf.PDFEmbeddedPage> {
  const scratch = await pdf.PDFDocument.create({ updateMetadata: false });
  const { width, height } = sheetSize(form);
  const page = scratch.addPage([width, height]);
  const font = await scratch.embedFont(pdf.StandardFonts.Helvetica);
  for (const shape of sheetShapes(form)) drawShape(page, font, shape);
  await scratch.flush();
  return document.embedPage(page);
}

/** The same printout always gives the same bytes. */
export async function printoutPdf(printout: Printout, paper: PdfPaper = 'drawn'): Promise<Uint8Array> {
  const { form, serials } = printout;
  const { width, height, left, top } = sheetSize(form);
  const document = await pdf.PDFDocument.create({ updateMetadata: false });
  document.registerFontkit(fontkit);
  document.setTitle(printout.title);
  const face = await document.embedFont(printerFace, { customName: 'TractorDots' });
  const caption = await document.embedFont(pdf.StandardFonts.Helvetica);
  const behind = paper === 'drawn' ? await background(document, printout) : undefined;
  const codes = new Map<string, string>();
  const codeOf = (character: string): string =>
    codes.get(character) ??
    (codes.set(character, face.encodeText(character === '\xa0' ? ' ' : character).asString()), codeOf(character));

  streamPages(printout.stream).forEach((lines, index) => {
    const page = document.addPage([width, height]);
    if (behind) page.drawPage(behind);
    // A check is marked as a specimen whatever paper it is on.
    const marks = serials || !behind ? sheetShapes(form, serials?.[index]) : [];
    for (const shape of marks) if (shape.ink === (behind ? 'serial' : 'stamp')) drawShape(page, caption, shape);
    page.pushOperators(
      pdf.beginText(),
      pdf.setFillingColor(color(INKS.ribbon)),
      pdf.setFontAndSize(page.node.newFontDictionary(face.name, face.ref), LINE_HEIGHT),
      pdf.setCharacterSqueeze(1000 / form.pitch),
      pdf.setLineHeight(LINE_HEIGHT),
      pdf.moveText(left, height - top - BASELINE),
      ...lines.flatMap((line) => [
        pdf.showText(pdf.PDFHexString.of(Array.from(line, codeOf).join(''))),
        pdf.nextLine(),
      ]),
      pdf.endText(),
    );
  });
  return document.save({ objectsPerTick: Infinity });
}
