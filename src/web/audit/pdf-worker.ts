// pdf.js is large and is given strangers' files, so it has a worker of its own, which is fetched only for a PDF.
import { readPaper } from '../../audit/lines/read-paper.ts';
import type { InputFile } from '../../input/text-file.ts';
import { serveChores, type Progress } from './serve-chores.ts';

serveChores({ readPdf: (file: InputFile, progress: Progress) => readPaper(file, { progress }) });
