// OCR spells one code in several ways. Left so, each would be a tax or a deduction of its own.
import * as field from '../../apps/payroll/model/fields.ts';
import { gathered, groupBy } from '../../common/lists.ts';
import type { PaperCheck, PaperItem } from '../paper.ts';
import { likeness, skeleton } from '../read/likeness.ts';
import { keyable } from './keyable.ts';
import type { Notes } from './notes.ts';
import { commonest, countOf } from './search.ts';
import { SHIPPED_TAXES } from './shipped.ts';

/** The code that an item stands for. A special deduction has none. */
export type CodeOf = (item: PaperItem) => string | undefined;

const SAME_NAME = 0.75;

export function codesOn(checks: readonly PaperCheck[], notes: Notes): CodeOf {
  const items = gathered(checks, ({ taken, benefits }) => [...taken, ...benefits]);
  const nameOf = (same: readonly PaperItem[]): string => skeleton(commonest(same.map(({ name }) => name ?? '')) ?? '');
  const spellings = [...groupBy(items, ({ code }) => code)].flatMap(([printed, same]) =>
    printed === undefined ? [] : [{ printed, code: keyable(field.deductionCode, printed), name: nameOf(same), same }],
  );
  const isShipped = (code: string | undefined): boolean => SHIPPED_TAXES.some(({ tax }) => tax.code === code);
  spellings.sort((a, b) => Number(isShipped(b.code)) - Number(isShipped(a.code)) || b.same.length - a.same.length);

  const meant = new Map<string | undefined, string | undefined>();
  const byName = new Map<string, string>();
  for (const [at, { printed, code, name }] of spellings.entries()) {
    const isOnOneCheck = (other: string): boolean =>
      checks.some(
        ({ taken }) => countOf(taken, (item) => !item.oneTime && [printed, other].includes(item.code ?? '')) > 1,
      );
    const usual = spellings
      .slice(0, at)
      .find(
        (other) =>
          (code === undefined || skeleton(other.printed) === skeleton(printed)) &&
          (name === '' || likeness(name, other.name) >= SAME_NAME) &&
          !isOnOneCheck(other.printed),
      );
    const chosen = meant.get(usual?.printed) ?? code;
    meant.set(printed, chosen);
    if (chosen && chosen !== code) notes.remark(`The code ${printed} is taken to be a misreading of ${chosen}.`);
    if (chosen && name && !byName.has(name)) byName.set(name, chosen);
  }
  return ({ code, name = '', oneTime }) => meant.get(code) ?? (oneTime ? undefined : byName.get(skeleton(name)));
}
