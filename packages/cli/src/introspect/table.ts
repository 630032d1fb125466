import type { Relation } from './relation.ts';

/** Where a table's Drizzle declaration is, or will be. */
export interface Declaration {
  variable: string;
  /** What a resource file imports it from. */
  specifier: string;
  /** What the declaration of another existing table imports it from. */
  siblingSpecifier: string;
  /** By the name of each declared column, its property. */
  properties: ReadonlyMap<string, string>;
  /** The file to write it to. One that a person wrote or edited has none. */
  file?: string;
}

export interface Table extends Declaration {
  relation: Relation;
}

/** By the `id` of their relations. */
export type Tables = ReadonlyMap<string, Declaration>;

export function propertyOf({ variable, properties }: Declaration, column: string): string {
  const property = properties.get(column);
  if (!property)
    throw new Error(`${variable} does not declare the column ${column}. Add it there, and try again.`);
  return property;
}
