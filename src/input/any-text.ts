import type { ValueField } from '../records/field.ts';
import { text } from '../records/values.ts';

/** Text that may be in any script, such as a file's name, since it is never put on a diskette. */
export const anyText = (label: string): ValueField<string> => ({ ...text(label, 4096), parse: (given) => given });
