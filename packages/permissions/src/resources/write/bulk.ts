import { sql } from 'drizzle-orm';
import { AmbitError, type ErrorCode, idOfKey, keyOfId, type RowId } from '../../policy/index.ts';
import type { BulkResult } from '../contract/rows.ts';
import { asRefusal, echo } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { explained, explainedAtCommit } from './constraint-errors.ts';
import { NeedsOneAtATime, RowsRefused } from './each-row.ts';
import { amongAllowed, whyRefused } from './stored-rows.ts';
import { type CallSite, inUnit, type Unit } from './unit.ts';

interface BulkWrite {
  /** What it requires on each row, besides `view`. */
  needs: readonly string[];
  /** Absent for a delete. */
  values?: Values;
  /** The very write that one row would get, for a set of rows. */
  write(unit: Unit, ids: readonly RowId[]): Promise<unknown>;
}

/** The bytes of rows and new values that one set may bring into memory. */
const SET_BYTES = 4_000_000;
/** A link counts as this many, which also keeps a statement's parameters within what Postgres takes. */
const LINK_BYTES = 1000;
/** Into how many parts a set is split when it is refused as a whole. */
const PARTS = 8;

/** Writes the rows as a set. If that refuses some, it is rolled back and made again without them. */
export function writeMany(
  site: CallSite,
  model: Model,
  { ids: given, partial, dryRun }: Input<'deleteMany'>,
  bulk: BulkWrite,
): Promise<BulkResult> {
  const work = async (unit: Unit): Promise<BulkResult> => {
    const ids = distinct(model, given);
    const sizes = await lockAllowed(unit, model, ids, bulk);
    const barred = ids.filter((id) => !sizes.has(id));
    const refusals = barred.length > 0 ? await whyRefused(unit.access, model, barred, bulk.needs) : new Map();
    const allowed = ids.filter((id) => sizes.has(id));
    const extra = bytesForEachRow(model, bulk.values ?? {});
    for (const set of setsOf(allowed, (id) => (sizes.get(id) ?? 0) + extra)) {
      await attempt(unit, model, set, bulk, refusals);
    }

    const cascaded = deletedBy(unit, model);
    const done = ids.filter((id) => !refusals.has(String(id)) || cascaded.has(id));
    const refused = ids
      .filter((id) => !done.includes(id))
      .map((id) => ({ id, ...asRefusal(refusals.get(String(id))) }));
    if (refused.length === 0 || partial || dryRun) return { done, refused };
    throw allOrNothing(refused, done.length);
  };
  return inUnit(site, work, { dryRun }).catch((error: unknown) => Promise.reject(explainedAtCommit(error)));
}

/** Writes a set in a savepoint, and adds to `refusals`. It tries again without the refused rows, or in smaller sets. */
async function attempt(
  unit: Unit,
  model: Model,
  ids: readonly RowId[],
  bulk: BulkWrite,
  refusals: Map<string, AmbitError>,
): Promise<void> {
  const inSets = async (most: number): Promise<void> => {
    for (let start = 0; start < ids.length; start += most) {
      await attempt(unit, model, ids.slice(start, start + most), bulk, refusals);
    }
  };
  try {
    if (ids.length > 0) await inUnit(unit, (inner) => bulk.write(inner, ids));
  } catch (error) {
    if (error instanceof NeedsOneAtATime) return inSets(1);
    const rest = error instanceof RowsRefused ? ids.filter((id) => !error.byId.has(String(id))) : ids;
    if (error instanceof RowsRefused && rest.length < ids.length) {
      for (const [id, refusal] of error.byId) refusals.set(id, refusal);
      return attempt(unit, model, rest, bulk, refusals);
    }
    const refusal =
      error instanceof RowsRefused ? error.first : await explained(unit, model, error, bulk.values);
    if (!(refusal instanceof AmbitError)) throw refusal;
    // A constraint does not say which row it refused, so smaller sets are tried, in order.
    if (ids.length > 1) return inSets(Math.ceil(ids.length / PARTS));
    refusals.set(String(ids[0]), refusal);
  }
}

/** Locks the rows that the actor may change, for all the attempts to come, and gives the size of each. */
async function lockAllowed(
  { access }: Unit,
  model: Model,
  ids: readonly RowId[],
  { needs, values }: BulkWrite,
): Promise<Map<RowId, number>> {
  const [source, selection] = [new Query(access).source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const size = selection.plain<number>(sql`octet_length((${source.name}.*)::text)`);
  const rest = await amongAllowed(source, ids, needs, values ? 'no key update' : 'update');
  return new Map((await source.query.rows(selection, rest)).map((cells) => [id(cells), size(cells)]));
}

function bytesForEachRow({ links }: Model, values: Values): number {
  const sizeOf = (value: unknown): number => {
    if (typeof value === 'string') return value.length;
    const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
    return parts.reduce((sum, [key, part]) => sum + key.length + sizeOf(part), 8);
  };
  const added = [...links.keys()].flatMap((name) => Object(values[name]).add ?? values[name] ?? []);
  return sizeOf(values) + added.length * LINK_BYTES;
}

function setsOf(ids: readonly RowId[], bytesOf: (id: RowId) => number): RowId[][] {
  const sets: RowId[][] = [];
  let room = 0;
  for (const id of ids) {
    if (bytesOf(id) > room) {
      sets.push([]);
      room = SET_BYTES;
    }
    sets.at(-1)?.push(id);
    room -= bytesOf(id);
  }
  return sets;
}

function distinct({ type }: Model, ids: readonly RowId[]): RowId[] {
  const canonical = ids.map((id) => {
    const key = keyOfId(type, id);
    return key === undefined ? id : idOfKey(type, key);
  });
  return [...new Set(canonical)];
}

/** A row that went with an earlier one is done, though it was not found when its own turn came. */
function deletedBy({ changes }: Unit, { name }: Model): Set<RowId> {
  return new Set(
    changes.filter(({ kind, resource }) => kind === 'delete' && resource === name).map(({ id }) => id),
  );
}

function allOrNothing(
  refused: readonly { id: RowId; code: ErrorCode; message: string }[],
  allowed: number,
): AmbitError {
  const [code = 'FORBIDDEN', ...otherCodes] = new Set(refused.map((each) => each.code));
  const fields = Object.fromEntries(refused.map(({ id, message }) => [echo(String(id)), message]));
  const named = Object.keys(fields).slice(0, 10).join(', ') + (refused.length > 10 ? ', …' : '');
  const message = `Nothing was changed, since ${refused.length} of ${refused.length + allowed} rows were refused: ${named}.`;
  return new AmbitError(otherCodes.length > 0 ? 'FORBIDDEN' : code, message, { fields });
}
