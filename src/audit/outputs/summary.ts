// An audit in a few lines, for the terminal, the page and the working paper alike.
import { fromKeys, keysOf } from '../../common/lists.ts';
import { counted, withCommas } from '../../common/text.ts';
import type { AuditResult, AuditedFigure, Place, Verdict } from '../result.ts';

export const MEANINGS: Readonly<Record<Verdict, string>> = {
  agrees: 'The calculation gives it.',
  given: 'An input taken from the paper, such as hours or a rate. Nothing confirms it.',
  differs: 'The calculation gives another figure.',
  copied: 'No rule that was found gives it. It is carried as keyed.',
  unread: 'It looks like a figure, and could not be read or placed.',
};
export const VERDICTS = keysOf(MEANINGS);

export type Counts = Readonly<Record<Verdict, number>>;

export function countsOf({ figures }: Pick<AuditResult, 'figures'>): Counts {
  const counts = fromKeys(VERDICTS, () => 0);
  for (const { verdict } of figures) counts[verdict]++;
  return counts;
}

export const isInOrder = ({ verdict }: AuditedFigure): boolean => verdict === 'agrees' || verdict === 'given';

export function countsLine(result: AuditResult): string {
  const counts = countsOf(result);
  const parts = VERDICTS.map((verdict) => `${withCommas(counts[verdict])} ${verdict}`);
  return `${withCommas(result.figures.length)} figures: ${parts.join(', ')}.`;
}

export const conclusionOf = ({ findings }: AuditResult): string =>
  findings.length === 0
    ? 'No findings: every figure follows from the rules, or is an input.'
    : `${counted(findings.length, 'finding')}.`;

export const placeText = ({ file, page, line }: Place): string => `${file}, page ${page}, line ${line}`;

export const followersText = (count: number): string =>
  count === 1 ? '1 more figure follows from it.' : `${withCommas(count)} more figures follow from it.`;

/** A figure with whose it is: "Check 103, John G. Erhart, Net pay". */
export function figureName({ check, name, employee, item }: AuditedFigure): string {
  const who = name ?? (employee === undefined ? undefined : `Employee ${employee}`);
  return [check !== undefined && `Check ${check}`, who, item].filter(Boolean).join(', ');
}

const FIRST_FINDINGS = 10;

export function terminalLines(result: AuditResult): string[] {
  const { figures, findings, assumptions, corrections, remarks } = result;
  const first = findings.slice(0, FIRST_FINDINGS).flatMap(({ figure, words, follows }, index) => {
    const { place, note, verdict } = figures[figure] as AuditedFigure;
    const details = [
      `${placeText(place)}.`,
      verdict === 'differs' && follows.length > 0 && followersText(follows.length),
    ];
    return [`${index + 1}. ${words}`, ...(note ? [`   ${note}`] : []), `   ${details.filter(Boolean).join(' ')}`];
  });
  return [
    countsLine(result),
    conclusionOf(result),
    ...first,
    ...(findings.length > FIRST_FINDINGS ? [`findings.html has the other ${findings.length - FIRST_FINDINGS}.`] : []),
    ...corrections.map((correction) => `Corrected: ${correction}`),
    ...remarks,
    ...(assumptions.length > 0 ? [`findings.html lists ${counted(assumptions.length, 'assumption')}.`] : []),
  ];
}
