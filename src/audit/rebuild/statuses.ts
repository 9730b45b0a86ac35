// The statuses that an employee can have under a tax's tables, and their spelling in an assumption.
import * as field from '../../apps/payroll/model/fields.ts';
import type { Tax } from '../../apps/payroll/model/tax.ts';
import { gathered } from '../../common/lists.ts';
import { add, exceeds, fixed, subtract, type Decimal } from '../../common/money.ts';
import { counted } from '../../common/text.ts';
import { keyable } from './keyable.ts';
import { PLAIN, type Status } from './trial.ts';

/** The most that is tried of each kind of exemption, by how many kinds the table has. */
const MOST_CLAIMED = [[], [12], [4, 9], [3, 3, 6]];

const upTo = (most: number): number[] => Array.from({ length: most + 1 }, (_, count) => count);

const ladders = new WeakMap<Tax, Status[][]>();

/** Each ladder's statuses differ only in their last count of exemptions, so that the tax falls along it. */
function laddersOf(tax: Tax): Status[][] {
  if (tax.percent) return [[PLAIN]];
  const most = MOST_CLAIMED[Math.max(0, ...tax.tables.map(({ exemptions }) => exemptions.length))] ?? [];
  const maritals: Status['marital'][] = tax.tables.some(({ marital }) => marital)
    ? ['S', tax.kind === 'eic' ? 'B' : 'M']
    : ['S'];
  if (most.length === 0 || tax.kind === 'eic') return maritals.map((marital) => [{ marital, exemptions: [] }]);
  // An employee's record has one count for the federal tax.
  const limits = tax.kind === 'federal' ? (MOST_CLAIMED[1] ?? []) : most;
  let leading: number[][] = [[]];
  for (const limit of limits.slice(0, -1))
    leading = leading.flatMap((counts) => upTo(limit).map((count) => [...counts, count]));
  return maritals.flatMap((marital) =>
    leading.map((counts) => upTo(limits.at(-1) ?? 0).map((last) => ({ marital, exemptions: [...counts, last] }))),
  );
}

function laddersFor(tax: Tax): Status[][] {
  if (!ladders.has(tax)) ladders.set(tax, laddersOf(tax));
  return ladders.get(tax) ?? [];
}

export const statusesOf = (tax: Tax): Status[] => laddersFor(tax).flat();

export interface Tried {
  readonly status: Status;
  readonly due: Decimal;
}

/** The statuses whose tax is within `reach` of `figure`. */
export function statusesNear(
  tax: Tax,
  figure: Decimal,
  reach: Decimal,
  dueWith: (status: Status) => Decimal | undefined,
): Tried[] {
  const [lowest, highest] = [subtract(figure, reach), add(figure, reach)];
  return gathered(laddersFor(tax), (ladder) => {
    const dues: (Decimal | undefined)[] = [];
    const dueAt = (rung: number): Decimal | undefined => (dues[rung] ??= dueWith(ladder[rung] ?? PLAIN));
    let [from, to] = [0, ladder.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (exceeds(dueAt(middle) ?? lowest, highest)) from = middle + 1;
      else to = middle;
    }
    const near: Tried[] = [];
    for (const status of ladder.slice(from)) {
      const due = dueAt(from + near.length);
      if (!due || exceeds(lowest, due)) break;
      near.push({ status, due });
    }
    return near;
  });
}

/** `M 2`, `S 1 0 +5.00`, `M 1 +2%`, `3.5%` or `contractor`. */
export function statusText({ marital, exemptions, extraAmount, extraPercent, percent, contractor }: Status): string {
  const base = contractor ? ['contractor'] : percent ? [`${percent.toFixed()}%`] : [marital, ...exemptions];
  const extras = [extraAmount && `+${fixed(extraAmount)}`, extraPercent && `+${extraPercent.toFixed()}%`];
  return [...base, ...extras.filter((each) => each !== undefined)].join(' ');
}

export const STATUS_SPELLING = 'a status and exemptions, as "M 2" or "S 1 0 +5.00", or a percent, as "3.5%"';

export function statusFrom(text: string, { kind }: Tax): Status | undefined {
  const parts = /^(?:(CONTRACTOR)|([\d.]+)%|([SMB])((?: \d\d?){0,3}))(?: \+([\d.]+))?(?: \+([\d.]+)%)?$/.exec(
    text.toUpperCase(),
  );
  if (!parts) return undefined;
  const [, contractor, own, marital = 'S', counts = '', amount, extra] = parts;
  const status: Status = {
    marital: marital as Status['marital'],
    exemptions: counts.split(' ').slice(1).map(Number),
    percent: keyable(field.percent('Percent'), own),
    extraAmount: keyable(field.amount('Amount'), amount),
    extraPercent: keyable(field.percent('Percent'), extra),
    contractor: contractor !== undefined,
  };
  const isUnread = Boolean(
    (own && !status.percent) || (amount && !status.extraAmount) || (extra && !status.extraPercent),
  );
  const isForAnother =
    marital === (kind === 'eic' ? 'M' : 'B') ||
    (kind !== 'federal' && status.contractor) ||
    (kind === 'federal' && own !== undefined) ||
    (kind === 'eic' && text.length > 1);
  return isUnread || isForAnother ? undefined : status;
}

const MARITAL_NAMES = { S: 'single', M: 'married', B: 'married, with both spouses claiming' };

export function statusWords(
  tax: Tax,
  { marital, exemptions, extraAmount, extraPercent, percent, contractor }: Status,
): string {
  const claimed =
    exemptions.length > 1 ? `exemptions of ${exemptions.join(' and ')}` : counted(exemptions[0] ?? 0, 'exemption');
  const withStatus = tax.kind === 'eic' ? MARITAL_NAMES[marital] : `${MARITAL_NAMES[marital]} with ${claimed}`;
  const byTable = tax.tables.some((table) => table.marital) ? withStatus : claimed;
  const own = contractor ? 'a contractor' : percent && `an own rate of ${percent.toFixed()}%`;
  const extras = [extraAmount && fixed(extraAmount), extraPercent && `${extraPercent.toFixed()}%`].filter(Boolean);
  return `${own ?? (tax.percent ? 'the flat rate' : byTable)}${extras.length > 0 ? `, and ${extras.join(' and ')} extra` : ''}`;
}
