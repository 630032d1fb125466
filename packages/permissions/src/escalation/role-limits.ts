import type { PgTable } from 'drizzle-orm/pg-core';
import type { CompileContext, Session, Settings, SqlRow } from '../engine/index.ts';
import { eachUser, follow, isOfTenantRole, scanGrants } from '../engine/index.ts';
import type { RowType, Term, TermOf } from '../policy/index.ts';
import { AmbitError, hasRows, inputsOfLeaf, leavesOf, requestedBy } from '../policy/index.ts';
import { encodeKey, keyInArray, keyInQuery, sameKey, USER } from '../schema/index.ts';
import type { SqlText } from '../sql/index.ts';
import { and, joinText, literal, select, sqlText, TRUE, unionAll } from '../sql/index.ts';
import { differs } from './change/authorship.ts';
import type { ChangeSet, RowChange } from './change/change.ts';
import type { Image } from './change/images.ts';
import { imageJson } from './change/images.ts';
import { netChanges } from './change/net-change.ts';
import type { WorldName } from './change/worlds.ts';
import { Worlds } from './change/worlds.ts';
import { withoutConditions } from './effect/without-conditions.ts';
import type { GateContext } from './gate-context.ts';
import { loadGateContext } from './gate-context.ts';
import { FROM_NOW_ON } from './time/clock.ts';
import { outlookOver } from './time/outlook.ts';

// "An organization keeps at least one owner" is a business rule, and no part of the gate. It lives here because it
// needs what the gate is told: every change to a grant, a column or a join row, by whichever route.

export function hasRoleLimits({ declared }: Settings): boolean {
  return [...declared.types.values()].some(({ limits }) => limits.length > 0);
}

/** Throws if a change that has been made in this transaction took a row below a limit on its roles. It binds everybody. */
export async function requireRoleLimits(session: Session, steps: ChangeSet): Promise<void> {
  const { declared } = session.settings;
  if (!hasRoleLimits(session.settings)) return;
  const change = { ...steps, rows: netChanges(session, steps.rows ?? []) };
  let gate: GateContext | undefined;
  for (const type of [...declared.types.values()].filter(hasRows)) {
    for (const limit of type.limits) {
      const ways = leavesOf(declared.relation(type, limit.role).term).map(({ leaf }) => leaf);
      const [keys, joinRows] = [
        keysNamed(session, change, type, ways),
        joinRowsChanged(session, change, ways),
      ];
      if (keys.length === 0 && joinRows.length === 0) continue;
      gate ??= await loadGateContext(session, change);
      const locked = await lockRowsAffected(gate, type, keys, joinRows);
      if (await fallsShort(gate, type, locked, ways, limit.min))
        throw new AmbitError('PRECONDITION_FAILED', limit.message);
    }
  }
}

type Holder = TermOf<'holder'>;
type JoinRows = [holder: Holder, images: string[]];

const isHolder = (way: Term): way is Holder => way.kind === 'holder';

function changedUnder(session: Session, rows: readonly RowChange[], table: PgTable, holder: Holder): Image[] {
  const read = inputsOfLeaf(holder).filter(({ column }) => column.table === table);
  return rows.flatMap((row) =>
    row.table === table && row.before && read.some(({ column }) => differs(session, row, column))
      ? row.before
      : [],
  );
}

/** The rows that lost a grant of the role, or whose own holder column changed. */
function keysNamed(
  session: Session,
  { rows = [], grants = [] }: ChangeSet,
  type: RowType,
  ways: readonly Term[],
): string[] {
  const permissions = ways.flatMap((way) => (way.kind === 'stored' ? way.permissions : []));
  const byGrant = grants.flatMap(({ before }) =>
    before?.target_type === type.name && permissions.includes(before.permission)
      ? (before.target_id ?? [])
      : [],
  );
  const byColumn = ways.filter(isHolder).flatMap((holder) => changedUnder(session, rows, type.table, holder));
  return [...byGrant, ...byColumn.flatMap(({ keys }) => keys[type.name] ?? [])];
}

function joinRowsChanged(session: Session, { rows = [] }: ChangeSet, ways: readonly Term[]): JoinRows[] {
  return ways.filter(isHolder).flatMap((holder): JoinRows[] => {
    const table = holder.link.join?.table;
    const images = table ? changedUnder(session, rows, table, holder) : [];
    return images.length > 0 ? [[holder, images.map(imageJson)]] : [];
  });
}

/** Writers to one row's roles take turns until they commit, so each counts what all before it have left. */
async function lockRowsAffected(
  gate: GateContext,
  type: RowType,
  keys: readonly string[],
  joinRows: readonly JoinRows[],
): Promise<string[]> {
  const worlds = new Worlds(gate);
  const { statement } = worlds;
  const affected = worlds.query('after', ([context]) =>
    unionAll([
      sqlText`select unnest(${statement.array(keys)}::text[])`,
      ...joinRows.map(([{ link }, images]) => {
        const [joined, { from, row }] = [statement.alias(), statement.scan(type.table)];
        const given = worlds.rowsFrom(link.join?.table ?? type.table, images, statement.alias());
        const { on } = follow(context, withoutConditions(link), row, statement.row(joined));
        return sqlText`select ${encodeKey(type, type.key.map(row))} from (${given}) ${joined}, ${from} where ${on}`;
      }),
    ]),
  );
  const [found] = await worlds.rows<{ keys: string[] }>(
    sqlText`select to_json(keys) as keys,
        ambit.take_locks(array(select hashtextextended(${literal(`roles of ${type.name} `)} || key, 0) from unnest(keys) key))::text
      from (select array(select distinct * from (${affected}) affected)) found (keys)`,
  );
  return found?.keys ?? [];
}

/** A row that was short already may stay so, and one that has been deleted needs nobody. */
async function fallsShort(
  gate: GateContext,
  type: RowType,
  keys: readonly string[],
  ways: readonly Term[],
  min: number,
): Promise<boolean> {
  const worlds = new Worlds(gate);
  const { statement } = worlds;
  const outer = statement.scan(type.table);
  const key = type.key.map(outer.row);
  const count = (world: WorldName): SqlText =>
    worlds.query(world, ([context]) => {
      const { from, row } = statement.scan(type.table);
      return sqlText`select ${countNamed(gate, context, type, ways, row)} from ${from} where ${sameKey(type, type.key.map(row), key)}`;
    });
  const found = await worlds.rows(
    sqlText`select from ${outer.from} where ${keyInArray(type, key, statement.array(keys))}
      and (${count('after')}) < least(${min}, coalesce((${count('before')}), 0)) limit 1`,
  );
  return found.length > 0;
}

/** SQL for how many active people are named to a role on a row, with no end. A role defined at run time could be emptied, and does not count. */
function countNamed(
  gate: GateContext,
  author: CompileContext,
  type: RowType,
  ways: readonly Term[],
  row: SqlRow,
): SqlText {
  const { statement, users } = author;
  const people = statement.scan(users.table);
  const person = eachUser(statement, users, people.row);
  // Whatever a join row asks of the request, its person can make one that fits.
  const outlook = outlookOver(gate, FROM_NOW_ON, 'for good', (leaf) =>
    requestedBy(leaf) ? TRUE : undefined,
  );
  const context = { ...author, person, outlook };
  const named = ways.flatMap((way) => {
    if (way.kind === 'holder') {
      const { from, on, to } = follow(context, way.link, row);
      return select(encodeKey({ key: [users.key] }, to), joinText([sqlText`(select) once`, ...from]), on);
    }
    if (way.kind !== 'stored') return [];
    const { from, grant, confers } = scanGrants(context, way);
    return sqlText`select ${grant}.subject_id from ${from} where ${confers} and not ${isOfTenantRole(grant)} and ${grant}.subject_type = '${USER}'
      and ${grant}.subject_permission = '' and ${grant}.target_id = ${encodeKey(type, type.key.map(row))}`;
  });
  const isNamed = keyInQuery(
    { key: [users.key] },
    [people.row(users.key)],
    sqlText`select * from (${unionAll(named)}) named`,
  );
  return sqlText`(select count(*) from ${people.from} where ${and(isNamed, person.flag('active'))})`;
}
