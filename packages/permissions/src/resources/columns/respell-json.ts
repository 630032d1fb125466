import { parseSpelt, type SpeltJson } from './json-text.ts';
import { isPlainObject } from './json-value.ts';

/** Two numbers of the source round to the same one, and nothing says which of them is meant. */
export class AmbiguousNumber extends Error {}

/** How the source spells a number, by its rounded value alone and with its key. Null where the digits differ. */
type Spellings = Map<string, string | null>;

/** A key is repeated for each number under it, so only its start is used. */
const longestKey = 50;

/**
 * Prints a value as JSON, with each number spelt as in the text that the value was made from. So a program that
 * parses JSON, changes a part and sends it back leaves the other digits alone. A number is known by its place,
 * or, where it has moved, by its rounded value.
 */
export function respellJson(edited: unknown, source: string): string {
  const tree = parseSpelt(source);
  const spellings: Spellings = new Map();
  collect(tree, '', spellings);

  function print(value: unknown, old: SpeltJson | undefined, key: string): string {
    if (typeof value === 'number') {
      const inPlace = numberIn(old);
      return inPlace !== undefined && Number(inPlace) === value ? inPlace : moved(value, key, spellings);
    }
    if (Array.isArray(value)) {
      const olds = Array.isArray(old) && keepsPlaces(value, old) ? old : [];
      return `[${value.map((item, index) => print(item, olds[index], key)).join()}]`;
    }
    if (!isPlainObject(value)) return JSON.stringify(value) ?? 'null';
    const members = Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .map(
        ([name, member]) =>
          `${JSON.stringify(name)}:${print(member, memberOf(old, name), name.slice(0, longestKey))}`,
      );
    return `{${members.join()}}`;
  }
  return print(edited, tree, '');
}

function numberIn(node: SpeltJson | undefined): string | undefined {
  return typeof node === 'string' && node.startsWith('n') ? node.slice(1) : undefined;
}

function memberOf(node: SpeltJson | undefined, name: string): SpeltJson | undefined {
  return typeof node === 'object' && node !== null && !Array.isArray(node) ? node[`s${name}`] : undefined;
}

function collect(node: SpeltJson, key: string, spellings: Spellings): void {
  const text = numberIn(node);
  if (text !== undefined) {
    for (const place of [`${Number(text)}`, `${Number(text)} ${key}`]) {
      const known = spellings.get(place);
      if (known === undefined) spellings.set(place, text);
      else if (known !== null && !sameDigits(known, text)) spellings.set(place, null);
    }
  } else if (typeof node === 'object' && node !== null) {
    for (const [name, member] of Object.entries(node))
      collect(member, Array.isArray(node) ? key : name.slice(1, longestKey + 1), spellings);
  }
}

/** With items removed, or several changed, an index may no longer mean the same item. */
function keepsPlaces(items: readonly unknown[], olds: readonly SpeltJson[]): boolean {
  return items.length >= olds.length && olds.filter((old, index) => !isSame(items[index], old)).length <= 1;
}

function isSame(value: unknown, node: SpeltJson | undefined): boolean {
  if (typeof value === 'number') return Number(numberIn(node)) === value;
  if (typeof value === 'string') return node === `s${value}`;
  if (typeof value !== 'object' || value === null || typeof node !== 'object' || node === null)
    return value === node;
  const members = Object.entries(value);
  return (
    members.length === Object.keys(node).length &&
    members.every(([name, member]) =>
      isSame(member, Array.isArray(node) ? node[Number(name)] : memberOf(node, name)),
    )
  );
}

/** Under another key, 1 is not taken for the source's 1.0, but a rounded id is taken for the id. */
function moved(value: number, key: string, spellings: Spellings): string {
  const plain = JSON.stringify(value);
  const underKey = spellings.get(`${value} ${key}`);
  const spelling = underKey === undefined ? spellings.get(`${value}`) : underKey;
  if (spelling === null) throw new AmbiguousNumber();
  return spelling && (underKey || !sameDigits(spelling, plain)) ? spelling : plain;
}

function sameDigits(one: string, other: string): boolean {
  return one === other || significantDigits(one) === significantDigits(other);
}

function significantDigits(number: string): string {
  const digits = number.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end -= 1;
  return digits.slice(0, end).replace(/^0+/, '');
}
