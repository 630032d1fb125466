import { getTableColumns, is, SQL } from 'drizzle-orm';
import { toCamelCase, toSnakeCase } from 'drizzle-orm/casing';
import { type PgColumn, PgDialect } from 'drizzle-orm/pg-core';

const known = new WeakMap<PgColumn, PgColumn[]>();

/** The columns by which a column can be changed: itself, or those that its `generatedAlwaysAs` names. */
export function sourcesOf(column: PgColumn): PgColumn[] {
  const sources = known.get(column) ?? findSources(column);
  known.set(column, sources);
  return sources;
}

function findSources(column: PgColumn): PgColumn[] {
  if (!column.generated) return [column];
  const { as } = column.generated;
  const expression: unknown = typeof as === 'function' ? as() : as;
  const text = is(expression, SQL) ? new PgDialect().sqlToQuery(expression).sql : String(expression);
  const names = [...text.matchAll(/'(?:[^']|'')*'|"((?:[^"]|"")+)"|([\p{L}_][\p{L}\d_$]*)/gu)].map(
    ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare?.toLowerCase(),
  );
  return Object.values(getTableColumns(column.table)).filter(
    ({ name, generated }) =>
      !generated && [name, toSnakeCase(name), toCamelCase(name)].some((each) => names.includes(each)),
  );
}
