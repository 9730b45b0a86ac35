// Packed decimal: two digits a byte, with the sign in the last half byte.

const PLUS = 0x0c;
const MINUS = 0x0d;
const UNSIGNED = 0x0f;
const DIGIT_ZERO = 48;

export const packedSize = (digits: number): number => (digits >> 1) + 1;

/** Writes a whole number, given as its digits with an optional minus sign. The caller has checked that it fits. */
export function pack(number: string, bytes: Uint8Array, at: number, size: number): void {
  const first = number.startsWith('-') ? 1 : 0;
  let next = number.length - 1;
  const digit = (): number => (next < first ? 0 : number.charCodeAt(next--) - DIGIT_ZERO);
  bytes[at + size - 1] = (digit() << 4) | (first ? MINUS : PLUS);
  for (let index = at + size - 2; index >= at; index--) bytes[index] = digit() | (digit() << 4);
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
