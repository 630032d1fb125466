import { is, SQL, sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import type { RowChange } from '../../escalation/index.ts';
import type { RowId } from '../../policy/index.ts';
import { storable } from '../columns/wire.ts';
import { mayNotSet, refuseIfAny } from '../input-errors.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { fieldNeeds, ruleInputs } from '../model/needs.ts';
import { allOf } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';
import { causesOfUpdate } from './causes.ts';
import { eachRow } from './each-row.ts';
import { selectRowImage } from './gate-report.ts';
import { groupsOf } from './groups.ts';
import { selectReferenceProblems } from './input/reference-problems.ts';
import type { Draft } from './input/resolve.ts';
import { requireAll, type StoredRow, selectStored } from './stored-rows.ts';

/** A row's new values, by the caller and by the server. */
export interface Edit extends Draft {
  /** The spellings from which the new values get their digits: as sent, or else as stored. */
  wire: Values;
  /** The fields that the caller chose. */
  chosen: readonly string[];
  /** All that the write requires, besides `view`. */
  needs: readonly string[];
  /** What the changes to its links require, which their own statements judge. */
  linkNeeds?: readonly string[];
}

export interface Updated {
  id: RowId;
  old: StoredRow;
  written: StoredRow;
  change: RowChange;
}

/** One statement updates the rows and judges them. The edits set the same fields, if not to the same values. */
export async function updateColumns(
  access: Access,
  model: Model,
  edits: readonly [Edit, ...Edit[]],
): Promise<Updated[]> {
  const [{ chosen, needs, values }] = edits;
  const ids = edits.map(({ id }) => id);
  const query = new Query(access, { live: true });
  const [table, written, old] = [query.unaliased(model), query.source(model), query.source(model)];
  const selection = new Selection();
  const setting = { chosen, changed: Object.keys(values) };
  const problems = await selectReferenceProblems(selection, written, [setting]);
  const fields = model.columns.filter(({ name }) => chosen.includes(name));
  // Moving a join row is judged where it arrives as well as where it was.
  const moved = fields.filter(({ column }) => ruleInputs(access).joins.has(column));
  const mayMove = selection.test(
    await written.allows(...moved.flatMap((field) => fieldNeeds(access, model, field, 'update') ?? [])),
  );
  const [readOld, readWritten] = [selectStored(selection, old), selectStored(selection, written)];
  const [imageBefore, imageAfter] = [selectRowImage(selection, old), selectRowImage(selection, written)];

  const statement = query.db
    .update(model.type.table)
    .set(assignments(table, edits))
    .where(allOf(table.is(...ids), await table.allows('view', ...needs)))
    .getSQL();
  // A hook or a trigger may change a key, and one row alone needs none to be matched by.
  const keys = ids.length > 1 ? model.type.key : [];
  const isSameRow = allOf(
    old.is(...ids),
    ...keys.map((key) => sql`${old.column(key)} = ${written.column(key)}`),
  );
  const found = await query.rows(
    selection,
    sql`from ${written.name}, ${old.from} where ${isSameRow}`,
    sql`with ${written.name} as (${statement} returning *)`,
  );
  const rows = found.map((cells) => ({ id: readOld(cells).id, cells }));
  return eachRow(await requireAll(access, model, ids, needs, rows), ({ id, cells }) => {
    if (!mayMove(cells))
      throw mayNotSet(
        access,
        moved.map(({ name }) => name),
      );
    refuseIfAny('BAD_REQUEST', problems(cells, setting));
    const [before, after] = [imageBefore(cells), imageAfter(cells)];
    const causes = causesOfUpdate(access, model, id, fields, after);
    const change = { table: model.type.table, before, after, causes, requestedId: String(id) };
    return { id, old: readOld(cells), written: readWritten(cells), change };
  });
}

/** A field that the rows do not all get the same value for is set by a `case` over their keys. */
function assignments(table: Source, edits: readonly Edit[]): Values {
  const { columns } = table.model;
  const entries = columns.flatMap(({ name, column }) => {
    const groups = groupsOf(edits, ({ values }) => values[name]).map(([value, alike]) => ({
      value: storable(columns, { [name]: value })[name],
      ids: alike.map(({ id }) => id),
    }));
    if (groups.length === 1)
      return groups.flatMap(({ value }) => (value === undefined ? [] : [[name, value]]));
    const cases = groups
      .filter(({ value }) => value !== undefined)
      .map(
        ({ value, ids }) =>
          sql`when ${table.is(...ids)} then ${is(value, SQL) ? value : sql.param(value, column)}`,
      );
    return [[name, sql`case ${sql.join(cases, sql` `)} else ${table.column(column)} end`]];
  });
  return Object.fromEntries(entries);
}
