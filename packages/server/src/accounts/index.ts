import type { Services } from '../services.ts';
import type { DemoAccount } from './demo-accounts.ts';
import { groupResource } from './group-resource.ts';
import { accountRouter } from './routers/account-router.ts';
import { mailedLinkRouter } from './routers/mailed-link-router.ts';
import { signInRouter } from './routers/sign-in-router.ts';
import { viewAsRouter } from './routers/view-as-router.ts';
import { userResource } from './user-resource.ts';
import { viewingResource } from './viewing-resource.ts';

export function accountResources(services: Services) {
  return { user: userResource(services), group: groupResource, viewing: viewingResource };
}

export function accountProcedures(services: Services, demoAccounts: readonly DemoAccount[]) {
  return {
    account: accountRouter(services),
    signIn: signInRouter(services, demoAccounts),
    mailedLink: mailedLinkRouter(services),
    viewAs: viewAsRouter,
  };
}
