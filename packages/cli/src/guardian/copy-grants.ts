import { type Ambit, defineRole, unrestricted } from '@ambit/permissions';
import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import { addMissing } from './add-missing.ts';
import { followRevocations } from './ledger.ts';
import type { Batch, Plan } from './plan.ts';
import { removeOutdated } from './remove-outdated.ts';
import type { Site } from './site.ts';
import { grantsOf } from './source-rows.ts';

export interface Outcome {
  added: number;
  removed: number;
  /** The copied grants that there are now. */
  total: number;
  /** Those that Django still has, and that someone revoked in Ambit. */
  revokedHere: number;
  /** By model, how many of guardian's rows name a row that is gone. */
  orphans: Map<string, number>;
}

/**
 * Brings the copied grants in line with Django's tables. It takes away before it gives, in short transactions,
 * so that a run which is cut off has given nothing that Django does not, and the next one finishes it.
 */
export async function copyGrants(db: Database, ambit: Ambit, site: Site, plan: Plan): Promise<Outcome> {
  await followRevocations(db, site.django.sources);
  const queries = new Map(plan.batches.map((batch) => [batch, grantsOf(batch, site, plan)]));
  const removed = await removeOutdated(db, [...queries.values()]);
  await defineRoles(db, ambit, plan.batches);

  let added = 0;
  const orphans = new Map<string, number>();
  for (const [batch, wanted] of queries) {
    added += await addMissing(db, batch, wanted);
    const lost = batch.source.on === 'generic' ? batch.rows - (await count(db, wanted)) : 0;
    if (lost > 0) orphans.set(batch.model.label, (orphans.get(batch.model.label) ?? 0) + lost);
  }
  const copies = sql`select from ambit.django_copies`;
  const revokedHere = await count(
    db,
    sql`${copies} where not exists (select from ambit.grants where id = grant_id)`,
  );
  return { added, removed, total: (await count(db, copies)) - revokedHere, revokedHere, orphans };
}

async function count(db: Database, query: SQL): Promise<number> {
  const [row] = await db.execute<{ count: number }>(sql`select count(*)::int from (${query}) counted`);
  return row?.count ?? 0;
}

/** A role that exists stays as it is, with whatever has been added to it in Ambit. */
async function defineRoles(db: Database, ambit: Ambit, batches: Batch[]): Promise<void> {
  const { access } = unrestricted(ambit, 'whoever runs the command owns the database');
  const stored = await db.execute<{ id: string }>(sql`select type || '#' || name as id from ambit.roles`);
  const defined = new Set(stored.map(({ id }) => id));
  for (const { type, roles } of batches) {
    for (const { name, includes } of roles.filter((role) => !defined.has(`${type.name}#${role.name}`))) {
      await defineRole(access, type, { name, includes, reason: 'Copied from Django' });
      defined.add(`${type.name}#${name}`);
    }
  }
}
