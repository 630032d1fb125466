import { AmbitError } from '@ambit/permissions';
import type { Users } from '../services/index.ts';

// What Ambit leaves to the app whose users these are.

export function keepsPasswords({ config }: Users): boolean {
  return !config.authenticate && !config.users?.password;
}

export function assertKeepsPasswords(users: Users): void {
  if (keepsPasswords(users)) return;
  throw new AmbitError(
    'PRECONDITION_FAILED',
    'Passwords are kept by the app that these accounts belong to. Set them there.',
  );
}

export function assertSignsIn({ config }: Users): void {
  if (config.authenticate)
    throw new AmbitError('FORBIDDEN', 'Sign in to the app that these accounts belong to.');
}

export function makesAccounts({ types }: Users): boolean {
  return types.user.actions.includes('create');
}

export function assertMakesAccounts(users: Users): void {
  if (makesAccounts(users)) return;
  throw new AmbitError(
    'PRECONDITION_FAILED',
    'Accounts are made by the app that the users table belongs to, since only it can fill every column. Make this one there.',
  );
}
