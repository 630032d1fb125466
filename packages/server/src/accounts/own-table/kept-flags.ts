import type { Database } from '@ambit/permissions';
import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { UserId } from '../../schema/index.ts';

// The flags that Ambit keeps beside a users table that has no column for them.

export type KeptFlag = 'superuser' | 'deactivated';

export function hasKeptFlag(key: PgColumn, flag: KeptFlag): SQL {
  return sql`(${key} in (select kept.user_id from ambit_accounts.user_flags kept where kept.flag = '${sql.raw(flag)}'))`;
}

export async function keepFlag(db: Database, userId: UserId, flag: KeptFlag, isSet: boolean): Promise<void> {
  await db.execute(
    isSet
      ? sql`insert into ambit_accounts.user_flags (user_id, flag) values (${userId}, ${flag}) on conflict do nothing`
      : sql`delete from ambit_accounts.user_flags where user_id = ${userId} and flag = ${flag}`,
  );
}
