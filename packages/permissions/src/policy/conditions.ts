import { getTableColumns, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { dataTypeOf, dimensionsOf } from '../drizzle/index.ts';
import { comparedWithNow } from './clock-conditions.ts';
import { PolicyError } from './errors.ts';
import { ActorColumn, now, RequestValue } from './operands.ts';
import type { AskerComparison, Comparison, ListOperator, Rule, SqlOperator } from './rules.ts';
import { nameOfColumn } from './table-keys.ts';

const OPERATORS: readonly string[] = ['=', '<>', '<', '<=', '>', '>='] satisfies SqlOperator[];

/** What stands for a value that is only known when somebody asks. */
type Asked<Data> = ActorColumn<Data> | RequestValue<Data>;

type ItemOf<Data> = Data extends readonly (infer Item)[] ? Item : never;

type Test<Data, One = never, Many = never, Item = never, Items = never> =
  | (Data extends boolean ? [] : never)
  | [operator: SqlOperator, value: Data | One]
  | [operator: 'in', values: readonly Data[] | Many]
  | (Data extends readonly unknown[]
      ?
          | [operator: 'contains', value: ItemOf<Data> | Item]
          | [operator: 'overlaps', values: Readonly<Data> | Items]
      : never)
  | [operator: 'is null'];

type RowTest<Data> = Test<
  Data,
  Asked<Data> | (Data extends Date | string ? typeof now : never),
  Asked<readonly Data[]>,
  Asked<ItemOf<Data>>,
  Asked<readonly ItemOf<Data>[]>
>;

/**
 * Tests a column of the row. A comparison with NULL does not hold.
 *
 * @example where(tickets.restricted)
 * @example where(tickets.status, 'in', ['open', 'waiting'])
 * @example where(posts.audiences, 'overlaps', actor(users.teams))
 */
export function where<Column extends PgColumn>(
  column: Column,
  ...test: RowTest<Column['_']['data']>
): Rule<Column['_']['tableName']> {
  const [operator, value]: readonly unknown[] = test;
  if (value === now && isOperator(operator)) return comparedWithNow(column, operator);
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
  const comparison = comparisonOf(column, test);
  if ('requested' in comparison) throw new PolicyError('actorWhere() cannot take requested(). Use where().');
  return { kind: 'attribute', column, comparison };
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
  if (value === now)
    throw new PolicyError(`${name}: only where() takes now, and only with ${OPERATORS.join(' ')}.`);
  if (operator === 'in' || operator === 'contains' || operator === 'overlaps')
    return listComparison(column, operator, value);
  if (!isOperator(operator)) {
    throw new PolicyError(
      `${name}: "${operator}" is no comparison. Use ${OPERATORS.join(' ')}, 'in', 'contains', 'overlaps' or 'is null'.`,
    );
  }
  return askerComparison(operator, value) ?? { operator, value };
}

function listComparison(column: PgColumn, operator: ListOperator, value: unknown): Comparison {
  const name = nameOfColumn(column);
  if (operator !== 'in' && dimensionsOf(column) !== 1)
    throw new PolicyError(
      `${name} is not an array of one dimension, which '${operator}' needs. Use '=' or 'in'.`,
    );
  const asked = askerComparison(operator, value);
  const isList = value instanceof ActorColumn ? dimensionsOf(value.column) === 1 : Array.isArray(value);
  if (!(value instanceof RequestValue) && isList === (operator === 'contains'))
    throw new PolicyError(`${name}: '${operator}' takes ${isList ? 'one value, not a list' : 'a list'}.`);
  if (asked) return asked;
  return {
    operator: operator === 'in' ? 'in' : 'overlaps',
    values: [value].flat().filter((each) => each !== null),
  };
}

function askerComparison(operator: SqlOperator | ListOperator, value: unknown): AskerComparison | undefined {
  if (value instanceof ActorColumn) return { operator, actorColumn: value.column };
  return value instanceof RequestValue ? { operator, requested: value.name } : undefined;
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
