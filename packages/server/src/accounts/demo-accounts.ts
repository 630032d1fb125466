import type { Caller } from '../network/index.ts';
import type { User } from '../schema/index.ts';
import type { Settings } from '../settings/index.ts';

export interface DemoAccount {
  email: string;
  name: string;
  description: string;
}

/** Demo accounts take no password, so strangers may use them only where the operator said so. */
export function demoIsOpenTo(caller: Caller, settings: Settings): boolean {
  return settings.demo && (caller.local || settings.demoExplicit);
}

export function maySignIn(
  user: Pick<User, 'active' | 'service' | 'demo'>,
  caller: Caller,
  settings: Settings,
): boolean {
  return user.active && !user.service && (!user.demo || demoIsOpenTo(caller, settings));
}
