import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../engine/access.ts';
import type { Row } from '../../engine/compile/statement.ts';
import { scanGrants } from '../../engine/compile/stored.ts';
import { Question } from '../../engine/question.ts';
import { actorHas } from '../../grants/authority.ts';
import { type Use, usesIn } from '../../policy/gains.ts';
import type { ObjectType } from '../../policy/object-type.ts';
import type { Stored, TermOf } from '../../policy/terms.ts';
import { columnName } from '../../schema/database.ts';
import { encodeKey, keyIs, sameKey } from '../../schema/key-sql.ts';
import { and, exists, FALSE, literal, negate, or } from '../../schema/sql-text.ts';
import type { Model } from '../model/model.ts';
import { shareAction } from '../model/needs.ts';
import type { Query } from '../read/query.ts';
import { type Cascade, isAmong, refersTo } from './cascade.ts';
import type { Spelling } from './foreign-keys.ts';

/** The rows of one type on which a delete would change who has access. */
interface Lifted {
  type: ObjectType;
  where(alias: string, row: Row): string;
}

interface Scene {
  question: Question;
  cascade: Cascade;
  spelt: Spelling;
}

/**
 * SQL for whether the actor may lift every deny that a delete would. A denied group frees its members when
 * it goes, and a join row that denies frees its person; each takes what doing so by hand does: `share`, for good.
 */
export async function mayLiftAll(
  models: ReadonlyMap<string, Model>,
  query: Query,
  cascade: Cascade,
  spelt: Spelling,
): Promise<SQL> {
  const session = sessionOf(query.access);
  if (usesIn(session.settings.declared).every(({ helps }) => helps)) return sql`true`;
  const question = await Question.ask(session, { live: true });
  const { statement, standing } = question;
  const denies = usesIn(standing.program).filter(({ helps }) => !helps);
  const scene: Scene = { question, cascade, spelt };

  const refused = denies
    .flatMap((use) => liftedBy(scene, use))
    .map(({ type, where }) => {
      const { from, alias, row } = statement.scan(type.table);
      const lifted = where(alias, row);
      if (lifted === FALSE) return FALSE;
      const model = models.get(type.name);
      const shares = actorHas(question, type, model ? shareAction(model) : 'share', {
        row,
        until: 'forever',
      });
      return exists(from, and(lifted, negate(shares)));
    });
  return statement.condition(negate(or(...refused)));
}

function liftedBy(scene: Scene, { type, leaf }: Use): Lifted[] {
  if (leaf.kind === 'stored') return deniedGroups(scene, leaf);
  if (leaf.kind === 'via' || leaf.kind === 'holder') return rowsUnlinked(scene, type, leaf);
  if (leaf.kind !== 'on') return [];
  const fixed = leaf.relation.type;
  const key = scene.question.statement.text(leaf.key);
  const where: Lifted['where'] = (alias, row) =>
    and(goes(scene, fixed.table, alias), keyIs(fixed, fixed.key.map(row), key));
  return [{ type: fixed, where }];
}

function deniedGroups(scene: Scene, stored: Stored): Lifted[] {
  return stored.groups.map(({ type, id }) => ({
    type,
    where(alias, row) {
      const { from, grant, confers } = scanGrants(scene.question.readings[0], stored);
      const subject = `${literal(`${id}:`)} || ${encodeKey(type, type.key.map(row))}`;
      return and(goes(scene, type.table, alias), exists(from, and(confers, `${grant}.subject = ${subject}`)));
    },
  }));
}

/** Rows that stay, and lose a link that counts against someone who stays too. */
function rowsUnlinked(scene: Scene, type: ObjectType, leaf: TermOf<'via' | 'holder'>): Lifted[] {
  const { join, to } = leaf.link;
  if (!join) return [];
  const { statement, session } = scene.question;
  const { users } = session.settings;
  const target = leaf.kind === 'via' ? leaf.relation.type : { table: users.table, key: [users.key] };
  const [joined, far] = [statement.scan(join.table), statement.scan(target.table)];
  const targetGoes = exists(
    far.from,
    and(goes(scene, target.table, far.alias), sameKey(target, target.key.map(far.row), to.map(joined.row))),
  );
  const cut = isCut(scene, join.table, joined.alias, [...to, ...join.on.map(([, column]) => column)]);
  const frees = leaf.kind === 'via' ? or(cut, targetGoes) : and(cut, negate(targetGoes));
  const where: Lifted['where'] = (alias, row) =>
    and(
      exists(joined.from, and(frees, ...join.on.map(([own, other]) => `${joined.row(other)} = ${row(own)}`))),
      negate(goes(scene, type.table, alias)),
    );
  return [{ type, where }];
}

function goes({ question, cascade, spelt }: Scene, table: PgTable | null, alias: string): string {
  const places = table && cascade.deleted.get(spelt(table));
  return places ? question.statement.embed(isAmong(sql.raw(alias), places)) : FALSE;
}

/** Whether the cascade takes a join row, or clears one of its ends. One that is asked for has its own resource's rule. */
function isCut(scene: Scene, table: PgTable, alias: string, ends: readonly PgColumn[]): string {
  const { question, cascade, spelt } = scene;
  const { statement, session } = question;
  const names = ends.map((column) => columnName(session.db, column));
  const cleared = cascade.others
    .filter((key) => key.table === spelt(table) && key.onDelete === 'clear')
    .filter(({ columns }) => columns.some(([own]) => names.includes(own)))
    .map((key) => statement.embed(refersTo(sql.raw(alias), key, key.into, cascade.deleted.get(key.into))));
  const asked = statement.embed(isAmong(sql.raw(alias), cascade.root));
  return and(or(goes(scene, table, alias), ...cleared), negate(asked));
}
