import { AmbitError, type RowId } from '../../policy/index.ts';
import type { Saved, SaveManyInput } from '../contract/save-many.ts';
import { gateOf } from '../gates.ts';
import { parse, saveManyInput } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { createRows } from './create.ts';
import { NeedsOneAtATime, withRowsNamed } from './each-row.ts';
import { Sent } from './input/sent.ts';
import { rulesNeedTurns } from './rules-in-turn.ts';
import { bytesOfValues, canonicalId, lockAllowed, type Member, SetWriter } from './sets.ts';
import type { Unit } from './unit.ts';
import { updateRows } from './update.ts';

/** A column counts as this many, which keeps a statement's parameters within what Postgres takes. */
const COLUMN_BYTES = 200;

/** Its `id` is its place in the list. */
interface Row extends Member {
  id: string;
  values: Values;
  /** The key of the row to update. A new row gets its own once it is written. */
  key: RowId | undefined;
  isNew: boolean;
  version: string | undefined;
}

/** Creates and updates a resource's rows, each with values of its own, for as long as one transaction lasts. */
export class Saver {
  #oneAtATime: boolean;
  readonly #closed = new Map<boolean, AmbitError | undefined>();

  constructor(
    private readonly unit: Unit,
    private readonly model: Model,
  ) {
    this.#oneAtATime = rulesNeedTurns(unit.access, model);
  }

  async saveMany(input: SaveManyInput): Promise<Saved[]> {
    const { unit, model } = this;
    const { rows: given, reason } = await parse(saveManyInput, input);
    const rows = given.map(({ id, values, version }, place): Row => {
      const bytes = bytesOfValues(model, values) + COLUMN_BYTES * model.columns.length;
      const key = id === undefined ? undefined : canonicalId(model, id);
      return { id: String(place), values, key, isNew: key === undefined, version, bytes };
    });
    for (const isNew of new Set(rows.map((row) => row.isNew))) await this.#askGate(isNew);
    const admitted = rows.filter(({ isNew }) => !this.#closed.get(isNew));
    await this.#addStoredBytes(admitted);

    const write = (inner: Unit, set: readonly Row[]): Promise<void> => writeSet(inner, model, set, reason);
    const writer = new SetWriter(unit, model, write, this.#oneAtATime);
    await writer.writeAll(admitted);
    this.#oneAtATime = writer.oneAtATime;
    return rows.map(({ id, key = '', isNew }) => {
      const error = this.#closed.get(isNew) ?? writer.refusals.get(id);
      return error ? { error } : { id: key };
    });
  }

  async #askGate(isNew: boolean): Promise<void> {
    if (this.#closed.has(isNew)) return;
    try {
      await gateOf(this.model, isNew ? 'create' : 'update').check(this.unit.access);
      this.#closed.set(isNew, undefined);
    } catch (error) {
      if (!(error instanceof AmbitError)) throw error;
      this.#closed.set(isNew, error);
    }
  }

  async #addStoredBytes(rows: readonly Row[]): Promise<void> {
    const keys = rows.flatMap(({ key }) => key ?? []);
    if (keys.length < 2) return;
    const sizes = await lockAllowed(this.unit, this.model, keys, ['update'], 'no key update');
    for (const row of rows) row.bytes += (row.key !== undefined && sizes.get(row.key)) || 0;
  }
}

/** Updates go first, since one may free a unique value or a place under a limit for a new row. */
async function writeSet(
  unit: Unit,
  model: Model,
  rows: readonly Row[],
  reason: string | undefined,
): Promise<void> {
  const stored = rows.flatMap(({ key, isNew, ...row }) =>
    isNew || key === undefined ? [] : { ...row, key },
  );
  const places = new Map(stored.map(({ id, key }) => [String(key), id]));
  if (places.size < stored.length) throw new NeedsOneAtATime();
  const updates = stored.map(({ key, values, version }) => ({
    id: key,
    sent: new Sent(unit.access, model, values, [key]),
    version,
  }));
  if (updates.length > 0)
    await withRowsNamed(places, () => updateRows(unit, model, updates, { reason, separate: true }));

  const fresh = rows.filter(({ isNew }) => isNew);
  const keys = fresh.length > 0 ? await createRows(unit, model, fresh, reason) : [];
  for (const [index, row] of fresh.entries()) row.key = keys[index];
}
