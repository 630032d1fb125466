import { type SQL, sql } from 'drizzle-orm';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { type Access, sessionOf } from '../../engine/index.ts';
import { leavesOf, type Relation, relationsOf, type Term, tablesBehind } from '../../policy/index.ts';
import { arrayText, buildQuery, type Database, queryRows } from '../../schema/index.ts';
import type { Model } from '../model/model.ts';

/**
 * Where one written row could make the rules refuse the next. One statement judges all its rows by the tables as
 * they were, so such rows must be written one at a time.
 */
export interface Turns {
  /** Any row could, as under "one vote each". */
  always: boolean;
  /** A change to a column that rules read could, as when locking a folder closes those inside it. */
  forRuleInputs: boolean;
}

export async function turnsNeeded(access: Access, model: Model): Promise<Turns> {
  const { db, lastSnapshot } = sessionOf(access);
  const { table } = model.type;
  const written = [table, ...[...model.links.values()].map((link) => link.table)];
  const references = [...model.references.values(), ...model.links.values()];
  const leaves = leavesFrom(
    [model, ...references.map(({ target }) => target)].flatMap(({ type }) =>
      type.actions.map((action) => lastSnapshot.program.relation(type, action)),
    ),
  );
  const isAgainst = ({ leaf, positive, owner }: Leaf): boolean =>
    leaf.kind === 'first'
      ? owner.type.table === table
      : !positive && 'link' in leaf && written.some((each) => each === leaf.link.join?.table);
  const ownSql = [
    ...references.flatMap(({ choices }) => choices.where ?? []),
    ...leaves.flatMap(({ leaf }) => ownSqlOf(leaf)),
  ];
  return {
    always: leaves.some(isAgainst) || (await mayRead(db, ownSql, written)),
    forRuleInputs: leaves.some(({ leaf }) => tablesBehind(leaf).includes(table)),
  };
}

interface Leaf {
  leaf: Term;
  /** Whether it counts for the actor, in the action that led to it. */
  positive: boolean;
  owner: Relation;
}

function leavesFrom(actions: readonly Relation[]): Leaf[] {
  const seen = new Set<string>();
  const visit = (owner: Relation, helps: boolean): Leaf[] => {
    const id = `${owner.id} ${helps}`;
    if (seen.has(id)) return [];
    seen.add(id);
    return leavesOf(owner.term, helps).flatMap(({ leaf, positive }) => [
      { leaf, positive, owner },
      ...relationsOf(leaf).flatMap((next) => visit(next, positive)),
    ]);
  };
  return actions.flatMap((action) => visit(action, true));
}

function ownSqlOf(leaf: Term): SQL[] {
  const conditions = 'link' in leaf ? (leaf.link.join?.conditions ?? []) : [leaf];
  return conditions.flatMap((each) => (each.kind === 'matches' ? each.build(() => sql`null`) : []));
}

/** Whether the developer's SQL names one of these tables in a subquery, or a view or a function that could read any. */
async function mayRead(
  db: Database,
  conditions: readonly SQL[],
  tables: readonly PgTable[],
): Promise<boolean> {
  const texts = conditions
    .map((each) => buildQuery(db, each).sql)
    .filter((text) => /\bselect\b|[\w"]\s*\(/i.test(text));
  // A name before a dot only says whose column follows.
  const names = [...texts.join(' ').matchAll(/(?:"([^"]+)"|([\p{L}_][\p{L}\d_$]*))(\.?)/gu)].flatMap(
    ([, quoted, bare = '', dot]) => (dot ? [] : (quoted ?? bare.toLowerCase())),
  );
  if (names.length === 0) return false;
  if (tables.some((table) => names.includes(getTableConfig(table).name))) return true;
  const named = sql`any (${arrayText([...new Set(names)])}::text::name[])`;
  // The lower ids are those of Postgres's own objects.
  const found = await queryRows(
    db,
    sql`select 1 from pg_class where relname = ${named} and relkind = 'v' and oid >= 16384
      union all select 1 from pg_proc where proname = ${named} and provolatile <> 'i' and oid >= 16384`,
  );
  return found.length > 0;
}
