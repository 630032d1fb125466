import { randomBytes } from 'node:crypto';
import type { Session } from '../engine/index.ts';
import { forbidden, linkHash } from '../engine/index.ts';
import { badField, inWords } from '../policy/index.ts';
import type { GrantWrite } from './write-grants.ts';
import { addGrants } from './write-grants.ts';

/** Stores a share link's grant, and returns its secret. */
export async function addLink(
  session: Session,
  change: Omit<GrantWrite, 'to'>,
  until: Date,
): Promise<string> {
  const { type, ids } = change;
  const { actor } = session;
  if (!type.shareLinks) throw badField('type', `${inWords(type.name)} cannot be shared by link.`);
  if (ids?.length !== 1) throw badField('id', `A link opens one ${inWords(type.name)}. Say which.`);
  if (!until) throw badField('until', 'A link must have an end.');
  if (actor.id === null)
    throw forbidden(actor, 'Only a user can make a link, since it gives no more than its maker holds.');
  const secret = randomBytes(32).toString('base64url');
  await addGrants(session, { ...change, to: { user: actor.id }, link: linkHash(secret) }, until);
  return secret;
}
