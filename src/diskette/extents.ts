// A labelled file is one run of sectors, so a file that outgrows its extent must move.
import { sortBy } from '../common/lists.ts';

export interface Extent {
  readonly firstSector: number;
  readonly sectors: number;
}

export interface SpaceRequest {
  readonly sectors: number;
  readonly present: Extent | undefined;
}

function firstGap(taken: readonly Extent[], sectors: number, total: number): Extent | undefined {
  let firstSector = 0;
  for (const extent of sortBy(taken, (each) => each.firstSector)) {
    if (extent.firstSector - firstSector >= sectors) break;
    firstSector = extent.firstSector + extent.sectors;
  }
  return firstSector + sectors <= total ? { firstSector, sectors } : undefined;
}

/** Packs every file from the start, sharing out the spare sectors by size, since the large files are those that grow. */
function repack(requests: readonly SpaceRequest[], total: number): Extent[] {
  const needed = requests.reduce((sectors, request) => sectors + request.sectors, 0);
  let firstSector = 0;
  return requests.map((request) => {
    const extent = { firstSector, sectors: Math.floor((request.sectors * total) / needed) };
    firstSector += extent.sectors;
    return extent;
  });
}

/** An extent for each request, moving as few files as it can. The caller has checked that they fit in `total`. */
export function allocate(requests: readonly SpaceRequest[], total: number): Extent[] {
  const kept = requests.map(({ sectors, present }) => (present && present.sectors >= sectors ? present : undefined));
  const taken = kept.filter((extent) => extent !== undefined);
  const extents: Extent[] = [];
  for (const [index, { sectors }] of requests.entries()) {
    const extent = kept[index] ?? firstGap(taken, Math.ceil(sectors * 1.5), total);
    if (!extent) return repack(requests, total);
    if (!kept[index]) taken.push(extent);
    extents.push(extent);
  }
  return extents;
}
