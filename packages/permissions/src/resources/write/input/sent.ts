import type { Access } from '../../../engine/index.ts';
import type { RowId } from '../../../policy/index.ts';
import type { Values } from '../../model/declaration.ts';
import type { Field } from '../../model/field.ts';
import type { LinkModel, Model, Reference } from '../../model/model.ts';
import { type LinkEdit, readLinkEdit } from '../links/link-edit.ts';
import { type NaturalKey, type Parsed, readReference, readValue } from './read-value.ts';
import { pointingTo } from './resolve.ts';

/** What a caller sent. Each value is read once, however many rows it is meant for. */
export class Sent {
  readonly #fields = new Map<Field, Promise<Parsed<unknown>>>();
  readonly #links = new Map<LinkModel, Promise<Parsed<LinkEdit>>>();
  readonly #pointing = new Map<Reference, Promise<Set<string>>>();

  constructor(
    readonly access: Access,
    readonly model: Model,
    readonly input: Values,
    /** The rows that it is meant for, unless it is for a new one. */
    readonly ids: readonly RowId[] = [],
  ) {}

  field(field: Field): Promise<Parsed<unknown>> {
    const [reference, raw] = [this.model.references.get(field.name), this.input[field.name]];
    return once(this.#fields, field, () =>
      reference ? readReference(reference, raw) : readValue(field, raw),
    );
  }

  link(link: LinkModel): Promise<Parsed<LinkEdit>> {
    return once(this.#links, link, () => readLinkEdit(link, this.input[link.name]));
  }

  async isPresentTarget(id: RowId, reference: Reference, given: NaturalKey): Promise<boolean> {
    const find = (): Promise<Set<string>> => pointingTo(this.access, this.model, this.ids, reference, given);
    return (await once(this.#pointing, reference, find)).has(String(id));
  }
}

function once<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
