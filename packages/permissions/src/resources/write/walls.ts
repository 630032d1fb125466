import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import { sessionOf, tenantsOf } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import type { StoredChange } from '../history/record.ts';
import { badInput } from '../input-errors.ts';
import type { Values } from '../model/declaration.ts';
import type { Model, Reference } from '../model/model.ts';
import { isLink } from '../model/model.ts';
import { insideWalls, tenantFields } from '../model/tenancy.ts';
import { allOf, commas } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { eachRow } from './each-row.ts';
import type { Draft } from './input/resolve.ts';
import { notAChoice } from './input/resolve.ts';

// A tenant's walls bind superusers too: no row changes its tenant, and none refers to another tenant's.

/** Notes the tenants of the rows that an update may move, and gives a function that refuses those that changed. */
export async function noteTenants(
  access: Access,
  model: Model,
  edits: readonly Draft[],
): Promise<() => Promise<unknown>> {
  const fields = tenantFields(model).map(({ name }) => name);
  const moving = edits.filter(({ values }) => fields.some((name) => values[name] !== undefined));
  const read = (): Promise<Map<string, string>> =>
    tenantsOf(
      sessionOf(access),
      model.type,
      moving.map(({ id }) => id),
    );
  const before = await read();
  return async () => {
    const after = await read();
    return eachRow(moving, ({ id }) => {
      const was = before.get(String(id));
      if (was !== undefined && was !== after.get(String(id))) throw badInput(fields[0] ?? '', notAChoice);
    });
  };
}

/** What a write did to one row. The values are in their wire form. */
export interface Rewired {
  id: RowId;
  before: Values;
  after: Values;
  links: readonly StoredChange[];
}

/** Refuses the rows whose changed references, or new links, lead out of their tenant. */
export async function refuseCrossings(access: Access, model: Model, rows: readonly Rewired[]): Promise<void> {
  for (const reference of insideWalls(model)) {
    const { name } = reference;
    const addedTo = ({ links }: Rewired): string[] =>
      links.flatMap(({ field, target, from }) => (field === name && from === null ? (target ?? []) : []));
    const isSet = (row: Rewired): boolean =>
      isLink(reference)
        ? addedTo(row).length > 0
        : (row.after[name] ?? null) !== null && row.after[name] !== row.before[name];
    const setting = rows.filter(isSet);
    if (setting.length === 0 || tenantFields(model).includes(reference.own)) continue;
    const crossing = await crossingRows(
      access,
      model,
      reference,
      setting.map(({ id }) => id),
      setting.flatMap(addedTo),
    );
    await eachRow(setting, ({ id }) => {
      if (crossing.has(String(id))) throw badInput(name, notAChoice);
    });
  }
}

async function crossingRows(
  access: Access,
  model: Model,
  reference: Reference,
  ids: readonly RowId[],
  added: readonly string[],
): Promise<Set<string>> {
  const query = new Query(access, { live: true });
  const [row, target, selection] = [query.source(model), query.source(reference.target), new Selection()];
  const key = selection.plain<string>(row.keyText(model.type.key));
  const join = isLink(reference) ? query.table(reference.table) : undefined;
  const leadsThere = [reference, ...reference.alongWith].map(
    ({ own, theirs }) => sql`${(join ?? row).column(own.column)} = ${target.column(theirs.column)}`,
  );
  const isLinked =
    join && isLink(reference)
      ? allOf(
          sql`${join.column(reference.from)} = ${row.column(reference.parent.column)}`,
          join.hasId([reference.own.column], added),
        )
      : undefined;
  const crosses = sql`${await row.tenant()} is distinct from ${await target.tenant()}`;
  const tables = commas([row, target, ...(join ? [join] : [])].map(({ from }) => from));
  const found = await query.rows(
    selection,
    sql`from ${tables} where ${allOf(row.is(...ids), isLinked, ...leadsThere, crosses)}`,
  );
  return new Set(found.map(key));
}
