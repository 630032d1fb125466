import type { Catalog } from '@ambit/permissions';
import type { Users } from './accounts/user-table.ts';
import type { Background } from './background.ts';
import type { Log } from './log.ts';
import type { Mailer } from './mail/mailer.ts';
import type { Settings } from './settings.ts';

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
