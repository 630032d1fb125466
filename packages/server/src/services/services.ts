import type { Catalog } from '@ambit/permissions';
import type { Log } from '../log.ts';
import type { Mailer } from '../mail/index.ts';
import type { Settings } from '../settings/index.ts';
import type { Background } from '../shares/index.ts';
import type { Users } from './user-table.ts';

/** What the app's own routers and resources are built from. There is no database here: that is in `ctx.access`. */
export interface Services {
  settings: Settings;
  users: Users;
  log: Log;
  mailer: Mailer;
  background: Background;
  /** A function, because the catalog is made from resources that take these services. */
  catalog(): Catalog;
}
