import { AmbitError, type OpenResource, type Option, type ResourceDescription } from '@ambit/permissions';
import { type Column, isLink } from '../columns.ts';
import { pinned, readPinned } from '../notation.ts';
import { quote, Unreadable } from '../unreadable.ts';

type Values = Record<string, unknown>;
type Ask = (narrowing: {
  search?: string;
  ids?: string[];
  cursor?: string | null;
}) => ReturnType<OpenResource['options']>;

interface Found {
  choice: Option | undefined;
  /** Whether the text occurs in any choice's label or natural key. */
  occurs: boolean;
}

const mostPages = 25;
/** A longer text is not looked for, since it would be compared with thousands of choices. */
const longestLabel = 10_000;

/** Finds what a cell names among the choices that a dropdown would offer this person. */
export class Choices {
  readonly #open: (resource: string) => OpenResource;
  readonly #resource: ResourceDescription;
  readonly #found = new Map<string, Promise<Found>>();

  constructor(open: (resource: string) => OpenResource, resource: ResourceDescription) {
    this.#open = open;
    this.#resource = resource;
  }

  /** `around` holds the row's other values, for a dropdown that depends on them. */
  find(column: Column, text: string, around: Values, purpose: 'form' | 'filter' = 'form'): Promise<Found> {
    if (text.length > longestLabel) throw notAChoice(text);
    const needed = (!isLink(column) && column.dependsOn) || [];
    // A value that is still a natural key cannot narrow the choices.
    const values = Object.fromEntries(
      needed.map((name) => [name, isNaturalKey(around[name]) ? undefined : around[name]]),
    );
    const ask: Ask = (narrowing) =>
      this.#open(this.#resource.name).options({
        field: column.name,
        for: purpose,
        values,
        limit: 200,
        ...narrowing,
      });
    // The file's own lines add to the choices of a reference to the same resource.
    if (column.references === this.#resource.name) return this.#lookUp(column, text, ask);
    const key = JSON.stringify([column.name, purpose, text, Object.values(values).map(String)]);
    const found = this.#found.get(key) ?? this.#lookUp(column, text, ask);
    this.#found.set(key, found);
    return found;
  }

  async #lookUp(column: Column, text: string, ask: Ask): Promise<Found> {
    const alike = await search(text, ask);
    const exact = alike.filter(({ label }) => label === text);
    const keyed = await this.#byNaturalKey(column, text);
    const meant = [
      ...(exact.length > 0 ? exact : alike.filter(({ label }) => sameLabel(label, text))),
      ...alike.filter(({ id, label }) => keyed.some((each) => each.id === id && each.label === label)),
      ...(await ask({ ids: [text] })).rows,
    ];
    const [first, ...others] = new Map(meant.map((option) => [String(option.id), option])).values();
    if (first && others.length > 0) {
      const ways = [first, ...others].slice(0, 3).map(({ id, label }) => quote(pinned(label, String(id))));
      throw new Unreadable(`${quote(text)} fits more than one choice. Write which: ${ways.join(' or ')}.`);
    }
    const pin = readPinned(text);
    const choice =
      first ?? (pin && (await ask({ ids: [pin.id] })).rows.find((option) => names(text, option)));
    return { choice, occurs: alike.length > 0 };
  }

  async #byNaturalKey(column: Column, text: string): Promise<Option[]> {
    if (isLink(column) || !column.naturalKey || !column.references) return [];
    try {
      return (await this.#open(column.references).list({ filter: { [column.naturalKey]: text }, limit: 2 }))
        .rows;
    } catch (error) {
      // Someone who may not list the targets can still name one, and the write will look it up.
      if (error instanceof AmbitError) return [];
      throw error;
    }
  }
}

async function search(text: string, ask: Ask): Promise<Option[]> {
  // The longest words narrow the most, and a search takes only a few.
  const words = text.split(/\s+/).filter((word) => word.length <= 38);
  const longest = words.sort((one, other) => other.length - one.length).slice(0, 5);
  const search = longest.join(' ') || [...text.slice(0, 100)].slice(0, 38).join('');
  const options: Option[] = [];
  let cursor: string | null = null;
  for (let page = 0; page < mostPages; page += 1) {
    const { rows, nextCursor } = await ask({ search, cursor });
    options.push(...rows);
    if (!nextCursor) return options;
    cursor = nextCursor;
  }
  const { rows } = await ask({ ids: [text] });
  if (rows.length > 0 || readPinned(text)) return [];
  throw new Unreadable(`Too many choices are like ${quote(text)}. Write the key of the one that is meant.`);
}

/** Whether the text is this option's label, or its label with its key. */
export function names(text: string, { id, label }: Option): boolean {
  const pin = readPinned(text);
  return sameLabel(text, label) || (pin?.id === String(id) && (!pin.label || sameLabel(pin.label, label)));
}

function sameLabel(one: string, other: string): boolean {
  if (Math.max(one.length, other.length) > longestLabel) return one === other;
  const plain = (text: string): string => text.normalize().replace(/\s+/g, ' ').trim().toLowerCase();
  return plain(one) === plain(other);
}

function isNaturalKey(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** The same for a target that is hidden, is not offered, or does not exist. */
export function notAChoice(text: string): Unreadable {
  return new Unreadable(`${quote(text)} is not one of the choices.`);
}
