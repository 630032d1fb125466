import { getTableName } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sqlTypeOf } from '../drizzle/index.ts';
import { PolicyError } from './errors.ts';
import { conditionsOf } from './join-conditions.ts';
import { keyPartOf, spellsKey } from './key-parts.ts';
import type { RowCondition, Rule } from './rules.ts';
import { foreignKeysOf, nameOfColumn } from './table-keys.ts';

type LinkColumns = PgColumn | readonly PgColumn[];

export interface Through {
  kind: 'through';
  from: readonly PgColumn[];
  to: readonly PgColumn[];
  condition: Rule<string> | undefined;
}

/**
 * A link that another table holds: `from` points at this row, and `to` at what it is linked with.
 *
 * @example through(memberships.teamId, memberships.userId, where(memberships.confirmed))
 * @example through(seats.teamId, seats.userId, any(where(seats.endsAt, 'is null'), where(seats.endsAt, '>', now)))
 */
export function through(from: LinkColumns, to: LinkColumns, condition?: Rule<string>): Through {
  return { kind: 'through', from: [from].flat(), to: [to].flat(), condition };
}

export type LinkSpec = LinkColumns | Through;

/** How to get from a row to the keys of the rows, or users, that it is linked with. */
export interface Link {
  /** The linked key: columns of `join.table` if there is one, and otherwise of the row itself. */
  to: readonly PgColumn[];
  /** The key columns that `to` stands for. Their types may differ: a text column can hold any key's text. */
  key: readonly PgColumn[];
  join?: {
    table: PgTable;
    /** Pairs of a column of the row and the column of `table` that must equal it. */
    on: readonly (readonly [own: PgColumn, joined: PgColumn])[];
    conditions: readonly RowCondition[];
  };
}

interface Keyed {
  table: PgTable;
  key: readonly PgColumn[];
}

/** `place` names the rule, for errors. */
export function resolveLink(place: string, spec: LinkSpec, source: Keyed, target: Keyed): Link {
  const path =
    'kind' in spec
      ? resolveThrough(place, spec, source, target)
      : resolveColumns(place, [spec].flat(), source, target);
  for (const [column, key] of pairs(path.to, target.key)) assertReadable(place, column, key);
  return { ...path, key: target.key };
}

type Path = Omit<Link, 'key'>;

function assertReadable(place: string, column: PgColumn, key: PgColumn): void {
  const { cast, fromText } = keyPartOf(key);
  if (!spellsKey(column, key) || fromText || !cast) return;
  throw new PolicyError(
    `${place}: ${nameOfColumn(column)} is text, and ${nameOfColumn(key)} is ${sqlTypeOf(key)}. Text can lead to an integer, uuid, enum or text key; for any other, use a column of the key's type.`,
  );
}

function resolveColumns(place: string, columns: readonly PgColumn[], source: Keyed, target: Keyed): Path {
  assertColumnsOf(place, columns, source.table);
  const referenced = referencedBy(place, columns, target);
  const to = inKeyOrder(columns, referenced, target);
  if (to) return { to };
  // The foreign key names a unique column that is not the key, so the target's own table translates it.
  return { to: target.key, join: { table: target.table, on: pairs(columns, referenced), conditions: [] } };
}

function resolveThrough(place: string, { from, to, condition }: Through, source: Keyed, target: Keyed): Path {
  const table = from[0]?.table;
  if (!table) throw new PolicyError(`${place}: through() needs a column that points at this row.`);
  const conditions = conditionsOf(place, condition);
  assertColumnsOf(place, [...from, ...to, ...conditions.flatMap((each) => each.columns)], table);
  const ordered = inKeyOrder(to, referencedBy(place, to, target), target);
  if (!ordered) {
    throw new PolicyError(`${place}: through() must lead to the key of ${getTableName(target.table)}.`);
  }
  return { to: ordered, join: { table, on: pairs(referencedBy(place, from, source), from), conditions } };
}

/** The columns of `target` that `columns` stand for: those of a declared foreign key, or else its key. */
function referencedBy(place: string, columns: readonly PgColumn[], target: Keyed): readonly PgColumn[] {
  const declared = foreignKeysOf(columns);
  const match = declared.find(({ table }) => table === target.table);
  if (match) return match.columns;
  const isKey = columns.every((column) => target.key.includes(column));
  const names = columns.map(nameOfColumn).join(', ');
  const wanted = getTableName(target.table);
  if (declared[0] && !isKey) {
    const actual = getTableName(declared[0].table);
    throw new PolicyError(
      `${place}: ${names} refers to ${actual}, not to ${wanted}. Use a column that refers to ${wanted}, or the type of ${actual}.`,
    );
  }
  if (columns.length !== target.key.length) {
    throw new PolicyError(
      `${place}: ${names} cannot hold the key of ${wanted}. Give one column for each of ${target.key.map(nameOfColumn).join(', ')}.`,
    );
  }
  return target.key;
}

function inKeyOrder(
  columns: readonly PgColumn[],
  referenced: readonly PgColumn[],
  target: Keyed,
): PgColumn[] | undefined {
  const ordered = target.key.flatMap((part) => columns[referenced.indexOf(part)] ?? []);
  return ordered.length === target.key.length && ordered.length === columns.length ? ordered : undefined;
}

function pairs(left: readonly PgColumn[], right: readonly PgColumn[]): [PgColumn, PgColumn][] {
  return left.flatMap((column, index) => {
    const other = right[index];
    return other ? [[column, other]] : [];
  });
}

export function assertColumnsOf(place: string, columns: readonly PgColumn[], table: PgTable): void {
  const stranger = columns.find((column) => column.table !== table);
  if (!stranger) return;
  throw new PolicyError(
    `${place}: ${nameOfColumn(stranger)} is not a column of ${getTableName(table)}. Reach other tables with via() or through().`,
  );
}

/** Whether two links are the same columns of the row itself. */
export function sameColumns(one: Link, other: Link): boolean {
  const isSame = one.to.length === other.to.length && one.to.every((column, at) => column === other.to[at]);
  return isSame && !one.join && !other.join;
}

/** The columns of the row itself from which a link starts. */
export function ownColumnsOfLink({ to, join }: Link): readonly PgColumn[] {
  return join?.on.map(([own]) => own) ?? to;
}
