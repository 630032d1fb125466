// Ambit's tables that hold users' keys. A migration that adds one adds it here too.

/** What a deactivation ends. */
export const sessionTables = ['sign_ins', 'tokens', 'mailed_links'].map((name) => `ambit_accounts.${name}`);

/** Whose rows prove who someone is, or make them a superuser. */
export const credentialTables = [
  ...sessionTables,
  ...['passwords', 'identities', 'user_flags'].map((name) => `ambit_accounts.${name}`),
];

/** Those whose rows go with their user, whom `user_id` names. */
export const sideTables = [
  ...credentialTables,
  'ambit_accounts.memberships',
  ...['subscriptions', 'channel_choices', 'notices'].map((name) => `ambit_notifications.${name}`),
];

export const keyColumns: [table: string, column: string][] = [
  ...sideTables.map((table): [string, string] => [table, 'user_id']),
  ['ambit_notifications.notices', 'actor_id'],
  ['ambit_accounts.viewings', 'viewer_id'],
  ['ambit_accounts.viewings', 'viewed_id'],
];

/** Made only where a project has its own users table, and so not by a migration. */
export const tableDefinitions = [
  `create table if not exists ambit_accounts.user_flags (
    user_id integer not null, flag text not null, primary key (user_id, flag))`,
  // One row: the table whose keys the others hold. `logins` is filled while the triggers are off.
  `create table if not exists ambit_accounts.users_table (name text not null, key text not null, logins jsonb)`,
  // One row: where that table and its key are in the catalog.
  `create table if not exists ambit_accounts.key_position (
    table_oid oid not null, column_number smallint not null, written_by xid not null)`,
];
