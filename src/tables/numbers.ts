/** Numbers as tables spell them. */

const MISSING = /^(|-+|–|—|\?|\.|nan|n\/?a|#n\/a|null|none)$/i;
/** Fortran writes D for E, and drops the letter before a three-digit exponent. */
const NUMBER = /^([+-]?)([.,]*\d[\d.,]*)(?:[edq]([+-]?\d+)|([+-]\d{3}))?$/i;
const GROUPED = { '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const PLAIN = { '.': /^\d*(\.\d*)?$/, ',': /^\d*(,\d*)?$/ };

export type DecimalMark = '.' | ',';

export const isMissing = (cell: string): boolean => MISSING.test(cell);

export function readNumber(cell: string, mark: DecimalMark): number | undefined {
  const match = NUMBER.exec(
    cell
      .normalize('NFKC')
      .replace(/[−–]/g, '-')
      .replace(/(?<=\d)[\s'’](?=\d{3}\b)/g, ''),
  );
  if (!match) return undefined;
  const [, sign, digits, exponent = match[4] ?? '0'] = match;
  if (!PLAIN[mark].test(digits) && !GROUPED[mark].test(digits)) return undefined;
  const value = Number(`${sign}${digits.replaceAll(mark === '.' ? ',' : '.', '').replace(',', '.')}e${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

export const isNumber = (cell: string): boolean => (readNumber(cell, '.') ?? readNumber(cell, ',')) !== undefined;

/** The mark that a cell can only be read with, if there is just one. */
export function markProvedBy(cell: string): DecimalMark | undefined {
  const [withPoint, withComma] = [readNumber(cell, '.'), readNumber(cell, ',')].map((value) => value !== undefined);
  return withPoint === withComma ? undefined : withPoint ? '.' : ',';
}
