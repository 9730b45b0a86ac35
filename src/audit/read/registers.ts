import type { PaperRegister } from '../paper.ts';
import type { PaperText } from '../result.ts';
import { Body } from './body.ts';
import { printingsIn } from './pages.ts';
import { readRegister } from './register.ts';

/** Every register in the papers, in the order in which they begin. */
export const readRegisters = (papers: readonly PaperText[]): PaperRegister[] =>
  printingsIn(papers.map(({ name, lines }) => lines.map((line) => ({ file: name, ...line }))))
    .filter(({ report }) => report === 'register')
    .map((printing) => readRegister(new Body(printing)));
