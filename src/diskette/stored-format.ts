// Which format a volume's records are in. Its label says so.
import { ImageDraft } from './sector-image.ts';
import { FORMAT_VERSION, decodeIndex, encodeIndex, labelledFormat } from './volume-index.ts';
import { Volume } from './volume.ts';

const formats = new WeakMap<Volume, number>();

export function formatOf(volume: Volume): number {
  const format = formats.get(volume) ?? labelledFormat(volume.image);
  formats.set(volume, format);
  return format;
}

/** Only the label changes: the caller has written the files in that format. */
export function labelledAs(volume: Volume, version = FORMAT_VERSION): Volume {
  if (formatOf(volume) === version) return volume;
  const draft = new ImageDraft(volume.image);
  draft.write(0, encodeIndex(volume.geometry, { ...decodeIndex(volume.image), version }));
  return Volume.open(draft.finish());
}
