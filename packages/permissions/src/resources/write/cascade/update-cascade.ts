import { sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sessionOf } from '../../../engine/index.ts';
import type { RowChange } from '../../../escalation/index.ts';
import { AmbitError, type RowId } from '../../../policy/index.ts';
import { columnName, tableName } from '../../../schema/index.ts';
import { bounds } from '../../bounds.ts';
import type { Model } from '../../model/model.ts';
import { isUnboundSuperuser, namedRule, ruleInputs, superusersOnly } from '../../model/needs.ts';
import { inTurn } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { causeOfCascade } from '../causes.ts';
import type { Unit } from '../unit.ts';
import { type Edit, type Updated, updateColumns } from '../update-columns.ts';
import { childrenOf, type Locations, selectLocation } from './cascade.ts';
import { canonicalNames, keysInto } from './foreign-keys.ts';
import { noteRewritten } from './rewritten-rows.ts';

/** Rows whose columns an update changes, in one table. */
interface Wave {
  table: string;
  locations: Locations;
  columns: readonly string[];
}

/** Updates rows, and reports for the escalation gate the other rows that `ON UPDATE` changed with them. */
export async function updateWithCascade(
  unit: Unit,
  model: Model,
  edits: readonly [Edit, ...Edit[]],
): Promise<{ updated: Updated[]; carried: RowChange[] }> {
  const { access } = unit;
  const [first, ...rest] = edits;
  const columns = cascadingColumns(unit, model, first.chosen);
  if (columns.length === 0) return { updated: await updateColumns(access, model, edits), carried: [] };
  if (isUnboundSuperuser(access)) {
    // The gate lets a superuser through, so it is told nothing; and the statement makes sure that they still are one.
    const needs = [...first.needs, superusersOnly];
    return { updated: await updateColumns(access, model, [{ ...first, needs }, ...rest]), carried: [] };
  }
  const report = await noteBeforeUpdate(
    unit,
    model,
    edits.map(({ id }) => id),
    columns,
  );
  return { updated: await updateColumns(access, model, edits), carried: await report() };
}

/** Those of the chosen fields' columns that foreign keys carry into columns that rules read. */
function cascadingColumns({ access }: Unit, model: Model, chosen: readonly string[]): PgColumn[] {
  return model.columns
    .filter(({ name, config }) => chosen.includes(name) && !namedRule(config.write, 'update'))
    .map(({ column }) => column)
    .filter((column) => ruleInputs(access).followers(column).length > 0);
}

/** Notes the other rows that an update of these columns will change, and gives a function that says how afterwards. */
async function noteBeforeUpdate(
  unit: Unit,
  model: Model,
  ids: readonly RowId[],
  columns: readonly PgColumn[],
): Promise<() => Promise<RowChange[]>> {
  const { db } = sessionOf(unit.access);
  const waves = await followUpdate(new Query(unit.access), model, ids, columns);
  const followers = columns.flatMap(ruleInputs(unit.access).followers);
  const tables = new Set<PgTable>(followers.map(({ table }) => table));
  const canonicalName = await canonicalNames(db, [...tables]);

  const reads = await inTurn(tables, (table) => {
    const locations = new Map<string, string>();
    const columnsAt = new Map<string, PgColumn[]>();
    for (const wave of waves.filter((each) => each.table === canonicalName(table))) {
      const set = followers.filter(
        (each) => each.table === table && wave.columns.includes(columnName(db, each)),
      );
      for (const [location, root] of wave.locations) {
        locations.set(location, root);
        columnsAt.set(location, [...(columnsAt.get(location) ?? []), ...set]);
      }
    }
    return noteRewritten(unit, { table, locations, columnsAt }, () => causeOfCascade);
  });
  return async () => (await inTurn(reads, (read) => read())).flat();
}

async function followUpdate(
  query: Query,
  model: Model,
  ids: readonly RowId[],
  changed: readonly PgColumn[],
): Promise<Wave[]> {
  const [source, selection] = [query.source(model), new Selection()];
  const [location, key] = [
    selectLocation(selection, source.name),
    selection.plain<string>(source.keyText(model.type.key)),
  ];
  const roots = await query.rows(selection, sql`from ${source.from} where ${source.is(...ids)}`);
  const waves: Wave[] = [
    {
      table: tableName(model.type.table),
      locations: new Map(roots.map((cells) => [location(cells), key(cells)])),
      columns: changed.map((column) => columnName(query.db, column)),
    },
  ];
  const seen = new Set<string>();
  for (const parent of waves) {
    for (const foreignKey of await keysInto(query.db, parent.table, 'update')) {
      const isReached = foreignKey.columns.some(([, theirs]) => parent.columns.includes(theirs));
      if (!foreignKey.followsUpdates || !isReached) continue;
      const columns = foreignKey.columns.map(([own]) => own);
      const children = await childrenOf(query, { ...foreignKey, into: parent.table }, parent.locations, {
        lock: true,
      });
      const locations = new Map([...children].filter(([each]) => !seen.has(`${each} ${columns}`)));
      for (const each of locations.keys()) seen.add(`${each} ${columns}`);
      if (seen.size > bounds.cascadeRows) throw tooManyCarried();
      if (locations.size > 0) waves.push({ table: foreignKey.table, locations, columns });
    }
  }
  return waves.slice(1);
}

function tooManyCarried(): AmbitError {
  const message = `This would change more than ${bounds.cascadeRows} other rows, which only a superuser may do.`;
  return new AmbitError('PRECONDITION_FAILED', message);
}
