import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateFromKeyed, keyedDate } from '../../src/common/dates.ts';
import { cents, decimal, exceeds, figureText, fixed } from '../../src/common/money.ts';
import { decimalCodec } from '../../src/records/codecs.ts';

const figure = (mostPlaces) =>
  fc
    .tuple(fc.bigInt(-(10n ** 11n), 10n ** 11n), fc.nat(11), fc.nat(mostPlaces))
    .map(([digits, dropped, places]) => decimal(`${digits / 10n ** BigInt(dropped)}e-${places}`));
const MANY = { numRuns: 3000 };

test("the quick ways to format and compare agree with decimal.js's own", () => {
  fc.assert(
    fc.property(figure(12), figure(12), (a, b) => {
      expect(fixed(a)).toBe(a.toFixed(Math.max(2, a.decimalPlaces())));
      expect(exceeds(a, b)).toBe(a.greaterThan(b));
    }),
    MANY,
  );
});

test('a packed figure comes back as it went, or does not fit', () => {
  const codec = decimalCodec(9, 4);
  fc.assert(
    fc.property(figure(4), (value) => {
      const bytes = new Uint8Array(codec.size).fill(0xff);
      expect(codec.encode(value, bytes, 0) && codec.decode(bytes, 0).equals(value)).toBe(value.abs().lessThan(1e9));
    }),
    MANY,
  );
});

test('packed decimal has its sign in the last half byte, and takes nothing unrounded', () => {
  const [codec, bytes] = [decimalCodec(5, 2), new Uint8Array(4)];
  codec.encode(decimal('-1045.07'), bytes, 0);
  expect([...bytes]).toEqual([0x01, 0x04, 0x50, 0x7d]);
  for (const text of ['0.001', '1.00000001', '1e-9'])
    expect(() => codec.encode(decimal(text), bytes, 0)).toThrow('not rounded');
});

test.each([
  ['0', '.00'],
  ['-0.5', '-.50'],
  ['999.999', '999.999'],
  ['1000', '1,000.00'],
  ['-123456', '-123,456.00'],
  ['12345678.9', '12,345,678.90'],
])('%s prints as %s', (value, text) => expect(figureText(decimal(value), { commas: true })).toBe(text));

test('half a cent goes away from zero', () => {
  expect(['0.005', '-0.005', '2.675'].map((text) => fixed(cents(decimal(text))))).toEqual(['0.01', '-0.01', '2.68']);
});

test('dates are keyed three ways, and one outside the window shows its century', () => {
  expect(['040982', '4-9-82', '04/09/82', '2/30/82', '1/1/01'].map(dateFromKeyed)).toEqual([
    '1982-04-09',
    '1982-04-09',
    '1982-04-09',
    undefined,
    '2001-01-01',
  ]);
  expect(['1945-06-01', '1950-06-01'].map(keyedDate)).toEqual(['6/01/1945', '6/01/50']);
});
