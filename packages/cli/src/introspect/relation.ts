/** A column's type, with any domains peeled off. */
export interface DataType {
  /** As Postgres spells it, with its length or precision: `character varying(40)`. */
  sql: string;
  /** Its name in the catalog: `varchar`. */
  name: string;
  schema: string;
  dimensions: number;
  enumValues: string[] | null;
}

export interface Column {
  name: string;
  type: DataType;
  notNull: boolean;
  /** SQL for its default, or for its value if it is generated. */
  expression: string | null;
  generated: boolean;
  identity: 'always' | 'default' | null;
  comment: string | null;
  /** A key, a check or a domain has a say in its values. */
  constrained: boolean;
  /** A few of its values, where `withSamples` has read some. */
  stored?: string[];
}

export type Framework = 'Django' | 'Rails' | 'Prisma' | 'Laravel';

export interface Constraint {
  name: string;
  columns: string[];
}

export interface ForeignKey extends Constraint {
  /** The `id` of the relation that it points to. */
  target: string;
  targetName: string;
  targetColumns: string[];
  onDelete: 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default';
}

/** A table or a view, as the database describes it. */
export interface Relation {
  id: string;
  schema: string;
  name: string;
  kind: 'table' | 'partition' | 'view' | 'materialized view' | 'foreign table';
  /** Whether its bare name finds it, on this connection's search path. */
  onPath: boolean;
  /** Whether another schema has a relation of this name. */
  hasNamesake: boolean;
  readable: boolean;
  /** What made its schema, where that can be told. */
  framework: Framework | undefined;
  /** A trigger on it can refuse a write with a message. */
  raises: boolean;
  comment: string | null;
  columns: Column[];
  primaryKey: Constraint | null;
  /** Columns that identify a row by a person's word, and by no constraint. */
  assumedKey?: string[];
  uniques: Constraint[];
  foreignKeys: ForeignKey[];
}

export function relationId(schema: string, name: string): string {
  return JSON.stringify([schema, name]);
}

/** The name by which a person knows it, and by which `ambit add` takes it. */
export function displayName({ schema, name, onPath }: Relation): string {
  return onPath ? name : `${schema}.${name}`;
}

/** What identifies a row: the primary key, or else the narrowest unique columns that cannot be null. */
export function keyOf({ primaryKey, assumedKey, uniques, columns }: Relation): string[] | undefined {
  const neverNull = (name: string): boolean =>
    columns.some((column) => column.name === name && column.notNull);
  const candidates = uniques.filter((unique) => unique.columns.every(neverNull));
  return (
    (primaryKey ?? candidates.sort((a, b) => a.columns.length - b.columns.length)[0])?.columns ?? assumedKey
  );
}

/** The foreign key that this column makes by itself, if any. */
export function referenceFrom({ foreignKeys }: Relation, column: string): ForeignKey | undefined {
  return foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column);
}

export function isReference({ foreignKeys }: Relation, column: string): boolean {
  return foreignKeys.some(({ columns }) => columns.includes(column));
}

/** A new row must be given a value for it. */
export function isRequired({ notNull, expression, identity }: Column): boolean {
  return notNull && expression === null && identity === null;
}
