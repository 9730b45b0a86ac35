import type { Program } from '../../machine/program.ts';

export const datasmithProgram: Program = {
  name: 'DATASMITH',
  volumeId: 'DSMITH',
  jacket: 'DATASMITH Payroll program',
  // Its screens stay out of the page's first load.
  run: async (machine) => (await import('./screens/menus.ts')).runDatasmith(machine),
};
