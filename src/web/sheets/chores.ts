// The worker's part in showing a sheet.
import type { SectorImage } from '../../diskette/sector-image.ts';
import { Volume } from '../../diskette/volume.ts';
import type { InputFile } from '../../input/text-file.ts';
import { previewSheet, sheetKindOf } from '../../jobs/sheet-preview.ts';
import type { Mapping, SheetOptions } from '../../sheets/mapping.ts';

interface SheetRequest extends SheetOptions {
  readonly file: InputFile;
  readonly mapping: Mapping;
  readonly before: readonly InputFile[];
  readonly now: string;
  readonly image?: SectorImage;
  readonly password?: string;
}

export const SHEET_CHORES = {
  sheetKind: ({ file }: { file: InputFile }): ReturnType<typeof sheetKindOf> => sheetKindOf(file),
  sheet: ({ file, mapping, before, image, ...host }: SheetRequest): ReturnType<typeof previewSheet> =>
    previewSheet(file, mapping, before, { ...host, volume: image && Volume.open(image) }),
};
