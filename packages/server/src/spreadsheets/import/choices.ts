import type { OpenResource, Option, ResourceDescription } from '@ambit/permissions';
import { type Column, isLink } from '../columns.ts';
import { pinned, readPinned } from '../notation.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { type Ask, type Dropdown, LoadedDropdown, SearchedDropdown } from './dropdown.ts';
import { longestLabel, names, plainLabel, sameLabel } from './labels.ts';
import { NaturalKeys } from './natural-keys.ts';

type Values = Record<string, unknown>;

interface Found {
  choice: Option | undefined;
  /** Whether the text occurs in any choice's label or natural key. */
  occurs: boolean;
}

/** After so many different texts, a file is taken to have many more, and their dropdowns are loaded. */
const fewTexts = 5;
const mostLoadedBytes = 12_000_000;
const mostRemembered = 10_000;

/** Finds what a cell names among the choices that a dropdown would offer this person. */
export class Choices {
  readonly #open: (resource: string) => OpenResource;
  readonly #resource: ResourceDescription;
  readonly #naturalKeys: NaturalKeys;
  /** By the text's plain form, and then by the dropdown and the very text. */
  readonly #found = new Map<string, Map<string, Promise<Found>>>();
  readonly #loaded = new Map<string, LoadedDropdown>();
  #loadedBytes = 0;
  #lookUps = 0;

  constructor(open: (resource: string) => OpenResource, resource: ResourceDescription) {
    this.#open = open;
    this.#resource = resource;
    this.#naturalKeys = new NaturalKeys(open);
  }

  /** Gets ready for these texts of a column. */
  async expect(column: Column, texts: readonly string[]): Promise<void> {
    const fresh = [...new Set(texts)].filter(
      (text) => text.length <= longestLabel && !this.#found.has(plainLabel(text)),
    );
    if (!this.#isOwn(column) && fresh.length > fewTexts) await this.#naturalKeys.prefetch(column, fresh);
  }

  /** Call it with the names of a row that the file writes, which may now mean something else; or with none, for any. */
  forget(plainNames: readonly string[] | undefined): void {
    if (!plainNames) this.#found.clear();
    for (const name of plainNames ?? []) this.#found.delete(name);
  }

  /** `around` holds the row's other values, for a dropdown that depends on them. */
  async find(
    column: Column,
    text: string,
    around: Values,
    purpose: 'form' | 'filter' = 'form',
  ): Promise<Found> {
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
    const dropdown = JSON.stringify([column.name, purpose, Object.values(values).map(String)]);

    const plain = plainLabel(text);
    const known = this.#found.get(plain) ?? new Map<string, Promise<Found>>();
    const answer = known.get(dropdown + text) ?? this.#lookUp(column, text, dropdown, ask);
    this.#found.set(plain, known.set(dropdown + text, answer));
    const found = await answer;
    // The file's own lines add to the choices of a reference to the same resource.
    if (this.#isOwn(column) && !found.choice) this.forget([plain]);
    return found;
  }

  #isOwn({ references }: Column): boolean {
    return references === this.#resource.name;
  }

  async #lookUp(column: Column, text: string, dropdown: string, ask: Ask): Promise<Found> {
    this.#lookUps += 1;
    if (this.#lookUps % mostRemembered === 0) this.#found.clear();
    const keyed = await this.#naturalKeys.find(column, text);
    const loaded = this.#isOwn(column) ? undefined : await this.#whole(dropdown, ask);
    const found = loaded && (await choose(loaded, text, keyed));
    return found?.choice ? found : choose(new SearchedDropdown(ask), text, keyed);
  }

  /** A dropdown gains a page each time that it is needed, so loading it never costs more than the searches did. */
  async #whole(dropdown: string, ask: Ask): Promise<Dropdown | undefined> {
    const mayLoad = this.#lookUps > fewTexts && this.#loadedBytes < mostLoadedBytes;
    const loaded = this.#loaded.get(dropdown) ?? new LoadedDropdown(ask);
    if (mayLoad && !loaded.isWhole) {
      this.#loaded.set(dropdown, loaded);
      this.#loadedBytes += await loaded.loadPage();
    }
    return loaded.isWhole ? loaded : undefined;
  }
}

async function choose(dropdown: Dropdown, text: string, keyed: readonly Option[]): Promise<Found> {
  const alike = await dropdown.like(text, keyed);
  const exact = alike.filter(({ label }) => label === text);
  const meant = [
    ...(exact.length > 0 ? exact : alike.filter(({ label }) => sameLabel(label, text))),
    ...alike.filter(({ id, label }) => keyed.some((each) => each.id === id && each.label === label)),
    ...(await dropdown.withId(text)),
  ];
  const [first, ...others] = new Map(meant.map((option) => [String(option.id), option])).values();
  if (first && others.length > 0) {
    const ways = [first, ...others].slice(0, 3).map(({ id, label }) => quote(pinned(label, String(id))));
    throw new Unreadable(`${quote(text)} fits more than one choice. Write which: ${ways.join(' or ')}.`);
  }
  const pin = readPinned(text);
  const choice = first ?? (pin && (await dropdown.withId(pin.id)).find((option) => names(text, option)));
  return { choice, occurs: alike.length > 0 };
}

export function isNaturalKey(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** The same for a target that is hidden, is not offered, or does not exist. */
export function notAChoice(text: string): Unreadable {
  return new Unreadable(`${quote(text)} is not one of the choices.`);
}
