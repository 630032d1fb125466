import type { Session } from '../engine/index.ts';
import { forbidden, isOneOfIds, notFound, Question, refusalOn } from '../engine/index.ts';
import { inWords, keyOfId, type ObjectType, type RowId } from '../policy/index.ts';
import { encodeKey, queryRows } from '../schema/index.ts';
import { and, type SqlText, sqlText } from '../sql/index.ts';
import { actorHas, sharing } from './authority.ts';

interface Targets {
  type: ObjectType;
  /** Null for the whole type. */
  ids: readonly RowId[] | null;
}

/**
 * Asks whether the actor may share the targets, and changes their grants, in one statement, so that the answer is
 * as fresh as the change. `change` gets the name of a table of their keys, and returns one JSON value a row.
 */
export async function asSharer<Changed>(
  question: Question,
  { type, ids }: Targets,
  change: (targets: SqlText) => SqlText,
): Promise<Changed[]> {
  const { statement, session } = question;
  const [judged, allowed, changed] = [statement.alias(), statement.alias(), statement.alias()];
  const { from, alias, row } = statement.scan(ids && type.table);
  const key = ids ? encodeKey(type, type.key.map(row)) : sqlText`null::text`;
  const isTarget = ids ? isOneOfIds(statement, type, type.key.map(row), ids) : sqlText`true`;
  const has = (action: string): SqlText => actorHas(question, type, action, { row: ids ? row : undefined });
  const [seeing = 'share'] = sharing(type);
  const judge = (): SqlText =>
    sqlText`select ${key}, ${has('share')} from ${from} where ${and(isTarget, has(seeing))}`;
  // The lock keeps a row from being deleted, unnoticed by its trigger, before its new grant is committed.
  const lock = ids
    ? sqlText`select ${key} from ${from}
      where ${isTarget} and ${key} in (select key from ${judged} where shares) for key share of ${alias}`
    : sqlText`select key from ${judged} where shares`;

  const [outcome] = await queryRows<{ seen: number; shared: number; locked: number; changes: Changed[] }>(
    session.db,
    statement.toSql(
      sqlText`with ${judged} (key, shares) as materialized (${statement.enclosed(judge)}),
        ${allowed} (key) as materialized (${lock}),
        ${changed} (change) as (${change(allowed)})
      select count(*)::int as seen, (count(*) filter (where shares))::int as shared,
        (select count(*)::int from ${allowed}) as locked, array_to_json(array(select change from ${changed})) as changes
      from ${judged}`,
    ),
  );
  const expected = ids ? new Set(ids.map((id) => keyOfId(type, id))).size : 1;
  if (outcome?.locked === expected) return outcome.changes;
  if (!ids) throw forbidden(session.actor, `You may not share all of ${inWords(type.name)}.`);
  const lacksShare = outcome?.seen === expected && outcome.shared < expected;
  throw lacksShare ? await refusalOn(session, type, 'share', ids[0]) : notFound(session.actor, type);
}

/** Refuses unless the actor may share the targets, and keeps those from being deleted. */
export async function lockAsSharer(session: Session, targets: Targets): Promise<void> {
  await asSharer(
    await Question.ask(session, { live: true }),
    targets,
    () => sqlText`select null::json where false`,
  );
}
