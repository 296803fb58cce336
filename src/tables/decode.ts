export class BadTable extends Error {}

const SNIFFED_BYTES = 4096;

/** UTF-16 is known by its byte-order mark, or else by the zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length / start.length,
  );
  if (Math.max(even, odd) < 0.4 || Math.min(even, odd) > 0.02) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** One stray byte should not garble every other accent. Text in a legacy code page is hardly ever valid UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  return !bytes.includes(0) && 2 * wide.filter((character) => character === '\ufffd').length < wide.length;
}

/** The advice is given with a file that is not text. */
export function decodeText(
  bytes: Uint8Array,
  advice = 'Use columns of numbers, as CSV or separated by spaces.',
): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8)
    throw new BadTable('It is a workbook or a zip archive. Save the sheet as CSV first.');
  let text: string;
  try {
    text = new TextDecoder(wideEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (isMostlyUtf8(bytes)) return new TextDecoder().decode(bytes);
    // Digits are the same in every legacy code page, so at worst a column's name is misspelt.
    // Unless it streams, Node 20 takes this code page for Latin-1, and loses its quotes and dashes.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
  if (text.slice(0, SNIFFED_BYTES).includes('\0')) throw new BadTable(`It is not a text file. ${advice}`);
  return text;
}
