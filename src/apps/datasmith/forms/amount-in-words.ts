import { fixed, type Decimal } from '../../../common/money.ts';

const UNITS =
  'ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN'.split(
    ' ',
  );
const TENS = '  TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY'.split(' ');
const SCALES = [
  [1_000_000, 'MILLION'],
  [1000, 'THOUSAND'],
  [100, 'HUNDRED'],
] as const;

function wholeInWords(whole: number): string {
  const scale = SCALES.find(([size]) => whole >= size);
  if (scale) {
    const [size, name] = scale;
    return `${wholeInWords(Math.floor(whole / size))} ${name}${whole % size > 0 ? ` ${wholeInWords(whole % size)}` : ''}`;
  }
  return UNITS[whole] ?? `${TENS[Math.floor(whole / 10)] ?? ''}${whole % 10 > 0 ? `-${wholeInWords(whole % 10)}` : ''}`;
}

export function amountInWords(amount: Decimal): string {
  const [dollars, cents = ''] = fixed(amount).split('.');
  return `${wholeInWords(Number(dollars))} AND ${cents}/100 DOLLARS`;
}
