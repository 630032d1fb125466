import { AmbitError, type RowId } from '../../policy/index.ts';
import type { Saved, SaveManyInput } from '../contract/save-many.ts';
import { gateOf } from '../gates.ts';
import { parse, saveManyInput } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { ruleInputs } from '../model/needs.ts';
import { createRows } from './create.ts';
import { NeedsOneAtATime, withRowsNamed } from './each-row.ts';
import { Sent } from './input/sent.ts';
import { KeptKeys } from './kept-keys.ts';
import { type Turns, turnsNeeded } from './rules-in-turn.ts';
import { bytesOfValues, canonicalId, lockAllowed, type Member, SetWriter } from './sets.ts';
import type { Unit } from './unit.ts';
import { updateRows } from './update.ts';

/** A parameter counts as this many, which keeps a statement within the number that Postgres takes. */
const PARAMETER_BYTES = 100;

interface Row extends Member {
  /** Its place in the list, by which a refusal names it. */
  id: string;
  values: Values;
  /** The key of the row to update. A new row gets its own once it is written. */
  key: RowId | undefined;
  isNew: boolean;
  version: string | undefined;
}

/** Creates and updates a resource's rows, each with values of its own, for as long as one transaction lasts. */
export class Saver {
  #turns: Turns | undefined;
  /** By `isNew`, why the actor may make no such write at all. */
  readonly #closed = new Map<boolean, AmbitError | undefined>();

  #keptKeys: KeptKeys | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly model: Model,
  ) {}

  async saveMany(input: SaveManyInput): Promise<Saved[]> {
    const { unit, model } = this;
    const { rows: given, reason, keepIds } = await parse(saveManyInput, input);
    if (keepIds) this.#keptKeys ??= await KeptKeys.allow(unit.access, model);
    const keptKeys = keepIds ? this.#keptKeys : undefined;
    // An update names the row's key beside each value.
    const parameters = model.columns.length * (model.type.key.length + 1);
    const rows = given.map(({ id, values, version }, place): Row => {
      const bytes = bytesOfValues(model, values) + PARAMETER_BYTES * parameters;
      const key = id === undefined ? undefined : canonicalId(model, id);
      return { id: String(place), values, key, isNew: key === undefined, version, bytes };
    });
    for (const isNew of new Set(rows.map((row) => row.isNew))) await this.#askGate(isNew);
    const admitted = rows.filter(({ isNew }) => !this.#closed.get(isNew));
    await this.#addStoredBytes(admitted);

    const turns = this.#turns ?? (await turnsNeeded(unit.access, model));
    const inTurn =
      turns.always || (turns.forRuleInputs && admitted.some((row) => this.#changesRuleInput(row)));
    const write = async (inner: Unit, set: readonly Row[]): Promise<void> => {
      for (const run of runsOf(model, set))
        await (run[0]?.isNew
          ? create(inner, model, run, reason, keptKeys)
          : update(inner, model, run, reason));
    };
    const writer = new SetWriter(unit, model, write, inTurn);
    await writer.writeAll(admitted);
    // A hook that asked the database for one set will do so for the next.
    this.#turns = { ...turns, always: turns.always || (!inTurn && writer.oneAtATime) };
    return rows.map(({ id, key = '', isNew }) => {
      const error = this.#closed.get(isNew) ?? writer.refusals.get(id);
      return error ? { error } : { id: key };
    });
  }

  /** Call it last in a transaction that is to commit. */
  async finish(): Promise<void> {
    await this.#keptKeys?.moveSequences();
  }

  #changesRuleInput({ isNew, values }: Row): boolean {
    const { all } = ruleInputs(this.unit.access);
    return (
      !isNew && this.model.columns.some(({ name, column }) => values[name] !== undefined && all.has(column))
    );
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

/** A set's new rows and its updates, apart. They keep their order wherever the app's code or a limit could notice it. */
function runsOf({ config: { hooks, guards }, limits }: Model, rows: readonly Row[]): Row[][] {
  const keepsOrder = hooks || guards?.create || guards?.update || limits.length > 0;
  const runs: Row[][] = [];
  // Otherwise updates go first, since one may free a unique value for a new row.
  for (const row of keepsOrder
    ? rows
    : rows.toSorted((one, other) => Number(one.isNew) - Number(other.isNew))) {
    if (runs.at(-1)?.[0]?.isNew !== row.isNew) runs.push([]);
    runs.at(-1)?.push(row);
  }
  return runs;
}

async function create(
  unit: Unit,
  model: Model,
  rows: readonly Row[],
  reason: string | undefined,
  keptKeys: KeptKeys | undefined,
): Promise<void> {
  const keys = await createRows(unit, model, (await keptKeys?.creationsOf(rows)) ?? rows, reason);
  for (const [index, row] of rows.entries()) row.key = keys[index];
}

async function update(
  unit: Unit,
  model: Model,
  rows: readonly Row[],
  reason: string | undefined,
): Promise<void> {
  const places = new Map(rows.map(({ id, key }) => [String(key), id]));
  if (places.size < rows.length) throw new NeedsOneAtATime();
  const updates = rows.map(({ key = '', values, version }) => ({
    id: key,
    sent: new Sent(unit.access, model, values, [key]),
    version,
  }));
  await withRowsNamed(places, () => updateRows(unit, model, updates, { reason, separate: true }));
}
