import { type Access, unrestricted } from '@ambit/permissions';
import type { User } from '../schema/index.ts';
import type { Services } from '../services.ts';

type NewAccount = Pick<User, 'email' | 'name'> & Partial<Pick<User, 'kind' | 'superuser'>>;

/** Makes an account as the system, but by the dashboard's own path: the same checks, default groups and history. */
export async function createAccount(
  { catalog }: Services,
  access: Access,
  values: NewAccount,
  reason: string,
): Promise<number> {
  const system = unrestricted(access, 'an account is made for someone who has none');
  const { id } = await catalog().open(system.access, 'user').create({ values, reason });
  return Number(id);
}
