import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { Database } from '../drizzle/index.ts';
import type { RowId, RowType } from '../policy/index.ts';
import { hasRows, idOfKey, includedIn, tenantTypeOf } from '../policy/index.ts';
import { LINK, queryRows } from '../schema/index.ts';
import { readSnapshot } from './actor-snapshot.ts';
import { VISITOR } from './people.ts';
import type { Identity } from './session.ts';
import { Session } from './session.ts';
import type { Settings } from './settings.ts';
import { tenantsOf, withActiveTenant } from './tenants.ts';

/** The row that a share link opens. */
export interface LinkTarget {
  type: RowType;
  id: RowId;
  until: Date | null;
}

interface StoredLink {
  type: string;
  key: string;
  maker: string;
  subject: string;
  /** The role or action; for a tenant's own role, all that it includes. */
  permissions: string[];
  until: string | null;
}

/** What is stored of a link's secret. That is random and long, so a quick hash is enough. */
export function linkHash(secret: string): string {
  return LINK + createHash('sha256').update(secret).digest('base64url');
}

async function readLink(
  { declared }: Settings,
  db: Database,
  secret: string,
): Promise<(Omit<StoredLink, 'type'> & { type: RowType }) | undefined> {
  const [found] = await queryRows<StoredLink>(
    db,
    sql`select target_type as type, target_id as key, subject_id as maker, subject, to_json(expires_at) #>> '{}' as until,
        to_json(coalesce((select includes from ambit.tenant_roles role where role.permission = link.permission), array[permission])) as permissions
      from ambit.grants link
      where subject_type = '@user' and subject_permission <> '' and subject_permission = ${linkHash(secret)}
        and target_id is not null and expires_at > statement_timestamp()`,
  );
  const type = found && declared.types.get(found.type);
  return type?.shareLinks && hasRows(type) ? found && { ...found, type } : undefined;
}

export async function findLink(settings: Settings, secret: string): Promise<LinkTarget | null> {
  const link = await readLink(settings, settings.db, secret);
  return link
    ? { type: link.type, id: idOfKey(link.type, link.key), until: link.until ? new Date(link.until) : null }
    : null;
}

/**
 * A visitor who has the link's grant, under three ceilings: its role's actions, its row, and its maker.
 * A link that is unknown, has ended or was revoked makes an actor who holds nothing.
 */
export async function sessionByLink(
  settings: Settings,
  db: Database,
  secret: string,
  identity: Identity,
  inTransaction: boolean,
): Promise<Session> {
  const link = await readLink(settings, db, secret);
  const snapshot = await readSnapshot(settings, db, link ? [null, link.maker] : [null]);
  const session = (own: Identity, people = snapshot.people): Session =>
    new Session(settings, db, own, { ...snapshot, people }, inTransaction);
  if (!link) return session(identity, [{ ...VISITOR, active: false }]);

  const { type, key, subject, permissions } = link;
  const { program } = snapshot;
  const included = permissions.flatMap((permission) => includedIn(program.roles(type), permission));
  const actions = type.actions.filter((action) => action !== 'share' && included.includes(action));
  const ceiling = {
    actions: new Set(actions.map((action) => program.relation(type, action).id)),
    link: { type, key, subject },
  };
  const home = tenantTypeOf(type);
  const tenant = home?.asTenant?.active && (await tenantsOf(session(identity), type, [key])).get(key);
  const request = home && tenant ? withActiveTenant(identity.request, home, tenant) : identity.request;
  return session({ ...identity, request, ceiling });
}
