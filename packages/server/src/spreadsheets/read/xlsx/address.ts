/** Rows and columns count from 1, and both ends belong to it. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** "B7" gives 2, and no address 0. */
export function columnOf(address = ''): number {
  const [letters = ''] = /^[A-Z]{0,4}/i.exec(address) ?? [];
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Reads "B2:C4" or "$B$2:$C$4". */
export function rangeOf(text = ''): Range | undefined {
  const found = /^\$?([A-Z]{1,3})\$?(\d{1,7}):\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(text);
  if (!found) return undefined;
  const [, left, top, right, bottom] = found;
  return { top: Number(top), left: columnOf(left), bottom: Number(bottom), right: columnOf(right) };
}
