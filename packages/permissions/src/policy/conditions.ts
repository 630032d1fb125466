import { getTableColumns, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { dataTypeOf, dimensionsOf } from '../drizzle/index.ts';
import { PolicyError } from './errors.ts';
import type { Comparison, Rule, SqlOperator } from './rules.ts';
import { nameOfColumn } from './table-keys.ts';

const OPERATORS: readonly string[] = ['=', '<>', '<', '<=', '>', '>='] satisfies SqlOperator[];

/** A column of the users table, read for whoever is asking. */
export class ActorColumn<Data = unknown> {
  constructor(readonly column: PgColumn & { _: { data: Data } }) {}
}

/**
 * The actor's own value in a column of the users table. A visitor has none, and so matches nothing.
 *
 * @example where(people.rank, '<=', actor(users.rank))
 */
export function actor<Column extends PgColumn>(column: Column): ActorColumn<Column['_']['data']> {
  return new ActorColumn(column);
}

type Test<Data, Other = never> =
  | (Data extends boolean ? [] : never)
  | [operator: SqlOperator, value: Data | Other]
  | [operator: 'in', values: readonly Data[]]
  | [operator: 'is null'];

/**
 * Tests a column of the row. A comparison with NULL does not hold.
 *
 * @example where(tickets.restricted)
 * @example where(tickets.status, 'in', ['open', 'waiting'])
 */
export function where<Column extends PgColumn>(
  column: Column,
  ...test: Test<Column['_']['data'], ActorColumn<Column['_']['data']>>
): Rule<Column['_']['tableName']> {
  return { kind: 'compare', column, columns: [column], comparison: comparisonOf(column, test) };
}

/**
 * Tests a column of the actor's row in the users table.
 *
 * @example actorWhere(users.kind, '=', 'adviser')
 */
export function actorWhere<Column extends PgColumn>(
  column: Column,
  ...test: Test<Column['_']['data']>
): Rule {
  return { kind: 'attribute', column, comparison: comparisonOf(column, test) };
}

function comparisonOf(column: PgColumn, [operator, value]: readonly unknown[]): Comparison {
  const name = nameOfColumn(column);
  if (operator === undefined) {
    if (dataTypeOf(column) === 'boolean' && dimensionsOf(column) === 0) return { operator: '=', value: true };
    throw new PolicyError(`${name} is not boolean. Give an operator and a value to compare it with.`);
  }
  if (operator === 'is null') return { operator };
  if (value === null || value === undefined) {
    throw new PolicyError(`${name} is compared with ${value}, which never holds. Use 'is null'.`);
  }
  if (operator === 'in' && Array.isArray(value))
    return { operator, values: value.filter((each) => each !== null) };
  if (!isOperator(operator)) {
    throw new PolicyError(
      `${name}: "${operator}" is no comparison. Use ${OPERATORS.join(' ')}, 'in' or 'is null'.`,
    );
  }
  return value instanceof ActorColumn ? { operator, actorColumn: value.column } : { operator, value };
}

function isOperator(operator: unknown): operator is SqlOperator {
  return OPERATORS.some((known) => known === operator);
}

/**
 * Tests the row with SQL of your own. `words` stands for it in explanations.
 *
 * @example matches(tickets, 'it is overdue', (row) => sql`${row.dueAt} < now()`)
 */
export function matches<Table extends PgTable>(
  table: Table,
  words: string,
  test: (row: Record<keyof Table['_']['columns'], SQL>) => SQL,
): Rule<Table['_']['name']> {
  const build = (read: (column: PgColumn) => SQL): SQL => {
    const row = {} as Parameters<typeof test>[0]; // Filled in below, with a getter for each column.
    for (const [name, column] of Object.entries<PgColumn>(getTableColumns(table))) {
      Object.defineProperty(row, name, { get: () => read(column) });
    }
    return test(row);
  };
  // A dry run finds the columns that the test reads.
  const columns = new Set<PgColumn>();
  build((column) => {
    columns.add(column);
    return column.getSQL();
  });
  return { kind: 'matches', words, columns: [...columns], build };
}
