import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { GeneratedColumn, PrintedColumn } from '../../drizzle/index.ts';
import type { RowId } from '../../policy/index.ts';
import type { LinksInput, ReferenceInput } from './operations.ts';

type Columns<Table extends PgTable> = Table['_']['columns'];
type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type ConfigOf<Fields, Name> = Name extends keyof Fields ? Fields[Name] : unknown;
type OrNull<Column extends PgColumn, Value> = Column['_']['notNull'] extends true ? Value : Value | null;

type ValueOf<Column extends PgColumn> = Column['_'] extends PrintedColumn ? string : Column['_']['data'];

type InputOf<Column extends PgColumn, Config> = OrNull<
  Column,
  Config extends { naturalKey: PgColumn } ? ValueOf<Column> | ReferenceInput : ValueOf<Column>
>;

type Presence = 'required' | 'optional' | 'never';

type HasDefault<Column extends PgColumn, Config> = Config extends { default: unknown }
  ? true
  : Column['_']['hasDefault'];

type Visibility<Config> = Config extends false | { read: false }
  ? 'never'
  : Config extends { read: string }
    ? 'optional'
    : 'required';

/** Generated columns, keys once they are set, and keys that the database makes. */
type IsFixed<Column extends PgColumn, Config, Kind> = Column['_'] extends GeneratedColumn
  ? true
  : Column['_']['isPrimaryKey'] extends true
    ? Kind extends 'update'
      ? true
      : Config extends { write: unknown }
        ? false
        : HasDefault<Column, Config>
    : false;

type Writing<Column extends PgColumn, Config, Kind extends 'create' | 'update'> = Config extends
  | false
  | { write: false | Record<Kind, false> }
  ? 'never'
  : IsFixed<Column, Config, Kind> extends true
    ? 'never'
    : Config extends { stamp: string }
      ? Config extends { write: unknown }
        ? 'optional'
        : 'never'
      : [Kind, Column['_']['notNull'], HasDefault<Column, Config>] extends ['create', true, false]
        ? 'required'
        : 'optional';

type Having<Values, Presences extends Record<keyof Values, Presence>> = {
  [Name in keyof Values as Presences[Name] extends 'required' ? Name : never]: Values[Name];
} & { [Name in keyof Values as Presences[Name] extends 'optional' ? Name : never]?: Values[Name] };

type Values<C extends Record<string, PgColumn>, Fields> = Having<
  { [Name in keyof C]: OrNull<C[Name], ValueOf<C[Name]>> },
  { [Name in keyof C]: Visibility<ConfigOf<Fields, Name>> }
>;

type Inputs<C extends Record<string, PgColumn>, Fields, Kind extends 'create' | 'update'> = Having<
  { [Name in keyof C]: InputOf<C[Name], ConfigOf<Fields, Name>> },
  { [Name in keyof C]: Writing<C[Name], ConfigOf<Fields, Name>, Kind> }
>;

/** The inputs and outputs of a resource, worked out from its table and its configuration. */
export interface ShapeOf<Table extends PgTable, Id extends RowId, Action extends string, Fields, Links> {
  id: Id;
  values: Flat<Values<Columns<Table>, Fields>>;
  create: Flat<Inputs<Columns<Table>, Fields, 'create'> & { [Name in keyof Links]?: LinksInput }>;
  update: Flat<Inputs<Columns<Table>, Fields, 'update'> & { [Name in keyof Links]?: LinksInput }>;
  filter: Flat<Values<Columns<Table>, Fields> & { [Name in keyof Links]: RowId }>;
  action: Action;
  link: keyof Links & string;
}
