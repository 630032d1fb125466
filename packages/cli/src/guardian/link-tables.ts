import pluralize from 'pluralize';
import {
  camelCase,
  type Join,
  joinsThrough,
  Names,
  type NewResource,
  type Relation,
  takenProperties,
} from '../introspect/index.ts';
import type { Model } from './models.ts';

/** The table that Django makes for a many-to-many field, seen from the model that declares the field. */
export interface LinkTable extends Join {
  /** That model's name, which Django gives to the first of the two columns. */
  owner: string;
}

export function linkTableOf(relation: Relation, models: Model[]): LinkTable | undefined {
  const first = relation.columns[1]?.name;
  const join = joinsThrough(relation).find(({ from }) => from.column === first);
  const owner = models.find(({ name }) => first === `${name}_id` || first === `from_${name}_id`);
  return join && owner && relation.columns.length === 3 ? { ...join, owner: owner.name } : undefined;
}

/**
 * In Django a many-to-many field changes with the model that declares it, so the other side only shows it.
 * A `through` model has permissions of its own, which a link would go around.
 */
export function withDjangoLinks(
  resource: NewResource,
  linkTables: LinkTable[],
  memberships: Relation,
): NewResource {
  const { relation, properties } = resource.table;
  const names = new Names([...takenProperties, ...properties.values()]);
  const links = resource.links.flatMap((link) => {
    if (link.relation.id === memberships.id) return { ...link, name: names.claim('members') };
    const declared = linkTables.find((each) => each.relation.id === link.relation.id);
    if (!declared) return [];
    const isOwner = declared.from.column === link.from.column;
    const field = isOwner ? link.relation.name.replace(`${relation.name}_`, '') : pluralize(declared.owner);
    return { ...link, name: names.claim(camelCase(field, 'linked'), link.name), readOnly: !isOwner };
  });
  return { ...resource, links };
}
