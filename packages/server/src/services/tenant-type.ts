import type { ObjectType } from '@ambit/permissions';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Services } from './services.ts';

export type RowType = ObjectType<string, PgTable>;

export function hasRows(type: ObjectType): type is RowType {
  return type.table !== null;
}

/** The type that a tenant's id stands for, in a header, a token or a command: the first with `active`, or else the first of all. */
export function tenantTypeOf({ types }: Pick<Services, 'types'>): RowType | undefined {
  const tenants = types.filter(hasRows).filter(({ asTenant }) => asTenant);
  return tenants.find(({ asTenant }) => asTenant?.active) ?? tenants[0];
}
