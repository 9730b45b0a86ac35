// Packed decimal: two digits a byte, with the sign in the last half byte.

const PLUS = 0x0c;
const MINUS = 0x0d;
const UNSIGNED = 0x0f;

export const packedSize = (digits: number): number => (digits >> 1) + 1;

/** Starts a number as zero, with its sign. */
export function packSign(isNegative: boolean, bytes: Uint8Array, at: number, size: number): void {
  for (let index = at; index < at + size - 1; index++) bytes[index] = 0;
  bytes[at + size - 1] = isNegative ? MINUS : PLUS;
}

/** Adds up to nine digits to the number that ends before `end`, the lowest at `place`; the units are place 0. */
export function packDigits(group: number, place: number, bytes: Uint8Array, end: number): void {
  for (let rest = group | 0, half = place + 1; rest > 0; rest = (rest / 10) | 0, half++) {
    const index = end - 1 - (half >> 1);
    bytes[index] = (bytes[index] ?? 0) | ((rest % 10) << (half & 1 ? 4 : 0));
  }
}

/** The number's digits, without leading zeros; undefined if the bytes are not packed decimal. */
export function unpack(bytes: Uint8Array, at: number, size: number): string | undefined {
  let digits = '';
  for (let half = 0; half < size * 2 - 1; half++) {
    const byte = bytes[at + (half >> 1)] ?? 0xff;
    const digit = half & 1 ? byte & 0x0f : byte >> 4;
    if (digit > 9) return undefined;
    if (digit > 0 || digits !== '') digits += String(digit);
  }
  const sign = (bytes[at + size - 1] ?? 0) & 0x0f;
  if (sign !== PLUS && sign !== MINUS && sign !== UNSIGNED) return undefined;
  return digits === '' ? '0' : sign === MINUS ? `-${digits}` : digits;
}
