// What "Try the example" puts on the bench. Each brings its own company, or none, and so never touches a diskette.
import earnings from '../../../roms-free-assets/samples/audit/brochure-earnings.txt?raw';
import journal from '../../../roms-free-assets/samples/audit/brochure-journal.txt?raw';
import register from '../../../roms-free-assets/samples/audit/brochure-register.txt?raw';
import paperAlone from '../../../roms-free-assets/samples/audit/paper-alone.txt?raw';
import { toUtf8 } from '../../common/text.ts';
import type { InputFile } from '../../input/text-file.ts';
import { FIRST_SAMPLE } from '../../jobs/samples.ts';
import { demonstrationFiles } from '../../jobs/shipped-files.ts';

const paper = (name: string, text: string): InputFile => ({ name, bytes: toUtf8(text) });

export const paperAloneExample = (): InputFile[] => [paper('paper-alone.txt', paperAlone)];

export const scanExample = (): InputFile[] => [
  paper('brochure-register.txt', register),
  paper('brochure-journal.txt', journal),
  paper('brochure-earnings.txt', earnings),
  ...demonstrationFiles(FIRST_SAMPLE, 0),
];
