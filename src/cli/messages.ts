import { message } from '../common/refusal.ts';

export const cannot = message('J5020', (action: string, cause: string) => `It cannot be ${action}: ${cause}`);
export const wouldReplaceInput = message(
  'J5201',
  (input: string) => `Writing this would replace ${input}, which the command was given. Write somewhere else`,
);
export const setAside = message(
  'J5202',
  (name: string) => `This file was edited, or is not known to be datamaster's own. It is kept as ${name}`,
);
export const imageInUse = message(
  'J5203',
  (holder: string) => `The diskette is in use by another run (${holder}). Try again when that has ended`,
);
export const imageChanged = message(
  'J5204',
  'Something else wrote to the diskette during this run, so nothing of this run was kept. Run it again',
);
export const readOnlyImage = message('J5205', 'The image is read-only, and this would change it. Work on a copy');
export const brokenLink = message('J5206', (target: string) => `It is a link to ${target}, whose folder is missing`);
export const otherNames = message(
  'J5207',
  'The image had other names (hard links). They still hold the diskette as it was before this run',
);
