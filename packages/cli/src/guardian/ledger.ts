import type { Database } from '@ambit/server/database';
import { sql } from 'drizzle-orm';
import type { Source } from './django-tables.ts';
import { tableOf } from './models.ts';

/*
 * `django_copies` ties each copied grant to the row of Django's that it came from. Through it a revocation in Django
 * removes the grant at once, and a grant that was revoked in Ambit is not copied a second time. It has no foreign
 * key to Django's tables, which would stand in the way of Django's migrations and flushes.
 */
const definitions = [
  `create table if not exists ambit.django_copies (
    source regclass, source_id text, primary key (source, source_id),
    grant_id bigint not null unique,
    target_type text not null, target_id text, permission text not null,
    subject_type text not null, subject_id text not null,
    copied_at timestamptz not null default statement_timestamp()
  )`,
  'create table if not exists ambit.django_models (label text primary key, relation text not null)',
  // As its owner, so that Django's database user needs no rights on Ambit's schema.
  `create or replace function ambit.follow_django() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
  declare
    ids text[];
    reason_before text := current_setting('ambit.reason', true);
  begin
    if tg_op = 'DELETE' then
      ids := array(select id::text from old_rows);
    elsif tg_op = 'UPDATE' then
      ids := array(select id from (
        select r.id::text, r::text from old_rows r except select r.id::text, r::text from new_rows r) changed);
    else
      ids := array(select source_id from ambit.django_copies where source = tg_relid::regclass);
    end if;
    perform set_config('ambit.reason', 'Revoked in Django', true);
    with gone as (
      delete from ambit.django_copies where source = tg_relid::regclass and source_id = any (ids) returning grant_id
    )
    delete from ambit.grants where id = any (array(select grant_id from gone));
    perform set_config('ambit.reason', coalesce(reason_before, ''), true);
    return null;
  end $$`,
  'revoke execute on function ambit.follow_django from public',
];

const triggers = {
  delete: 'referencing old table as old_rows',
  update: 'referencing old table as old_rows new table as new_rows',
  truncate: '',
};

export async function createLedger(db: Database): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.django'))`);
    for (const definition of definitions) await tx.execute(sql.raw(definition));
  });
}

/** Attaching a trigger makes Django's writes wait, so it is done once, and to one table at a time. */
export async function followRevocations(db: Database, sources: Source[]): Promise<void> {
  for (const { relation } of sources) {
    for (const [event, referencing] of Object.entries(triggers)) {
      const name = `ambit_django_${event}`;
      const existing = await db.execute(sql`select 1 from pg_trigger
        where tgname = ${name} and tgrelid = format('%I.%I', ${relation.schema}::text, ${relation.name}::text)::regclass`);
      if (existing.length > 0) continue;
      await db.execute(sql`create or replace trigger ${sql.identifier(name)} after ${sql.raw(event)} on ${tableOf(relation)}
        ${sql.raw(referencing)} execute function ambit.follow_django()`);
    }
  }
}

/** Removes the triggers from Django's tables, and returns those tables. The copied grants stay. */
export async function stopFollowingRevocations(db: Database): Promise<string[]> {
  const followed = await db.execute<{ name: string }>(sql`select distinct tgrelid::regclass::text as name
    from pg_trigger where tgfoid = to_regproc('ambit.follow_django') order by 1`);
  if (followed.length > 0) await db.execute(sql`drop function ambit.follow_django cascade`);
  return followed.map(({ name }) => name);
}
