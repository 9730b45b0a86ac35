import { describe, expect, test } from 'vitest';
import { run } from '../support/jobs.ts';
import { agreeing, amountsIn, auditText, figureAt } from '../support/paper.ts';
import { sourceScan } from '../support/source-scans.ts';

function withAmounts(text, ...edits) {
  const lines = text.split('\n');
  for (const [{ line, column, amount }, other] of edits.sort(([a], [b]) => b.column - a.column))
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + other + lines[line - 1].slice(column - 1 + amount.length);
  return lines.join('\n');
}

describe.each(['brochure-register.txt', 'brochure-journal.txt', 'brochure-earnings.txt'])('%s', async (name) => {
  const { text, inputs } = sourceScan(name);
  const { volume } = await run(...inputs);
  const before = (await auditText(text, { volume })).figures;
  const sound = agreeing(before, amountsIn(text)).filter(
    (place) => figureAt(before, place).place.width === place.amount.length,
  );
  const whose = ({ check, employee, name: who, item }) => ({ check, employee, who, item });

  test('any one amount that is altered differs, by its check, name and item', async () => {
    const missed = [];
    for (const place of sound) {
      const other = place.amount.replace(/\d$/, (digit) => (Number(digit) + 1) % 10);
      const figure = figureAt((await auditText(withAmounts(text, [place, other]), { volume })).figures, place);
      if (figure.verdict === 'differs') expect(whose(figure)).toEqual(whose(figureAt(before, place)));
      else missed.push(`line ${place.line}, ${place.amount}: ${figure.verdict}`);
    }
    expect(missed).toEqual([]);
  });

  test('any two neighbours that are swapped are both reported', async () => {
    for (const [at, one] of sound.entries()) {
      const other = sound[at + 1];
      if (!other || one.amount === other.amount) continue;
      const { figures } = await auditText(withAmounts(text, [one, other.amount], [other, one.amount]), { volume });
      for (const place of [one, other]) {
        const index = before.indexOf(figureAt(before, place));
        expect(whose(figures[index])).toEqual(whose(before[index]));
        // A row that has lost its name has only its figures to say whose it is.
        const isNameless = before[index].note?.includes('from its order');
        expect(isNameless ? ['differs', 'unread'] : ['differs']).toContain(figures[index].verdict);
      }
    }
  });
});
