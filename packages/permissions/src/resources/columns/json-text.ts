import { isDeepStrictEqual } from 'node:util';
import { bounds } from '../bounds.ts';
import { isPlainObject } from './json-value.ts';

// JSON as text. `JSON.parse` rounds 9007199254740993 and shortens 1.50, so these look at the text itself.

/** JSON given as its text, in which every number keeps its digits. */
export interface JsonText {
  $json: string;
}

export function isJsonText(value: unknown): value is JsonText {
  return isPlainObject(value) && typeof value.$json === 'string' && Object.keys(value).length === 1;
}

/** The strings, numbers, words and punctuation of JSON, without the space between them. */
function* tokensOf(text: string): Generator<string> {
  const next = /[\w.+-]+|\S/g;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    if (found[0] === '"') {
      let end = next.lastIndex;
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      next.lastIndex = end + 1;
    }
    yield text.slice(found.index, next.lastIndex);
  }
}

const isNumber = (token: string): boolean => /^-?\d/.test(token);

/** Whether parsing the text and printing it again would spell some number differently. */
export function hasFragileNumber(text: string): boolean {
  for (const token of tokensOf(text)) if (isNumber(token) && String(Number(token)) !== token) return true;
  return false;
}

/** Whether only the text can say all that it holds, or can be sent. */
export function needsText(text: string): boolean {
  return hasFragileNumber(text) || /"(__proto__|constructor|prototype|\$json)"\s*:/.test(text);
}

export function compactJson(text: string): string {
  let compact = '';
  for (const token of tokensOf(text)) compact += token;
  return compact;
}

/**
 * Parses JSON into a value for a JSON field, losing no digit: the plain value where that is enough, and
 * otherwise `{ $json: text }`. Throws as `JSON.parse` does.
 */
export function exactJson(text: string): unknown {
  const plain: unknown = JSON.parse(text);
  return needsText(text) ? { $json: compactJson(text) } : plain;
}

/** Parsed JSON whose numbers are still text. They start with "n", and strings and keys with "s". */
export type SpeltJson = string | boolean | null | SpeltJson[] | { [key: string]: SpeltJson };

export function parseSpelt(text: string): SpeltJson {
  let tagged = '';
  for (const token of tokensOf(text))
    tagged += isNumber(token) ? `"n${token}"` : token.startsWith('"') ? `"s${token.slice(1)}` : token;
  return JSON.parse(tagged);
}

/** Whether two values for a JSON field, each plain or `{ $json: text }`, are the same to the digit. */
export function sameJson(one: unknown, other: unknown): boolean {
  const spelt = (value: unknown): SpeltJson =>
    parseSpelt(isJsonText(value) ? value.$json : JSON.stringify(value));
  return isDeepStrictEqual(spelt(one), spelt(other));
}

/** Postgres stores 1e-16000 as so many digits. No float comes near this. */
const largestExponent = 400;

/** Says why this text cannot be taken as JSON, if it cannot. It is measured before it is parsed. */
export function jsonTextProblem(text: string): string | undefined {
  let values = 0;
  for (const token of tokensOf(text)) {
    if (',[{'.includes(token) && ++values > bounds.jsonValues)
      return `Must hold at most ${bounds.jsonValues.toLocaleString('en')} values.`;
    if (!isNumber(token)) continue;
    const exponent = Math.abs(Number(token.split(/e/i)[1] ?? 0));
    if (exponent > largestExponent || Math.abs(Number(token)) === Infinity)
      return 'Must not hold a number so large or so small.';
  }
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    return 'Must be valid JSON.';
  }
}
