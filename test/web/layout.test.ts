import { expect, test } from 'vitest';
import { w2Form } from '../../src/apps/payroll/reports/w2-form.ts';
import { sheetsOf } from '../../src/printer5322/carriage.ts';
import { STOCK_PAPER, printout } from '../../src/printer5322/printout.ts';
import { arrangement } from '../../src/web/layout/arrangement.ts';
import { fitOf, linesInUse } from '../../src/web/paper/sheet-fit.ts';

const LAPTOP = { width: 1366, height: 768, paper: 'report', hasKeyboard: false, isProjector: false };
const HANGING = { isHanging: true, zoom: 1 };

test.each([
  [{ paper: 'none' }, 'keying', 'both'],
  [{}, 'behind', 'both'],
  [{ paper: 'form' }, 'beside', 'both'],
  [{ width: 1920, height: 1080 }, 'beside', 'both'],
  [{ width: 1024, paper: 'form' }, 'turning', 'paper'],
  [{ hasKeyboard: true }, 'turning', 'paper'],
  [{ isProjector: true }, 'turning', 'paper'],
  [{ width: 844, height: 390 }, 'turning', 'paper'],
])('a laptop but for %j has the layout %s, with %s in view', (changes, layout, view) => {
  expect(arrangement({ ...LAPTOP, ...changes }, undefined, 'paper')).toEqual({ layout, view });
});

test("a report loses the tractor's strips before it loses its size, and never a column", () => {
  for (let width = 560; width <= 2400; width += 7) {
    const fit = fitOf(STOCK_PAPER, { width, height: 300 }, HANGING);
    expect(fit.width).toBeLessThanOrEqual(width + 0.01);
    expect(fit.width).toBeGreaterThan(132 * 7.2 * fit.scale);
    expect(7.2 * fit.scale >= 7).toBe(width >= 932);
  }
});

test('on a phone, the flap takes in marked text or leaves room for it', () => {
  for (let column = 0; column < 120; column++) {
    for (const length of [1, 12, 40, 60].filter((each) => column + each <= 132)) {
      const { flap, scale } = fitOf(STOCK_PAPER, { width: 390, height: 400 }, { ...HANGING, mark: { column, length } });
      const [start, end] = [column, column + length].map((at) => (4 + 7.2 * at) * scale);
      expect(end <= flap || (start >= flap && end - start <= 390 - flap)).toBe(true);
    }
  }
});

test('a sheet hangs down to its last bar or form with print on it', () => {
  const used = (form, lines) => linesInUse(sheetsOf(printout('x', 'X', form, [Array(lines).fill('X')]))[0]);
  expect([1, 3, 4, 60].map((lines) => used(STOCK_PAPER, lines))).toEqual([6, 6, 12, 66]);
  expect([15, 23, 60].map((lines) => used(w2Form.paper, lines))).toEqual([22, 44, 66]);
});
