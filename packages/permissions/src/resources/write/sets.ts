import { sql } from 'drizzle-orm';
import { AmbitError, idOfKey, keyOfId, type RowId } from '../../policy/index.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { explained } from './constraint-errors.ts';
import { NeedsOneAtATime, RowsRefused } from './each-row.ts';
import { amongAllowed, type Lock } from './stored-rows.ts';
import { inUnit, type Unit } from './unit.ts';

/** The bytes of rows and new values that one set may bring into memory. */
const SET_BYTES = 4_000_000;
/** A link counts as this many, which also keeps a statement's parameters within what Postgres takes. */
const LINK_BYTES = 1000;
/** Into how many parts a set is split when it is refused as a whole. */
const PARTS = 8;

/** One row's part in a write of many. */
export interface Member {
  /** What a refusal calls it. */
  id: RowId;
  /** Absent for a delete. */
  values?: Values | undefined;
  bytes: number;
}

/** Writes rows as sets. If that refuses some, it is rolled back and made again without them. */
export class SetWriter<Row extends Member> {
  readonly refusals = new Map<string, AmbitError>();

  constructor(
    private readonly unit: Unit,
    private readonly model: Model,
    /** The very write that one row would get, for a set of rows. */
    private readonly write: (unit: Unit, rows: readonly Row[]) => Promise<unknown>,
    /** It turns true once a set shows that the app's code must see each row written in its turn. */
    public oneAtATime = false,
  ) {}

  async writeAll(rows: readonly Row[]): Promise<void> {
    for (const set of setsOf(rows)) await this.#attempt(set);
  }

  /** Writes a set in a savepoint. It tries again without the refused rows, or in smaller sets. */
  async #attempt(rows: readonly Row[]): Promise<void> {
    const [first] = rows;
    if (!first) return;
    if (this.oneAtATime && rows.length > 1) return this.#inSets(rows, 1);
    try {
      await inUnit(this.unit, (inner) => this.write(inner, rows));
    } catch (error) {
      if (error instanceof NeedsOneAtATime && rows.length > 1) {
        this.oneAtATime = true;
        return this.#attempt(rows);
      }
      const rest = error instanceof RowsRefused ? rows.filter(({ id }) => !error.byId.has(String(id))) : rows;
      if (error instanceof RowsRefused && rest.length < rows.length) {
        for (const [id, refusal] of error.byId) this.refusals.set(id, refusal);
        return this.#attempt(rest);
      }
      const refusal =
        error instanceof RowsRefused
          ? error.first
          : await explained(this.unit, this.model, error, first.values);
      if (!(refusal instanceof AmbitError)) throw refusal;
      // A constraint does not say which row it refused, so smaller sets are tried, in order.
      if (rows.length > 1) return this.#inSets(rows, Math.ceil(rows.length / PARTS));
      this.refusals.set(String(first.id), refusal);
    }
  }

  async #inSets(rows: readonly Row[], most: number): Promise<void> {
    for (let start = 0; start < rows.length; start += most)
      await this.#attempt(rows.slice(start, start + most));
  }
}

/** Locks the rows that the actor may change, for all the attempts to come, and gives the size of each. */
export async function lockAllowed(
  { access }: Unit,
  model: Model,
  ids: readonly RowId[],
  needs: readonly string[],
  lock: Lock,
): Promise<Map<RowId, number>> {
  const [source, selection] = [new Query(access).source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const size = selection.plain<number>(sql`octet_length((${source.name}.*)::text)`);
  const rest = await amongAllowed(source, ids, needs, lock);
  return new Map((await source.query.rows(selection, rest)).map((cells) => [id(cells), size(cells)]));
}

export function bytesOfValues({ links }: Model, values: Values): number {
  const sizeOf = (value: unknown): number => {
    if (typeof value === 'string') return value.length;
    const parts = typeof value === 'object' && value !== null ? Object.entries(value) : [];
    return parts.reduce((sum, [key, part]) => sum + key.length + sizeOf(part), 8);
  };
  const added = [...links.keys()].flatMap((name) => Object(values[name]).add ?? values[name] ?? []);
  return sizeOf(values) + added.length * LINK_BYTES;
}

/** An id as the row itself would give it. */
export function canonicalId({ type }: Model, id: RowId): RowId {
  const key = keyOfId(type, id);
  return key === undefined ? id : idOfKey(type, key);
}

function setsOf<Row extends Member>(rows: readonly Row[]): Row[][] {
  const sets: Row[][] = [];
  let room = -1;
  for (const row of rows) {
    if (row.bytes > room) {
      sets.push([]);
      room = SET_BYTES;
    }
    sets.at(-1)?.push(row);
    room -= row.bytes;
  }
  return sets;
}
