import type { Ambit } from '@ambit/permissions';
import type { DemoAccount } from '../accounts/index.ts';
import type { Services } from '../services/index.ts';
import { accountRouter } from './account-router.ts';
import { mailedLinkRouter } from './mailed-link-router.ts';
import { signInRouter } from './sign-in-router.ts';
import { viewAsRouter } from './view-as-router.ts';

/** `Id` is the type of a user's key. */
export function accountProcedures<Id = number>(
  services: Services,
  ambit: Ambit,
  demoAccounts: readonly DemoAccount[],
) {
  return {
    account: accountRouter<Id>(services, ambit),
    signIn: signInRouter(services, demoAccounts),
    mailedLink: mailedLinkRouter(services),
    viewAs: viewAsRouter(services),
  };
}
