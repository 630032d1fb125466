import type { Relation } from '../relation.ts';

/** Whose it is; its name; and, where an app might well have a table of that name, columns that tell them apart. */
type Signature = [owner: string, name: RegExp, ...columns: string[]];

const signatures: Signature[] = [
  ['Django', /^django_(migrations|session|admin_log|content_type|celery_results_.*)$/],
  ['Django', /^(authtoken_token|token_blacklist_.*)$/],
  ['Rails', /^ar_internal_metadata$/],
  ['Rails', /^(schema|data)_migrations$/, 'version'],
  ['Rails', /^(active_storage|action_mailbox|solid_(queue|cache|cable)|good_job|que)_/],
  ['Rails', /^(good_jobs|delayed_jobs|friendly_id_slugs|pg_search_documents|oauth_access_(tokens|grants))$/],
  ['Rails', /^sessions$/, 'session_id', 'data'],
  // These two keep copies of other tables' rows, secrets included.
  ['Rails', /^versions$/, 'item_type', 'whodunnit'],
  ['Rails', /^audits$/, 'auditable_type', 'audited_changes'],
  ['Prisma', /^_prisma_migrations$/],
  ['Auth.js', /^sessions?$/i, 'sessionToken', 'expires'],
  ['Auth.js', /^sessions?$/i, 'session_token', 'expires'],
  ['Auth.js', /^verification_?tokens?$/i, 'identifier', 'token'],
  ['Laravel', /^migrations$/, 'migration', 'batch'],
  ['Laravel', /^jobs$/, 'queue', 'payload', 'reserved_at'],
  ['Laravel', /^failed_jobs$/, 'payload', 'exception'],
  ['Laravel', /^job_batches$/, 'failed_job_ids'],
  ['Laravel', /^cache(_locks)?$/, 'key', 'expiration'],
  ['Laravel', /^sessions$/, 'payload', 'last_activity'],
  ['Laravel', /^password_reset(s|_tokens)$/, 'email', 'token'],
  ['Laravel', /^personal_access_tokens$/, 'tokenable_type'],
  ['Laravel', /^(telescope_(entries.*|monitoring)|pulse_(values|entries|aggregates))$/],
  [
    'a migration tool',
    /^(knex_migrations(_lock)?|flyway_schema_history|alembic_version|__drizzle_migrations|SequelizeMeta)$/,
  ],
];

/** The framework or tool that keeps this table for itself, if one does. Nobody should edit such a table by hand. */
export function keeperOf({ name, columns }: Pick<Relation, 'name' | 'columns'>): string | undefined {
  const has = (wanted: string): boolean => columns.some((column) => column.name === wanted);
  return signatures.find(([, pattern, ...telling]) => pattern.test(name) && telling.every(has))?.[0];
}
