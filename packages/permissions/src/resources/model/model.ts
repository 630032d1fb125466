import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ChildDescription } from '../contract/description.ts';
import type { Choices, Limit, LinkConfig } from '../contract/field-config.ts';
import type { Declaration } from './declaration.ts';
import type { Field } from './field.ts';

/** A declaration, joined to the other resources of its catalog. */
export interface Model extends Declaration {
  references: Map<string, Reference>;
  links: Map<string, LinkModel>;
  children: Map<string, Child>;
  /** Those on its table, whichever resource or link declares them. */
  limits: readonly Limit[];
}

/** A field of one table, and the field of another that it must equal. */
export interface Pair {
  own: Field;
  theirs: Field;
}

export interface Dependency extends Pair {
  /** Only a foreign key asks for it, and the target is found without it. It narrows nothing while empty or hidden. */
  isOptional?: boolean;
}

export interface Reference extends Pair {
  /** The field's name, or the link's. */
  name: string;
  title: string;
  target: Model;
  /** The rest of a foreign key of several columns, where the field alone does not identify the target. */
  alongWith: Pair[];
  /** What narrows the choices: the rest of the foreign key, and what the resource adds to it. */
  dependsOn: Dependency[];
  choices: Exclude<Choices, string | readonly string[]>;
  naturalKey: Field | undefined;
  findOrCreate: boolean;
}

/** A reference from a join table: `own` is the column that points to the target. */
export interface LinkModel extends Reference {
  config: LinkConfig;
  table: PgTable;
  /** The join table's column that points back, and this resource's field that it holds. */
  from: PgColumn;
  parent: Field;
  fields: Map<string, Field>;
  /** Those on the join table, whichever resource or link declares them. */
  limits: readonly Limit[];
}

export function isLink(part: Field | Reference): part is LinkModel {
  return 'table' in part;
}

export interface Child extends ChildDescription {
  model: Model;
  reference: Reference;
}
