import type { SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { PolicyError } from './errors.ts';
import type { RowId } from './keys.ts';
import type { LinkSpec, Through } from './links.ts';
import type { ObjectType, PermissionOf, PermissionSet, RowType } from './object-type.ts';
import type { ColumnOf } from './table-keys.ts';

export type SqlOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** `in` tests a value against a list, `contains` a list for a value, and `overlaps` two lists for a common value. */
export type ListOperator = 'in' | 'contains' | 'overlaps';

export interface RequestComparison {
  operator: SqlOperator | ListOperator;
  requested: string;
  /** It is a tenant's wall that asks. */
  isActiveTenant?: true;
}

/** Its outcome depends on who asks, or on their request. */
export type AskerComparison =
  RequestComparison | { operator: SqlOperator | ListOperator; actorColumn: PgColumn };

export type Comparison =
  | AskerComparison
  | { operator: SqlOperator; value: unknown }
  | { operator: 'in' | 'overlaps'; values: readonly unknown[] }
  | { operator: 'is null' };

/** Whether an index can go from the asker to the rows that pass. */
export function findsRows(comparison: Comparison): boolean {
  return variesByAsker(comparison) && (comparison.operator === '=' || comparison.operator === 'in');
}

export function variesByAsker(comparison: Comparison): comparison is AskerComparison {
  return 'actorColumn' in comparison || 'requested' in comparison;
}

/**
 * What is known of the request that an actor is making. Add your own facts for `requested` and `onRequest`.
 *
 * @example
 * declare module '@ambit/permissions' {
 *   interface RequestFacts {
 *     org?: number;
 *   }
 * }
 */
export interface RequestFacts {
  readonly address?: string | undefined;
  readonly [fact: string]: unknown;
}

/** A test of the row's own columns. */
export type RowCondition = { columns: readonly PgColumn[] } & (
  | { kind: 'compare'; column: PgColumn; comparison: Comparison }
  | {
      kind: 'matches';
      words: string;
      build: (column: (column: PgColumn) => SQL) => SQL;
      /** `build` gives the same SQL on every call. */
      isFixed?: boolean;
    }
);

/** A test of who is asking, whatever the row. */
export type ActorTest =
  | { kind: 'constant'; value: boolean }
  | { kind: 'signedIn' }
  | { kind: 'staff' }
  | { kind: 'shareLink' }
  | { kind: 'user'; id: RowId }
  | { kind: 'attribute'; column: PgColumn; comparison: Exclude<Comparison, RequestComparison> }
  | { kind: 'request'; words: string; test: (request: RequestFacts) => boolean | undefined };

export type Order = readonly (readonly [column: PgColumn, direction: 'asc' | 'desc'])[];

type AnyRule = Rule<string>;

/** A rule about the rows of the named table. `Rule` alone reads no row, and fits every type. */
export type Rule<TableName extends string = never> = { readonly tableName?: TableName } & (
  | RowCondition
  | ActorTest
  | { kind: 'any' | 'all'; rules: readonly AnyRule[] }
  | { kind: 'not'; rule: AnyRule }
  | { kind: 'granted' }
  | { kind: 'same'; permission: string }
  | { kind: 'via'; link: LinkSpec; type: ObjectType; permission: string }
  | { kind: 'on'; type: ObjectType; permission: string; id: RowId | undefined }
  | { kind: 'first'; count: number; rule: AnyRule; order: Order }
);

type TablesOf<Rules extends readonly AnyRule[]> = NonNullable<Rules[number]['tableName']>;

/** Holds when at least one of the rules does. */
export function any<const Rules extends readonly AnyRule[]>(...rules: Rules): Rule<TablesOf<Rules>> {
  return { kind: 'any', rules };
}

/** Holds when every one of the rules does. */
export function all<const Rules extends readonly AnyRule[]>(...rules: Rules): Rule<TablesOf<Rules>> {
  if (rules.length === 0)
    throw new PolicyError('all() of no rules would allow anybody. Say "everyone" for that.');
  return { kind: 'all', rules };
}

/** Holds when the rule does not. A comparison with NULL does not hold, so its `not` does. */
export function not<Table extends string = never>(rule: Rule<Table>): Rule<Table> {
  return { kind: 'not', rule };
}

/** Holds when exactly one of the two rules does. */
export function xor<A extends string = never, B extends string = never>(a: Rule<A>, b: Rule<B>): Rule<A | B> {
  return { kind: 'any', rules: [all(a, not(b)), all(not(a), b)] };
}

/**
 * Holds for whoever has an action or role on a linked row.
 *
 * @example via(tickets.siteId, site, 'view')
 */
export function via<Type extends RowType, Table extends string = never>(
  link: ColumnOf<Table> | readonly ColumnOf<Table>[] | Through,
  type: Type,
  permission: PermissionOf<Type>,
): Rule<NoInfer<Table>> {
  return { kind: 'via', link, type, permission };
}

/**
 * Holds for whoever has a permission that belongs to no row, or an action or role on one fixed row.
 *
 * @example canOn(reports, 'exportPayments')
 */
export function canOn<Type extends PermissionSet>(type: Type, permission: PermissionOf<Type>): Rule;
export function canOn<Type extends RowType>(type: Type, permission: PermissionOf<Type>, id: RowId): Rule;
export function canOn(type: ObjectType, permission: string, id?: RowId): Rule {
  return { kind: 'on', type, permission, id };
}

/**
 * Holds on the first `count` of the rows where `rule` holds. No filter or page reaches past them.
 *
 * @example all(anonymous, first(5, where(articles.published), [[articles.createdAt, 'desc']]))
 */
export function first<Table extends string = never, Sorted extends string = never>(
  count: number,
  rule: Rule<Table>,
  order: readonly (readonly [ColumnOf<Sorted>, 'asc' | 'desc'])[] = [],
): Rule<NoInfer<Table | Sorted>> {
  if (!Number.isSafeInteger(count) || count < 1) throw new PolicyError(`first() cannot take ${count} rows.`);
  return { kind: 'first', count, rule, order };
}
