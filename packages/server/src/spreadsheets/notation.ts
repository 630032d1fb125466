import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { Unreadable } from './unreadable.ts';

// Each way of spelling something in a cell, beside the way of reading it back.

/** Text that already starts with apostrophes gets one more, so that reading can always take one off. */
const formula = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export function defuseFormula(text: string): string {
  return formula.test(text) ? `'${text}` : text;
}

export function restoreFormula(text: string): string {
  return text.startsWith("'") && formula.test(text) ? text.slice(1) : text;
}

export function joinList(items: readonly string[]): string {
  return stringify([[...items]], { delimiter: '; ', eof: false, quoted_match: /;|^\[/ });
}

/** Reads items that stand between semicolons or on lines of their own, or a JSON array. */
export function splitList(text: string): string[] {
  const array = text.startsWith('[') ? parseJson(text) : undefined;
  if (Array.isArray(array))
    return jsonParts(text).map((item, index) => (typeof array[index] === 'string' ? array[index] : item));
  try {
    const lines = parse(text, { delimiter: ';', trim: true, relax_quotes: true, relax_column_count: true });
    return lines.flat().filter(Boolean);
  } catch {
    throw new Unreadable('A quotation mark in this list is out of place.');
  }
}

/** Undefined, if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The items of a valid JSON array, or an object's keys and values in turn, as text: parsing rounds long numbers. */
export function jsonParts(text: string): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at += 1) {
    const character = text.charAt(at);
    if (character === '"') at = endOfString(text, at);
    else if ('[{'.includes(character) && ++depth === 1) start = at + 1;
    else if (']}'.includes(character) ? --depth === 0 : depth === 1 && ',:'.includes(character)) {
      parts.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return parts.filter(Boolean);
}

/** Where a JSON string's closing quotation mark stands. */
export function endOfString(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** A label that says which of its namesakes it means. */
export function pinned(label: string, id: string): string {
  return `${label} (#${id})`.trim();
}

export function readPinned(text: string): { label: string; id: string } | undefined {
  const at = text.lastIndexOf('(#');
  if (at < 0 || !text.endsWith(')')) return undefined;
  return { label: text.slice(0, at).trim(), id: text.slice(at + 2, -1) };
}

/** A spreadsheet's dates have no zone, so their heading carries it. */
export const utcSuffix = ' (UTC)';

/** An unused namespace on each exported sheet. A spreadsheet that saves the sheet drops it. */
export const exportMark = 'xmlns:ambit';

/** Text without the differences that saving a file brings: line ends, and space around it. */
export function tidy(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim();
}

/** The full-width digits and signs of East Asian keyboards, as ASCII. */
export function narrow(text: string): string {
  return text.replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

/** One spelling for "Due on", "DUE_ON" and "dueOn". */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
