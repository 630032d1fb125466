/** Collects what a generated file imports, while its body is being written. */
export class Imports {
  readonly #names = new Map<string, Set<string>>();

  /** Returns the name, to be used in place. Start it with `type ` for a type. */
  use(specifier: string, name: string): string {
    this.#names.set(specifier, (this.#names.get(specifier) ?? new Set<string>()).add(name));
    return name.replace(/^type /, '');
  }

  toString(): string {
    return [...this.#names]
      .map(([specifier, names]) => `import { ${[...names].join(', ')} } from ${quote(specifier)};`)
      .join('\n');
  }
}

// Names, comments and defaults come from the database, and reach the generated code only through these.

export function quote(text: string): string {
  return JSON.stringify(text);
}

export function template(text: string): string {
  return `\`${text.replace(/\\|`|\$\{/g, '\\$&').replaceAll('\r', '\\r')}\``;
}

/** An object literal of the entries that have a value. The formatter keeps one with `lines` spread out. */
export function objectOf(entries: Record<string, string | false | null | undefined>, lines = false): string {
  const parts = Object.entries(entries).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  return parts.length === 0 ? '' : `{${lines ? '\n' : ''}${parts.join(', ')}}`;
}

export function callOf(name: string, ...parameters: string[]): string {
  return `${name}(${parameters.filter(Boolean).join(', ')})`;
}
