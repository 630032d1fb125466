import type { Resource } from '@ambit/permissions';
import type { Services } from '../services/index.ts';
import { groupResource } from './group-resource.ts';
import { ownUserResource } from './own-table/own-user-resource.ts';
import { userResource } from './user-resource.ts';
import { viewingResource } from './viewing-resource.ts';

/** On a project's own table, `user` has that table's fields, which its type does not know. */
export type AccountResources<IsOwnTable = false> = {
  user: IsOwnTable extends true ? Resource<'user'> : ReturnType<typeof userResource>;
  group: ReturnType<typeof groupResource>;
  viewing: typeof viewingResource;
};

export function accountResources(services: Services): Record<keyof AccountResources, Resource> {
  const own = services.users.config.users;
  const user = own ? ownUserResource(services, own) : userResource(services);
  return { user, group: groupResource(services.users), viewing: viewingResource };
}
