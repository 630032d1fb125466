import { type Access, sessionOf } from '../../engine/index.ts';
import { AmbitError } from '../../policy/index.ts';
import { badInput } from '../input-errors.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { fieldNeeds, isUnboundSuperuser } from '../model/needs.ts';
import { inTurn } from '../read/combine.ts';
import type { Creation } from './create.ts';
import { eachRow } from './each-row.ts';
import { readValue } from './input/read-value.ts';
import { KeySequence } from './key-sequence.ts';

/**
 * New rows that bring their own keys. Only a superuser may make them. Anyone else could learn from a clash that a
 * hidden row exists, adopt the rows that still point to a deleted one, or use up a sequence.
 */
export class KeptKeys {
  private constructor(
    /** The parts of the key that a caller cannot otherwise set. */
    private readonly fields: readonly Field[],
    private readonly sequences: readonly KeySequence[],
  ) {}

  static async allow(access: Access, model: Model): Promise<KeptKeys> {
    if (!isUnboundSuperuser(access))
      throw new AmbitError('FORBIDDEN', 'Only a superuser may choose the ids of new rows.');
    const keys = model.columns.filter(({ key, column }) => key && column.generated === undefined);
    const sequences = await inTurn(keys, (field) => KeySequence.of(sessionOf(access).db, model, field));
    const fields = keys.filter((field) => fieldNeeds(access, model, field, 'create') === null);
    return new KeptKeys(
      fields,
      sequences.filter((sequence) => sequence !== undefined),
    );
  }

  /** Takes the keys out of what was sent. Among such rows, one with none needs a number that they have not used. */
  async creationsOf(rows: readonly Creation[]): Promise<Creation[]> {
    const creations = await eachRow(rows, (row) => this.#creationOf(row));
    for (const sequence of this.sequences) {
      const { name } = sequence.field;
      const keys = creations.map(({ values, keptKey }) => keptKey[name] ?? values[name]);
      if (!keys.includes(undefined)) continue;
      let next = await sequence.firstFreeIfBehind(keys);
      for (const [index, { keptKey }] of creations.entries()) {
        if (next !== undefined && keys[index] === undefined) keptKey[name] = next++;
      }
    }
    return creations;
  }

  async #creationOf({ id, values: sent }: Creation): Promise<Creation & { keptKey: Values }> {
    const [values, keptKey]: [Values, Values] = [{ ...sent }, {}];
    for (const field of this.fields.filter(({ name }) => sent[name] !== undefined)) {
      const parsed = await readValue(field, sent[field.name]);
      if ('problem' in parsed) throw badInput(field.name, parsed.problem);
      keptKey[field.name] = parsed.value;
      delete values[field.name];
    }
    return { id, values, keptKey };
  }

  /** No rollback undoes this, so a preview or a failed import must not get here. */
  async moveSequences(): Promise<void> {
    for (const sequence of this.sequences) await sequence.catchUp();
  }
}
