import { type Database, SetupError } from '@ambit/server/database';
import { sql } from 'drizzle-orm';
import { isText, type Relation, relationsNamed } from '../introspect/index.ts';
import { type DjangoTables, findDjangoTables, type Source, truncated } from './django-tables.ts';
import { createLedger } from './ledger.ts';
import { type Matches, matchTables, only } from './match-tables.ts';
import { type Model, readModels, tableOf } from './models.ts';

/** All that is known of a Django site, from its database alone. */
export interface Site extends Matches {
  django: DjangoTables;
  models: Model[];
  /** How many rows each source has, by the id of their permission. */
  counts: Map<Source, Map<number, number>>;
  /** The user whose permissions guardian gives to visitors, and the column that has its name. */
  anonymous: { key: string; column: string } | undefined;
}

export const ANONYMOUS_NAME = 'AnonymousUser';

/** `stated` holds the values of `--model`, each `app.model=table`. */
export async function readSite(
  db: Database,
  relations: Relation[],
  usersId: string,
  stated: string[],
): Promise<Site> {
  const django = findDjangoTables(relations, usersId);
  const models = await readModels(db, django);
  const given = stated.map((text) => parseMatch(text, models, relations));
  const counts = new Map<Source, Map<number, number>>();
  for (const source of django.sources) counts.set(source, await countRows(db, source));

  await createLedger(db);
  const stored = await db.execute<{ label: string; relation: string }>(
    sql`select * from ambit.django_models`,
  );
  const pair = (model: Model | undefined, relationId: string): [Model, Relation][] => {
    const relation = relations.find(({ id }) => id === relationId);
    return model && relation ? [[model, relation]] : [];
  };
  const matches = matchTables(relations, django, models, {
    stated: given,
    remembered: stored.flatMap(({ label, relation }) =>
      pair(
        models.find((model) => model.label === label),
        relation,
      ),
    ),
    direct: [...counts].flatMap(([{ on }, rows]) => {
      const named = models.filter(({ permissions }) => permissions.some(({ id }) => rows.has(id)));
      return typeof on === 'string' ? [] : pair(only(named), on.target);
    }),
  });
  await remember(db, matches);
  return { ...matches, django, models, counts, anonymous: await findAnonymous(db, django.users) };
}

function parseMatch(text: string, models: Model[], relations: Relation[]): [Model, Relation] {
  const [, label, table] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const [relation] = relationsNamed(relations, table ? [table] : []);
  if (!label || !relation)
    throw new SetupError(`--model takes APP.MODEL=TABLE, such as shop.order=orders, and not "${text}".`);
  const model = models.find((each) => each.label.toLowerCase() === label.toLowerCase());
  if (!model)
    throw new SetupError(
      `Django has no model "${label}". It has ${models.map((each) => each.label).join(', ')}.`,
    );
  return [model, relation];
}

async function countRows(db: Database, { relation }: Source): Promise<Map<number, number>> {
  const rows = await db.execute<{ id: number; count: number }>(
    sql`select permission_id::int as id, count(*)::int from ${tableOf(relation)} group by 1`,
  );
  return new Map(rows.map(({ id, count }) => [id, count]));
}

export function hasDefaultName({ app, name }: Model, relation: Relation): boolean {
  return relation.name === truncated(`${app}_${name}`);
}

/** So that `--model` need be said only once, and a match does not depend on evidence that may go. */
async function remember(db: Database, { tables }: Matches): Promise<void> {
  const unusual = [...tables].filter(([model, relation]) => !hasDefaultName(model, relation));
  const pairs = JSON.stringify(Object.fromEntries(unusual.map(([{ label }, { id }]) => [label, id])));
  await db.transaction(async (tx) => {
    await tx.execute(sql`lock table ambit.django_models`);
    await tx.execute(sql`delete from ambit.django_models`);
    await tx.execute(sql`insert into ambit.django_models select * from json_each_text(${pairs}::text::json)`);
  });
}

/** Where guardian makes no such user, a person could take the name. Guardian's own has no usable password. */
async function findAnonymous(db: Database, users: Relation): Promise<Site['anonymous']> {
  const key = only(users.primaryKey?.columns ?? []);
  const has = (name: string): boolean =>
    users.columns.some((column) => column.name === name && isText(column.type));
  if (!key || !has('password')) return undefined;
  for (const column of [key, ...users.uniques.flatMap(({ columns }) => only(columns) ?? [])].filter(has)) {
    const [found] = await db.execute<{ key: string }>(sql`
      select ${sql.identifier(key)}::text as key from ${tableOf(users)}
      where ${sql.identifier(column)} = ${ANONYMOUS_NAME} and (password = '' or starts_with(password, '!'))`);
    if (found) return { key: found.key, column };
  }
  return undefined;
}
