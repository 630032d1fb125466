import type { Catalog, Database, ObjectType, Policy } from '@ambit/permissions';
import type { Log } from '../log.ts';
import type { Mailer } from '../mail/index.ts';
import type { UserId } from '../schema/index.ts';
import type { Settings } from '../settings/index.ts';
import type { Background } from '../shares/index.ts';
import type { Users } from './user-table.ts';

/** An invitation, a reset or the like, as it waits in the queue. It outlives a release, so only add to it. */
export interface AccountMail {
  /** Null for someone who has asked for an account. */
  userId: UserId | null;
  /** The hash of the link that it holds. */
  link?: string;
  /** The mail, encrypted, since its link gives the account to whoever reads it. */
  sealed: string;
}

/** What the app's own routers and resources are built from. There is no database here: that is in `ctx.access`. */
export interface Services {
  settings: Settings;
  users: Users;
  /** Every type that has a policy. */
  types: readonly ObjectType[];
  policies: readonly Policy[];
  log: Log;
  mailer: Mailer;
  /** Given a transaction, the mail is sent only if that commits. */
  queueAccountMail(db: Database, mail: AccountMail): Promise<void>;
  background: Background;
  /** A function, because the catalog is made from resources that take these services. */
  catalog(): Catalog;
}
