import { migrate as apply, type Database, type Migrations } from '@ambit/server/database';

export {
  causesOf,
  codeOf,
  connect,
  type Database,
  databaseFault,
  reach,
  SetupError,
  withStartupLock,
} from '@ambit/server/database';

export const migrations: URL = new URL('schema/migrations', import.meta.url);

/** Applies the given migrations, or else Ambit's and then the project's. It returns how many were pending. */
export async function migrate(db: Database, only?: Migrations): Promise<number> {
  if (only) return apply(db, only);
  return (await apply(db)) + (await apply(db, { name: 'app', folder: migrations }));
}
