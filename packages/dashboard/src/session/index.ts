export { chooseTenant, chosenTenant, tenantHeaders, useActiveTenant } from './active-tenant.ts';
export { ApiProvider, LinkApiProvider } from './api-provider.tsx';
export { postToAuth } from './auth-request.ts';
export { goToSignIn, signInPath } from './sign-in-path.ts';
export { signOut } from './sign-out.ts';
export { useDescription } from './use-description.ts';
export { useStored } from './use-stored.ts';
export {
  checkViewAsSession,
  enterViewAs,
  leaveViewAs,
  type ViewAsSession,
  viewAsSessionOfPage,
} from './view-as-session.ts';
export { ShellContext, useResource, useShell, useViewer, type Viewer } from './viewer.ts';
