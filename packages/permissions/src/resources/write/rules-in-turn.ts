import { type SQL, sql } from 'drizzle-orm';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { type Access, sessionOf } from '../../engine/index.ts';
import { leavesOf, type Relation, relationsOf, type Term } from '../../policy/index.ts';
import { buildQuery, type Database } from '../../schema/index.ts';
import type { Model } from '../model/model.ts';

/**
 * Whether writing one of a resource's rows could make the rules refuse the next, as "one vote each" would. One
 * statement judges all its rows by the table as it was, so such rows must be written one at a time.
 */
export function rulesNeedTurns(access: Access, model: Model): boolean {
  const { db, lastSnapshot } = sessionOf(access);
  const { table } = model.type;
  const references = [...model.references.values(), ...model.links.values()];
  if (references.some(({ choices: { where } }) => where && selectsFrom(db, where, table))) return true;

  const seen = new Set<string>();
  const mayTurnAgainst = (relation: Relation, helps: boolean): boolean => {
    const id = `${relation.id} ${helps}`;
    if (seen.has(id)) return false;
    seen.add(id);
    return leavesOf(relation.term, helps).some(
      ({ leaf, positive }) =>
        (leaf.kind === 'first' && relation.type.table === table) ||
        (!positive && 'link' in leaf && leaf.link.join?.table === table) ||
        ownSqlOf(leaf).some((condition) => selectsFrom(db, condition, table)) ||
        relationsOf(leaf).some((next) => mayTurnAgainst(next, positive)),
    );
  };
  return [model, ...references.map(({ target }) => target)].some(({ type }) =>
    type.actions.some((action) => mayTurnAgainst(lastSnapshot.program.relation(type, action), true)),
  );
}

function ownSqlOf(leaf: Term): SQL[] {
  const conditions = 'link' in leaf ? (leaf.link.join?.conditions ?? []) : [leaf];
  return conditions.flatMap((each) => (each.kind === 'matches' ? each.build(() => sql`null`) : []));
}

/** Whether the developer's SQL has a subquery, and names the table other than before one of its columns. */
function selectsFrom(db: Database, condition: SQL, table: PgTable): boolean {
  const text = buildQuery(db, condition).sql.toLowerCase().replaceAll('"', '');
  const [, ...afterName] = text.split(getTableConfig(table).name.toLowerCase());
  return /\bselect\b/.test(text) && afterName.some((rest) => !/^[.\w]/.test(rest));
}
