import type { Program } from '../../machine/program.ts';

export const writerProgram: Program = {
  name: 'REPORTS',
  volumeId: 'RPTPGM',
  jacket: 'Report writer program',
  // All of it stays out of the page's first load.
  run: async (machine) => (await import('./screens/catalogue.ts')).runWriter(machine),
};
