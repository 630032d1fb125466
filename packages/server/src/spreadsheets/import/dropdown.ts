import type { OpenResource, Option } from '@ambit/permissions';
import { readPinned } from '../notation.ts';
import { quote, Unreadable } from '../unreadable.ts';
import { plainLabel } from './labels.ts';

export type Ask = (narrowing: {
  search?: string;
  ids?: string[];
  cursor?: string | null;
}) => ReturnType<OpenResource['options']>;

/** The choices that one dropdown offers. */
export interface Dropdown {
  /** At least those that have this label, and those among `keyed`. */
  like(text: string, keyed: readonly Option[]): Promise<Option[]> | Option[];
  withId(id: string): Promise<Option[]> | Option[];
}

const mostPages = 25;

/** Asks the database about each text. */
export class SearchedDropdown implements Dropdown {
  constructor(private readonly ask: Ask) {}

  async like(text: string): Promise<Option[]> {
    // The longest words narrow the most, and a search takes only a few.
    const words = text.split(/\s+/).filter((word) => word.length <= 38);
    const longest = words.sort((one, other) => other.length - one.length).slice(0, 5);
    const search = longest.join(' ') || [...text.slice(0, 100)].slice(0, 38).join('');
    const options: Option[] = [];
    let cursor: string | null = null;
    for (let page = 0; page < mostPages; page += 1) {
      const { rows, nextCursor } = await this.ask({ search, cursor });
      options.push(...rows);
      if (!nextCursor) return options;
      cursor = nextCursor;
    }
    if ((await this.withId(text)).length > 0 || readPinned(text)) return [];
    throw new Unreadable(`Too many choices are like ${quote(text)}. Write the key of the one that is meant.`);
  }

  async withId(id: string): Promise<Option[]> {
    return (await this.ask({ ids: [id] })).rows;
  }
}

/** About what a choice takes in memory, besides its label. */
const choiceBytes = 300;

/** Holds all of a dropdown, once it has been loaded page by page. */
export class LoadedDropdown implements Dropdown {
  isWhole = false;
  #cursor: string | null = null;
  readonly #byLabel = new Map<string, Option[]>();
  readonly #byId = new Map<string, Option>();

  constructor(private readonly ask: Ask) {}

  /** Gives the bytes that the page takes. */
  async loadPage(): Promise<number> {
    const { rows, nextCursor } = await this.ask({ cursor: this.#cursor });
    for (const option of rows) {
      const label = plainLabel(option.label);
      const alike = this.#byLabel.get(label) ?? [];
      alike.push(option);
      this.#byLabel.set(label, alike);
      this.#byId.set(String(option.id), option);
    }
    [this.#cursor, this.isWhole] = [nextCursor, !nextCursor];
    return rows.reduce((bytes, { label }) => bytes + choiceBytes + 4 * label.length, choiceBytes);
  }

  like(text: string, keyed: readonly Option[]): Option[] {
    return [
      ...(this.#byLabel.get(plainLabel(text)) ?? []),
      ...keyed.flatMap(({ id }) => this.withId(String(id))),
    ];
  }

  withId(id: string): Option[] {
    return [this.#byId.get(id) ?? []].flat();
  }
}
