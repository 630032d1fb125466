import type { CompileContext, SqlRow } from '../../engine/index.ts';
import { leavesOpen } from '../../engine/index.ts';
import type { ObjectType } from '../../policy/index.ts';
import { encodeKey, keyInArray } from '../../schema/index.ts';
import { and, FALSE, or, type SqlText, sqlText, TRUE, unionAll } from '../../sql/index.ts';
import type { Permit } from '../change/change.ts';
import { type Image, imageJson } from '../change/images.ts';
import { Worlds } from '../change/worlds.ts';
import type { GateContext } from '../gate-context.ts';
import type { Pin } from '../time/pins.ts';
import { pinsOf } from '../time/pins.ts';
import type { Route } from './beyond-pin.ts';
import { personHas, relationOrNever } from './has.ts';
import { type GivenWith, passedOn } from './passed-on.ts';
import type { HowHeld } from './throughout.ts';
import { holdsThroughout } from './throughout.ts';

const MOST_SPANS = 4;

/** A permit, held before the change unless it says `after`. */
export interface Need extends Permit {
  after?: boolean;
  /** How long it must last, in ISO form; null for no end. */
  until: string | null;
  /** For an action that is given along with a role or a column. */
  source?: GivenWith | undefined;
  /** Absent where the receiver is known to be bound as the author is. */
  route?: Route | undefined;
}

/** Whether needs must be met at this instant, or up to their ends. */
export type Span = 'now' | 'throughout';

/** The needs that are about rows of one type, found in one way. */
interface Batch extends HowHeld {
  type: ObjectType;
  after: boolean;
  rows: 'all' | 'stored' | 'images';
  permissions: Set<string>;
  /** Keys, or the JSON of images, each with its place from 1. */
  places: Map<string, number>;
}

/** Those of the needs that the author does not meet. A row that is not there meets none. */
export async function unmet<Each extends Need>(
  gate: GateContext,
  needs: readonly Each[],
  span: Span,
): Promise<Each[]> {
  let lacking = await askOnce(gate, needs, span);
  for (const pin of span === 'now' ? [] : pinsOf(gate)) lacking = await askOnce(gate, lacking, span, pin);
  return lacking;
}

/** One query. With a pin, a need is met by holding it on all the requests that name that, if no other matters. */
async function askOnce<Each extends Need>(
  gate: GateContext,
  needs: readonly Each[],
  span: Span,
  pin?: Pin,
): Promise<Each[]> {
  if (needs.length === 0) return [];
  const batches: Batch[] = [];
  const rounded = roundingUp(span === 'now' ? [] : needs.flatMap(({ until }) => until ?? []));
  const placed = needs.map((need) => ({
    need,
    ...place(gate, batches, { ...need, until: rounded(need.until) }, pin),
  }));

  const worlds = new Worlds(gate);
  const queries = [false, true].flatMap((after) => {
    const own = batches.filter((batch) => batch.after === after);
    if (own.length === 0) return [];
    return worlds.query(after ? 'after' : 'before', (contexts) =>
      unionAll(own.map((batch) => needsQuery(gate, worlds, contexts, batch, batches.indexOf(batch), span))),
    );
  });
  const found = await worlds.rows<{ batch: number; row: string; answers: boolean[] }>(
    sqlText`select * from (${unionAll(queries)}) answers`,
  );
  const answers = new Map(found.map((each) => [`${each.batch} ${each.row}`, each.answers]));
  return placed.flatMap(({ need, batch, row }) => {
    const held = answers.get(`${batches.indexOf(batch)} ${row}`);
    return need.anyOf.some((name) => held?.[[...batch.permissions].indexOf(name)] === true) ? [] : need;
  });
}

/** Each end costs a query of its own, so the later ones of many count as the last. That can only refuse more. */
function roundingUp(ends: readonly string[]): (until: string | null) => string | null {
  const sorted = [...new Set(ends)].sort((one, other) => Date.parse(one) - Date.parse(other));
  const kept = sorted.slice(0, MOST_SPANS);
  return (until) => (until === null || kept.includes(until) ? until : (sorted.at(-1) ?? null));
}

/** Adds a need to its batch, and gives the name by which its row comes back. */
function place(
  gate: GateContext,
  batches: Batch[],
  need: Need,
  pin: Pin | undefined,
): { batch: Batch; row: string } {
  const { type, key, after = false, until, source } = need;
  const image: Image | undefined = need.image ?? (after ? undefined : gate.baselineOf(type.name, key));
  const rows = key === null ? 'all' : image ? 'images' : 'stored';
  const kind = { type, after, rows, until, source, pin, route: pin && need.route } as const;
  let batch = batches.find((each) =>
    Object.entries(kind).every(([name, value]) => Reflect.get(each, name) === value),
  );
  if (!batch) {
    batch = { ...kind, permissions: new Set(), places: new Map() };
    batches.push(batch);
  }
  for (const name of need.anyOf) batch.permissions.add(name);
  const given = image ? imageJson(image) : (key ?? '');
  if (!batch.places.has(given)) batch.places.set(given, batch.places.size + 1);
  return { batch, row: rows === 'images' ? String(batch.places.get(given)) : given };
}

function needsQuery(
  gate: GateContext,
  worlds: Worlds,
  contexts: readonly CompileContext[],
  batch: Batch,
  index: number,
  span: Span,
): SqlText {
  const { type, rows, permissions, places } = batch;
  const { statement } = worlds;
  const query = (name: SqlText, from: SqlText, row: SqlRow | undefined, where = TRUE): SqlText => {
    const answers = [...permissions].map((permission) =>
      and(...contexts.map((context) => meetsNeed(gate, context, batch, permission, row, span))),
    );
    return sqlText`select ${index} as batch, ${name} as row, to_json(array[${answers}]) as answers from ${from} where ${where}`;
  };
  if (rows === 'all' || !type.table) return query(sqlText`''::text`, statement.scan(null).from, undefined);
  if (rows === 'images') {
    const [alias, place] = [statement.alias(), statement.alias()];
    const from = sqlText`(${worlds.rowsFrom(type.table, [...places.keys()], place)}) ${alias}`;
    return query(sqlText`${alias}.${place}::text`, from, statement.row(alias));
  }
  const { from, row } = statement.scan(type.table);
  const key = type.key.map(row);
  return query(encodeKey(type, key), from, row, keyInArray(type, key, statement.array([...places.keys()])));
}

function meetsNeed(
  gate: GateContext,
  context: CompileContext,
  batch: Batch,
  permission: string,
  row: SqlRow | undefined,
  span: Span,
): SqlText {
  const { program } = context;
  const relation = relationOrNever(program, batch.type, permission);
  if (!leavesOpen(gate.session.identity.ceiling, relation)) return FALSE;
  const ways = [relation, (batch.source && passedOn(program, relation, batch.source)) || []].flat();
  return or(
    ...ways.map((way) =>
      span === 'now' ? personHas(context, way, row) : holdsThroughout(gate, context, batch, way, row),
    ),
  );
}
