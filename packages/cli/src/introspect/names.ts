/** `OrderLine`, `order_line` and `Order line` all give `order`, `line`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{ID_Continue}]|_/u)
    .filter(Boolean);
}

export function capitalize(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

export function titleOf(name: string): string {
  return capitalize(wordsOf(name).join(' ') || name);
}

/** `noun` leads a name that would otherwise be empty or start with a digit. */
export function camelCase(name: string, noun: string): string {
  const words = wordsOf(name);
  const [first, ...rest] = /^\p{ID_Start}/u.test(words[0] ?? '') ? words : [noun, ...words];
  return [first, ...rest.map(capitalize)].join('');
}

export function kebabCase(name: string): string {
  return wordsOf(name).join('-');
}

/** For the names of resources, which appear in addresses and file names. */
export function asciiOf(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w]/g, ' ')
    .slice(0, 54);
}

/** Hands out names that differ by more than their case and dashes, as the names of files must. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string>) {
    this.#taken = new Set([...taken].map(Names.#essence));
  }

  /** The first free candidate, or else the last with a number. */
  claim(...candidates: string[]): string {
    const isFree = (name: string): boolean => !this.#taken.has(Names.#essence(name));
    let name = candidates.find(isFree);
    for (let number = 2; name === undefined; number++) name = [`${candidates.at(-1)}${number}`].find(isFree);
    this.#taken.add(Names.#essence(name));
    return name;
  }

  static #essence(name: string): string {
    return name.toLowerCase().replaceAll('-', '');
  }
}
