// Says what became of each of the auditor's corrections. Nothing is corrected silently.
import { indexBy } from '../../common/lists.ts';
import { lineKey } from '../read/papers.ts';
import type { Assumption, Corrections, Place } from '../result.ts';
import { describe } from './findings.ts';
import type { Judged } from './judged.ts';

const keyOf = (place: Omit<Place, 'width'>): string => `${place.column} ${lineKey(place)}`;

export function noteCorrections(
  { figures: corrected = [], assumptions: chosen = {} }: Corrections,
  figures: readonly Judged[],
  assumptions: readonly Assumption[],
): { applied: string[]; passedOver: string[] } {
  const [applied, passedOver]: [string[], string[]] = [[], []];
  const places = indexBy(corrected.length > 0 ? figures : [], ({ reading }) => keyOf(reading.place));
  for (const correction of corrected) {
    const { file, page, line, column, value } = correction;
    const judged = places.get(keyOf(correction));
    if (!judged) {
      passedOver.push(
        `A correction was passed over: ${file} has no figure at page ${page}, line ${line}, column ${column}.`,
      );
      continue;
    }
    const note = `Corrected by the auditor from "${judged.reading.text}".`;
    judged.notes.splice(0, Infinity, ...judged.notes.filter((each) => !each.startsWith('Read from')), note);
    applied.push(`${describe(judged)}: "${judged.reading.text}" was corrected to ${value}.`);
  }
  for (const [id, value] of Object.entries(chosen)) {
    const assumption = assumptions.find((each) => each.id === id);
    if (assumption) applied.push(`${assumption.words} (the auditor chose ${value})`);
    else passedOver.push(`A correction was passed over: nothing is assumed under "${id}".`);
  }
  return { applied, passedOver };
}
