import { customType } from 'drizzle-orm/pg-core';

/**
 * A column of a type that Drizzle has no builder for, such as bytea or tsvector. A resource shows it as
 * Postgres prints it. The return type is left to Drizzle, which infers rows from it.
 */
export function otherType<Name extends string>(name: Name, sqlType: string) {
  return customType<{ data: string }>({ dataType: () => sqlType })(name);
}
