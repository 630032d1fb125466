import type { ObjectType, RowId, RowType } from '../policy/index.ts';
import { hasRows, PolicyError, type RequestFacts } from '../policy/index.ts';
import {
  applyMigrations,
  attachTriggers,
  type Database,
  detachTriggers,
  type Followed,
  readCommitted,
  reserveStoredNames,
  USER,
  uncached,
  withoutJit,
} from '../schema/index.ts';
import { Access } from './access.ts';
import { chooseTenant } from './active-tenant.ts';
import { readSnapshot, type UserRef } from './actor-snapshot.ts';
import type { CeilingOptions } from './ceiling.ts';
import { ceilingOf } from './ceiling.ts';
import { assertFit } from './fitness.ts';
import { policyIndexes } from './indexes.ts';
import { type MissingIndex, missingIndexes } from './missing-indexes.ts';
import { Session } from './session.ts';
import { type AmbitOptions, type Settings, settingsOf } from './settings.ts';
import type { LinkTarget } from './share-links.ts';
import { findLink, sessionByLink } from './share-links.ts';
import { withActiveTenant } from './tenants.ts';
import { assertReferToUsers, userColumnsInRules } from './user-columns.ts';

export interface AccessOptions<Types extends readonly ObjectType[] = readonly ObjectType[]> {
  /** A user's id, a subquery that selects one, or null for a visitor. */
  userId: UserRef;
  /** Leave it out for someone who is not making a request; no rule on the request then allows them. */
  request?: RequestFacts | undefined;
  /** The tenant that the request asks for. It becomes the active one if the user is a member of it, and otherwise none is. */
  tenant?: readonly [type: RowType, id: RowId] | undefined;
  /** Limits that bind a superuser too. */
  ceiling?: CeilingOptions<Types> | undefined;
  /** The secret of a share link, for a visitor. They get the link's row and role, as far as its maker still has them. */
  link?: string | undefined;
  /** A transaction of your own, in which to read and write. Stricter than READ COMMITTED, it can only read. */
  transaction?: Database | undefined;
}

export interface Ambit {
  /** Looks the user up. Call it once for each request, and keep the result no longer. */
  access<const Types extends readonly ObjectType[] = readonly ObjectType[]>(
    options: AccessOptions<Types>,
  ): Promise<Access>;
  /** Which row a share link opens; null if it is unknown, has ended or was revoked. Only `access` says what it allows there. */
  findLink(secret: string): Promise<LinkTarget | null>;
  /**
   * Brings the schema `ambit` up to date, and attaches to the app's tables the triggers that remove a
   * deleted row's grants. Run it after the app's own migrations. Returns the tables that got triggers.
   */
  migrate(): Promise<{ attached: string[] }>;
  /** Removes Ambit's triggers from the app's tables, until the next `migrate`. Returns those tables. */
  detach(): Promise<{ detached: string[] }>;
  /** The indexes that the policies need and the database lacks, each with the SQL that makes it. */
  missingIndexes(): Promise<MissingIndex[]>;
}

const instances = new WeakMap<object, Settings>();

/**
 * Links the policies, and throws if they do not fit together. Make one for the whole app, call its `migrate` at
 * each start, and its `access` once for each request.
 *
 * @example
 * const ambit = createAmbit({ db, users: { table: users, key: users.id }, policies: [notePolicy] });
 * await ambit.migrate();
 * const access = await ambit.access({ userId });
 * await db.select().from(notes).where(await access.scope(note, 'view'));
 */
export function createAmbit(options: AmbitOptions): Ambit {
  const settings = settingsOf(options);
  const ambit: Ambit = {
    access: async (options) => new Access(await openSession(settings, options)),
    findLink: (secret) => findLink(settings, secret),
    migrate: () =>
      readCommitted(settings.db, async (tx) => {
        await applyMigrations(tx);
        await assertFit(tx, settings);
        await assertReferToUsers(tx, settings, userColumnsInRules(settings));
        await reserveStoredNames(tx);
        // Throws now, and not on a request, if the run-time roles no longer fit the policies.
        await readSnapshot(settings, tx, [null]);
        return { attached: await attachTriggers(tx, followedTables(settings)) };
      }),
    detach: () => readCommitted(settings.db, async (tx) => ({ detached: await detachTriggers(tx) })),
    missingIndexes: () => missingIndexes(settings.db, policyIndexes(settings)),
  };
  instances.set(ambit, settings);
  return ambit;
}

async function openSession(settings: Settings, options: AccessOptions): Promise<Session> {
  const { userId, ceiling: limits = {}, transaction, link } = options;
  if (userId === undefined) throw new PolicyError('access() needs a userId. For a visitor, give null.');
  const db = transaction ? uncached(transaction) : settings.db;
  const ceiling = ceilingOf(settings.declared, limits);
  const { type, key } = ceiling?.tenant ?? {};
  const request = type && key !== undefined ? withActiveTenant(options.request, type, key) : options.request;
  const identity = { request, readOnly: limits.readOnly === true, ceiling, system: false };
  const within = limits.within === undefined ? [] : [limits.within];
  if (link !== undefined && (userId !== null || ceiling || within.length > 0))
    throw new PolicyError(
      'A share link is for a visitor, and has its own ceiling. Give userId: null, and at most readOnly.',
    );

  const inTransaction = transaction !== undefined;
  const session =
    link === undefined
      ? new Session(
          settings,
          db,
          identity,
          await readSnapshot(settings, db, [userId, ...within]),
          inTransaction,
        )
      : await sessionByLink(settings, db, link, identity, inTransaction);
  if (transaction && session.lastSnapshot.jit) await withoutJit(transaction);
  const chosen = limits.tenant ?? options.tenant;
  return chosen && link === undefined ? chooseTenant(session, ...chosen) : session;
}

export function settingsBehind(ambit: Ambit): Settings {
  const settings = instances.get(ambit);
  if (!settings) throw new PolicyError('This did not come from createAmbit().');
  return settings;
}

function followedTables({ declared, users }: Settings): Followed[] {
  const types = declared.granted.filter(hasRows);
  return [{ name: USER, table: users.table, key: [users.key] }, ...types];
}
