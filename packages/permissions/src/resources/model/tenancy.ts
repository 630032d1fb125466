import { ownColumnsOfLink, tenantTypeOf } from '../../policy/index.ts';
import type { Field } from './field.ts';
import type { Model, Reference } from './model.ts';

/** The references and links of a walled resource that lead to rows with the same kind of tenant. */
export function insideWalls({ type, references, links }: Model): Reference[] {
  const home = tenantTypeOf(type);
  return [...references.values(), ...links.values()].filter(
    ({ target }) => home && tenantTypeOf(target.type) === home,
  );
}

/** The fields that say which tenant a row is in, or under which of its rows. */
export function tenantFields({ type: { tenant }, columns }: Model): Field[] {
  return columns.filter(({ column }) => tenant && ownColumnsOfLink(tenant.link).includes(column));
}
