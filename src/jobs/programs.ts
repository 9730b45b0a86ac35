import { datasmithProgram } from '../apps/datasmith/program.ts';
import { payrollProgram } from '../apps/payroll/program.ts';
import { writerProgram } from '../apps/writer/program.ts';
import type { Program } from '../machine/program.ts';

export const PROGRAMS: readonly Program[] = [payrollProgram, datasmithProgram, writerProgram];
