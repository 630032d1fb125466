import { type Access, AmbitError } from '@ambit/permissions';
import type { Account } from '../services/index.ts';

/**
 * Undoes a write by which a leaked token could take an account over, and so outlive its revocation. It
 * looks at the row as written, so it covers updates, bulk updates, imports and named actions alike.
 * `before` is absent for a new account.
 */
export function refuseTakeover({ request }: Access, row: Account, before?: Account): void {
  // The command line and the system make no request.
  if (!request || request.credential === 'signIn') return;
  // Whoever reads an account's mail can reset its password.
  if (before && row.email !== before.email)
    throw refusal('email', 'change the email that someone signs in with');
  if (before && row.username !== before.username) throw refusal('username', 'change a user name');
  if (before && row.service !== before.service) throw refusal('service', 'change who is a service account');
  if (row.superuser && !before?.superuser) throw refusal('superuser', 'make a superuser');
  if (row.superuser && row.active && !before?.active) throw refusal('active', 'reactivate a superuser');
}

function refusal(field: keyof Account, change: string): AmbitError {
  const message = `A token cannot ${change}. Sign in to the dashboard.`;
  return new AmbitError('FORBIDDEN', message, { fields: { [field]: message } });
}
