import { getTableColumns, is, SQL } from 'drizzle-orm';
import { type PgColumn, PgDialect } from 'drizzle-orm/pg-core';
import { nameIn } from '../drizzle/index.ts';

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
  // The app's `casing` setting is not known here, so each one is tried.
  const dialects = ([undefined, 'snake_case', 'camelCase'] as const).map(
    (casing) => new PgDialect({ casing }),
  );
  return Object.values(getTableColumns(column.table)).filter(
    (source) => !source.generated && dialects.some((dialect) => names.includes(nameIn(dialect, source))),
  );
}
