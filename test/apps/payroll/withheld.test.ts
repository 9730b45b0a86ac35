import { expect, test } from 'vitest';
import { company, employee, hours, payRun, print, refusal, run } from '../../support/jobs.ts';

const paying = (withheld, ...more) =>
  run(company([employee({ taxes: [{ code: 'SGA' }] })]), [...payRun([hours('40')], { withheld }), ...more]);

test('a tax keyed for a regular check replaces its rule, and leaves the others to theirs', async () => {
  const { checks } = await paying([{ employee: 1, code: 'F001', amount: '30.00' }]);
  expect(checks).toMatchObject([{ fit: '30.00', fica: '13.40', state: '6.00', net: '150.60' }]);
});

test('the explanation says that FICA was keyed', async () => {
  const paid = await paying([{ employee: 1, code: 'F002', amount: '13.04' }], print('explain', { check: 101 }));
  expect(paid.checks).toMatchObject([{ fit: '20.00', fica: '13.04' }]);
  expect(paid.last('explain')).toContain('keyed with the check');
});

test('a keyed tax that the pay does not cover is printed as not taken', async () => {
  const paid = await paying([{ employee: 1, code: 'F001', amount: '500' }]);
  expect(paid.last('register')).toContain('Not taken: FIT 313.40');
});

test.each([
  [{ employee: 2, code: 'F001', amount: '1' }, 'withheld[0].employee'],
  [{ employee: 1, code: 'LCLE', amount: '1' }, 'withheld[0].code'],
  [{ employee: 1, code: 'F002', amount: '500' }, 'withheld[0].amount'],
  [{ employee: 1, code: 'F001', amount: '1', onTips: '1' }, 'withheld[0].onTips'],
])('a keyed tax that cannot be on the check is refused: %o', async (tax, place) => {
  expect(await refusal(paying([tax]))).toContain(place);
});
