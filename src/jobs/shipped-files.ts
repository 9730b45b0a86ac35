import { SHIPPED_FILES } from '../../roms-free-assets/samples/files.ts';
import { certain } from '../common/lists.ts';
import { toUtf8 } from '../common/text.ts';
import type { InputFile } from '../input/text-file.ts';

export const shippedFile = (name: string): InputFile => ({
  name,
  bytes: toUtf8(JSON.stringify(certain(SHIPPED_FILES[name], name))),
});

interface Demonstrated {
  readonly company: readonly string[];
  readonly demonstrations: readonly { readonly job: string }[];
}

export const demonstrationFiles = ({ company, demonstrations }: Demonstrated, index: number): InputFile[] =>
  [...company, certain(demonstrations[index], 'The demonstration').job].map(shippedFile);
