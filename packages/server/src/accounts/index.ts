import type { Resource } from '@ambit/permissions';
import type { Services } from '../services.ts';
import type { DemoAccount } from './demo-accounts.ts';
import { groupResource } from './group-resource.ts';
import { ownUserResource } from './own-table/own-user-resource.ts';
import { accountRouter } from './routers/account-router.ts';
import { mailedLinkRouter } from './routers/mailed-link-router.ts';
import { signInRouter } from './routers/sign-in-router.ts';
import { viewAsRouter } from './routers/view-as-router.ts';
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

/** `Id` is the type of a user's key. */
export function accountProcedures<Id = number>(services: Services, demoAccounts: readonly DemoAccount[]) {
  return {
    account: accountRouter<Id>(services),
    signIn: signInRouter(services, demoAccounts),
    mailedLink: mailedLinkRouter(services),
    viewAs: viewAsRouter(services),
  };
}
