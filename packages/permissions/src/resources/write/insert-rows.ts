import { type SQL, sql } from 'drizzle-orm';
import { type Access, mayNot } from '../../engine/index.ts';
import { type Image, sourcesOf } from '../../escalation/index.ts';
import { columnName, ownName } from '../../schema/index.ts';
import { isTemporal } from '../columns/column-type.ts';
import { storable } from '../columns/wire.ts';
import { mayNotSet, refuseIfAny } from '../input-errors.ts';
import type { Values } from '../model/declaration.ts';
import { defaultsOf, type Field, isComputed, plainDefault } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { meets, ruleInputs } from '../model/needs.ts';
import { commas } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { selectCan, selectDenials } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';
import { eachRow, NeedsOneAtATime } from './each-row.ts';
import { selectRowImage } from './gate-report.ts';
import { type Setting, selectReferenceProblems } from './input/reference-problems.ts';
import { stampValue } from './stamps.ts';
import { type StoredRow, selectStored } from './stored-rows.ts';

export interface NewRow {
  /** What a refusal calls it, since it has no key yet. */
  id: string;
  /** The caller's values. */
  sent: Values;
  /** Those, and the server's. */
  values: Values;
  /** What each field requires, besides `create`. */
  needs: ReadonlyMap<Field, string[]>;
}

export interface Inserted {
  stored: StoredRow;
  after: Image;
  baseline: Image;
}

/** The statement that inserts the rows also judges them, after their defaults. A refusal rolls it back. */
export async function insertRows<Row extends NewRow>(
  access: Access,
  model: Model,
  rows: readonly Row[],
): Promise<(Row & Inserted)[]> {
  const query = new Query(access, { live: true });
  const [proposed, baseline] = [query.source(model), query.source(model)];
  const selection = new Selection();
  const allowed = selection.test(await proposed.allows('create'));
  const denials = await selectDenials(selection, proposed, ['create']);
  const needed = new Set(rows.flatMap(({ needs }) => [...needs.values()].flat()));
  const can = await selectCan(selection, baseline, [...needed]);
  const [imageAfter, imageOfBaseline] = [
    selectRowImage(selection, proposed),
    selectRowImage(selection, baseline),
  ];
  const problems = await selectReferenceProblems(selection, proposed, rows.map(settingOf));
  const stored = selectStored(selection, proposed);

  const values = rows.map((row) => storable(model.columns, { ...defaultsOf(model.columns), ...row.values }));
  const insert = query.db.insert(model.type.table);
  const keepsIdentity = model.columns.some(
    (field) => field.key && isComputed(field) && values.some((row) => row[field.name] !== undefined),
  );
  const statement = (keepsIdentity ? insert.overridingSystemValue() : insert).values(values).getSQL();
  // Postgres inserts, and returns, a list of values in its order.
  const [inserted, place] = [query.alias(), sql.raw(ownName('place'))];
  const found = await query.rows(
    selection,
    sql`from (select *, row_number() over () - 1 as ${place} from ${inserted}) ${proposed.name},
      lateral (select ${withoutGuarded(proposed, rows, sql`${proposed.name}.${place}`)}) ${baseline.name}`,
    sql`with ${inserted} as (${statement} returning *)`,
  );
  // A trigger has dropped some row, and nothing says which.
  if (rows.length > 1 && found.length !== rows.length) throw new NeedsOneAtATime();

  const judged = rows.map((row, index) => ({ id: row.id, row, cells: found[index] }));
  return eachRow(judged, ({ row, cells }) => {
    if (!cells || !allowed(cells))
      throw mayNot(access.actor, model.type, 'create', cells && denials(cells).get('create'));
    const denied = [...row.needs]
      .filter(([, actions]) => !meets(actions, can(cells)))
      .map(([{ name }]) => name);
    const named = denied.filter((name) => Object.hasOwn(row.sent, name));
    if (named.length > 0) throw mayNotSet(access, named);
    if (denied.length > 0) throw mayNot(access.actor, model.type, 'share');
    refuseIfAny('BAD_REQUEST', problems(cells, settingOf(row)));
    return { ...row, stored: stored(cells), after: imageAfter(cells), baseline: imageOfBaseline(cells) };
  });
}

function settingOf({ sent }: NewRow): Setting {
  const chosen = Object.keys(sent);
  return { chosen, changed: chosen };
}

/**
 * The proposed row as it would be had the guarded fields not been sent. Their rules are judged on this,
 * so that naming oneself the owner cannot be what allows one to name the owner.
 */
function withoutGuarded(proposed: Source, rows: readonly NewRow[], place: SQL): SQL {
  const { access, db } = proposed.query;
  const { all, mereParents } = ruleInputs(access);
  const columns = proposed.model.columns.map((field) => {
    const { column, config } = field;
    const value = proposed.column(column);
    if (!all.has(column) || mereParents.has(column)) return value;
    const sources = proposed.model.columns.filter((each) => sourcesOf(column).includes(each.column));
    const guarded = rows.flatMap(({ sent, needs }, index) =>
      sources.some((source) => needs.has(source) && Object.hasOwn(sent, source.name)) ? index : [],
    );
    if (guarded.length === 0) return value;
    const usual = config.stamp ? stampValue(access, field) : plainDefault(field);
    const replacement = usual === null || isTemporal(field) ? usual : sql.param(usual, column);
    return sql`case when ${place} not in (${sql.raw(guarded.join())}) then ${value} else ${replacement} end
      as ${sql.identifier(columnName(db, column))}`;
  });
  return commas(columns);
}
