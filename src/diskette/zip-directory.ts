// The checksums in a zip's central directory, which fflate neither checks nor shows.
const [END_RECORD, END_64_LOCATOR] = [0x06054b50, 0x07064b50];
const [END_RECORD_LENGTH, LOCATOR_LENGTH, ENTRY_LENGTH] = [22, 20, 46];

/** The CRC-32 of each of the first `count` entries, in order. Throws a RangeError if the directory is not whole. */
export function statedChecksums(zip: Uint8Array, count: number): number[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.length - END_RECORD_LENGTH;
  while (long(end) !== END_RECORD) end--;
  const locator = end - LOCATOR_LENGTH;
  const isZip64 = locator >= 0 && long(locator) === END_64_LOCATOR;
  let entry = isZip64 ? long(long(locator + 8) + 48) : long(end + 16);
  return Array.from({ length: count }, () => {
    const stated = view.getInt32(entry + 16, true);
    // The name, the extra fields and the comment follow the entry.
    entry += ENTRY_LENGTH + short(entry + 28) + short(entry + 30) + short(entry + 32);
    return stated;
  });
}
