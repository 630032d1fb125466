export { connect, type Database } from './connect.ts';
export { schemaNamedBy } from './connection-string.ts';
export { causesOf, codeOf, databaseFault } from './faults.ts';
export type { Migrations } from './journals.ts';
export { migrate } from './migrate.ts';
export { reach } from './reach.ts';
export { SetupError } from './setup-error.ts';
export { withStartupLock } from './startup-lock.ts';
