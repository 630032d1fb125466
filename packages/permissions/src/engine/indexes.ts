import { is } from 'drizzle-orm';
import { PgColumn } from 'drizzle-orm/pg-core';
import { findsRows, type Link, leavesOf, type Relation, type Term } from '../policy/index.ts';
import type { IndexNeed } from './missing-indexes.ts';
import type { Settings } from './settings.ts';

type IndexColumns = readonly PgColumn[];

/** The indexes that the rules search by. */
export function policyIndexes({ declared, users }: Settings): IndexNeed[] {
  const searched = declared.relations.filter(({ isAfter }) => !isAfter);
  const needs = searched.flatMap((relation) =>
    leavesOf(relation.term).flatMap(({ leaf }) =>
      searchedBy(relation, leaf).map(
        (columns): IndexNeed => ({ use: 'find', columns, by: `${relation.type.name}.${relation.name}` }),
      ),
    ),
  );
  if (is(users.superuser, PgColumn)) needs.push({ use: 'find', columns: [users.superuser], by: 'whoCan' });
  return needs;
}

/** Lists go from the actor to rows, and checks from a row to the actor, so a join table is searched from both ends. */
function searchedBy({ type }: Relation, leaf: Term): IndexColumns[] {
  const ofLink = ({ to, join }: Link): IndexColumns[] =>
    join ? [to, join.on.map(([own]) => own), join.on.map(([, joined]) => joined)] : [to];
  switch (leaf.kind) {
    case 'holder':
      return ofLink(leaf.link);
    case 'via':
      return [...ofLink(leaf.link), leaf.relation.type.key];
    case 'stored':
      return [type.key];
    case 'compare':
      return findsRows(leaf.comparison) ? [leaf.columns] : [];
    default:
      return [];
  }
}
