// Puts the verdicts into words: a row for each figure, and a finding for each cause.
import { issuedChecks } from '../../apps/payroll/model/issued.ts';
import { FICA_CODE, FIT_CODE } from '../../apps/payroll/model/tax.ts';
import { partsOfCheck } from '../../apps/payroll/reports/explain/check.ts';
import { groupBy, sortBy } from '../../common/lists.ts';
import { counted } from '../../common/text.ts';
import { titleOf } from '../read/kinds.ts';
import { skeleton } from '../read/likeness.ts';
import { lineKey } from '../read/papers.ts';
import type { AuditedFigure, Finding } from '../result.ts';
import { rootOf } from './causes.ts';
import { isOmission, plain, type Judged } from './judged.ts';

const paperText = ({ reading }: Judged): string => (reading.value ? plain(reading.value, reading) : reading.text);
const calculatedText = ({ calculated, reading }: Judged): string | undefined =>
  calculated && plain(calculated, reading);
const batchOf = ({ setting }: Judged): number | undefined =>
  setting.paper.printing.facts.batch ?? setting.batch?.head.batch;

export function auditedFigure(judged: Judged): AuditedFigure {
  const { reading, setting, whose, item, verdict, notes } = judged;
  const isPerson = whose?.kind === 'check' || whose?.kind === 'employee';
  return {
    place: reading.place,
    report: setting.paper.printing.report ?? '',
    batch: batchOf(judged),
    check: whose?.check,
    employee: whose?.employee,
    name: isPerson ? whose.name : undefined,
    item: isPerson || !whose ? item : `${ownerOf(judged)}, ${item}`,
    paper: paperText(judged),
    calculated: calculatedText(judged),
    verdict,
    note: notes.length > 0 ? notes.join(' ') : undefined,
  };
}

function ownerOf({ whose, reading: { place } }: Judged): string {
  const { kind, check, employee, code, name } = whose ?? {};
  if (kind === 'totals') return 'Totals';
  if (kind === 'page') return 'Page totals';
  if (kind === 'department' || kind === 'state')
    return [kind === 'state' ? 'State' : 'Department', code, name].filter(Boolean).join(' ');
  const number = check !== undefined ? `Check ${check}` : employee !== undefined && `Employee ${employee}`;
  return [number, name].filter(Boolean).join(', ') || `Page ${place.page}, line ${place.line} of ${place.file}`;
}

/** Check 103, John G. Erhart, FICA */
export const describe = (judged: Judged): string =>
  judged.whose ? `${ownerOf(judged)}, ${judged.item}` : ownerOf(judged);

/** The register's checks are the usual case. Anything else says where it is. */
function whereOf(judged: Judged, hasSeveralBatches: boolean): string {
  const { report } = judged.setting.paper.printing;
  const batch = hasSeveralBatches && batchOf(judged) !== undefined && `batch ${batchOf(judged)}`;
  const where = [report && report !== 'register' && titleOf(report), batch].filter(Boolean);
  return where.length > 0 ? ` (${where.join(', ')})` : '';
}

function wordsOf(judged: Judged, others: number): string {
  const [paper, calculated] = [paperText(judged), calculatedText(judged)];
  if (isOmission(judged))
    return `${calculated === undefined ? '' : `${calculated} calculated, `}not on the paper, though its totals take it in`;
  if (judged.fault !== undefined) return `${paper} is on the paper ${judged.fault}`;
  if (judged.verdict === 'differs')
    return `${paper} on the paper, ${calculated === undefined ? 'and not borne out' : `${calculated} calculated`}`;
  const rest = others > 0 ? `, like ${counted(others, 'other figure')}` : '';
  if (judged.verdict === 'unread') return `${paper} is unread${rest}`;
  return `${paper} on the paper, ${calculated === undefined ? 'which no rule gives' : `${calculated} by the nearest rule`}${rest}`;
}

const PART_TITLES: Readonly<Partial<Record<string, string>>> = {
  fit: FIT_CODE,
  fica: FICA_CODE,
  'FICA TAX': FICA_CODE,
  cash: 'net',
  totalTaken: 'net',
  gross: 'Gross earnings',
};

/** The calculation's steps for the part of the check that the figure is. */
function explanationOf({ setting: { batch }, whose, topic = '', verdict, nearestSteps }: Judged): string[] {
  // The rebuilt job only keys such a figure, which says nothing of how it first came about.
  if (verdict === 'copied') return nearestSteps?.() ?? [];
  if (!batch || whose?.employee === undefined || verdict === 'unread' || topic === '') return [];
  const posted = batch.load();
  const own = issuedChecks(posted).filter(({ payee }) => payee.number === whose.employee);
  const check =
    own.findLast(({ number, kind }) => number === whose.check && kind === (whose.variant ?? kind)) ?? own.at(-1);
  // DATASMITH puts a letter after a deduction's name.
  const wanted = skeleton(PART_TITLES[topic] ?? topic.replace(/ [A-C]$/, ''));
  const parts = check ? partsOfCheck(posted.run, check) : [];
  const part =
    parts.find(({ title }) => skeleton(title).startsWith(wanted)) ??
    parts.find(({ title }) => skeleton(title).includes(wanted));
  return [...(part?.steps ?? [])];
}

/** One employee's tax that no rule gives week after week is one finding. A few such are each their own. */
const HABITUAL = 4;

function groupsOf(figures: readonly Judged[]): Judged[][] {
  const of = (verdict: Judged['verdict']): Judged[] => figures.filter((each) => each.verdict === verdict);
  const differing = [...groupBy(of('differs'), rootOf)].map(([root, group]) =>
    root.verdict === 'differs' ? [root, ...group.filter((each) => each !== root)] : group,
  );
  const copied = [...groupBy(of('copied'), ({ whose, item }) => `${whose?.employee} ${item}`).values()].flatMap(
    (same) => (same.length < HABITUAL ? same.map((each) => [each]) : [same]),
  );
  const omissions = figures.filter(isOmission).map((each) => [each]);
  const onPaper = of('unread').filter((each) => !isOmission(each));
  const unread = [...groupBy(onPaper, ({ setting }) => setting).values()].flatMap((ofPaper) => [
    ...groupBy(ofPaper, ({ reading, notes, whose, setting }) =>
      (whose && reading.value) || !setting.paper.printing.report ? notes[0] : lineKey(reading.place),
    ).values(),
  ]);
  // What the paper's own totals bear out was really paid, and so comes before what may be a misreading.
  const gravity = ([first]: Judged[]): number => (first?.side === 'paper' ? 0 : first?.whose?.kind === 'check' ? 1 : 2);
  return [...sortBy(differing, gravity), ...omissions, ...sortBy(copied, ({ length }) => length), ...unread];
}

export function findingsOf(figures: readonly Judged[]): Finding[] {
  const positions = new Map(figures.map((each, at) => [each, at]));
  const hasSeveralBatches = new Set(figures.map(batchOf)).size > 1;
  const groups = groupsOf(figures) as [Judged, ...Judged[]][];
  // In the paper's order, so that each batch is read from the diskette once.
  const explanations = new Map(
    sortBy(groups, ([first]) => positions.get(first) ?? 0).map(([first]) => [first, explanationOf(first)]),
  );
  return groups.map(([first, ...rest]) => ({
    figure: positions.get(first) ?? 0,
    words: `${describe(first)}: ${wordsOf(first, rest.length)}${whereOf(first, hasSeveralBatches)}`,
    follows: rest.map((each) => positions.get(each) ?? 0),
    explanation: explanations.get(first) ?? [],
  }));
}
