import { type Access, AmbitError } from '@ambit/permissions';
import { is } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import type { UserId } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { propertyOf } from './own-table/columns.ts';

const changes = {
  promote: ['superuser', true],
  demote: ['superuser', false],
  reactivate: ['active', true],
  deactivate: ['active', false],
} as const;

/** Changes a flag wherever it is kept, by the dashboard's own path: the same checks and history. */
export async function setFlag(
  { catalog, users }: Services,
  access: Access,
  { id, change, reason }: { id: UserId; change: keyof typeof changes; reason: string },
): Promise<void> {
  const [name, value] = changes[change];
  const flag = users[name];
  const resource = catalog().open(access, 'user');
  const keptBeside = resource.actions[change];
  if (is(flag, PgColumn)) await resource.update({ id, values: { [propertyOf(flag)]: value }, reason });
  else if (keptBeside) await keptBeside({ id, reason });
  else {
    throw new AmbitError(
      'PRECONDITION_FAILED',
      `The condition "users.${name}" of the config decides this. Change what it reads in the app that these accounts belong to.`,
    );
  }
}
