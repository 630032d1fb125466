import type { Caller } from '../network/index.ts';
import { networkOf } from '../network/index.ts';
import type { UserId } from '../schema/index.ts';
import { type Allowance, allowance } from './throttle.ts';

// All are counted by the address that was typed, so they behave alike whether or not it has an account.

export function passwordGuesses(
  email: string,
  caller: Caller,
): Record<'pair' | 'network' | 'account', Allowance> {
  const network = networkOf(caller.address);
  return {
    pair: allowance(10, 'password', email, network),
    network: allowance(100, 'password from', network),
    account: allowance(50, 'password of', email),
  };
}

export function linkRequests(email: string, caller: Caller): Allowance[] {
  return [allowance(30, 'link from', networkOf(caller.address)), allowance(5, 'link to', email)];
}

/** Apart from the guesses at sign-in, so that a stranger cannot stop someone from changing their password. */
export function passwordConfirmations(userId: UserId): Allowance[] {
  return [allowance(10, 'confirmation', userId)];
}
