import pluralize from 'pluralize';
import { type Relation, wordsOf } from '../introspect/index.ts';
import { bookkeepingTables, type DjangoTables, sibling } from './django-tables.ts';
import { type LinkTable, linkTableOf } from './link-tables.ts';
import type { Model } from './models.ts';

export interface Matches {
  tables: Map<Model, Relation>;
  links: LinkTable[];
  /** Tables that belong to no model, each with the one that it is named after, if any. */
  strays: Map<Relation, Model | undefined>;
}

export interface Evidence {
  /** What `--model` says. */
  stated: [Model, Relation][];
  /** What an earlier run found or was told. */
  remembered: [Model, Relation][];
  /** The models whose permissions are in a direct table, each with the table that this refers to. */
  direct: [Model, Relation][];
}

/**
 * Finds each model's table, which the database does not record. A wrong match would open one table to those who
 * may see another, so the surest evidence goes first, and a model in doubt stays without.
 */
export function matchTables(
  relations: Relation[],
  django: DjangoTables,
  models: Model[],
  evidence: Evidence,
): Matches {
  const tables = new Map<Model, Relation>();
  const bookkeeping = bookkeepingTables(relations);
  const isFree = (relation: Relation): boolean => ![...tables.values()].includes(relation);
  const claim = (model: Model | undefined, relation: Relation | undefined): void => {
    if (model && relation && !tables.has(model) && isFree(relation)) tables.set(model, relation);
  };

  for (const [model, relation] of [...evidence.stated, ...evidence.remembered]) claim(model, relation);
  for (const model of models) claim(model, sibling(relations, django.users, `${model.app}_${model.name}`));
  for (const [model, relation] of evidence.direct) claim(model, relation);

  const links = relations.filter(isFree).flatMap((relation) => linkTableOf(relation, models) ?? []);
  for (const { relation, from, owner } of links) {
    const table = relations.find(({ id }) => id === from.target);
    if (table && relation.name.startsWith(`${table.name}_`))
      claim(only(models.filter(({ name }) => name === owner)), table);
  }

  const unmatched = models.filter((model) => !tables.has(model));
  const rest = relations.filter(
    (relation) =>
      relation.schema === django.users.schema &&
      relation.kind !== 'partition' &&
      isFree(relation) &&
      !bookkeeping.includes(relation) &&
      !links.some((link) => link.relation === relation),
  );
  const strays = new Map(
    rest.map((relation) => [relation, only(unmatched.filter((model) => isNamedAfter(relation, model)))]),
  );
  // While one table is unaccounted for, it could be the true table of a model that another is only named like.
  if (new Set([...strays.values()].filter(Boolean)).size < strays.size) return { tables, links, strays };
  for (const [relation, model] of strays) claim(model, relation);
  return { tables, links, strays: new Map() };
}

/** `legacy_sales_orders` is named after `salesorder`, and after `order`. */
function isNamedAfter(relation: Relation, { name }: Model): boolean {
  const words = wordsOf(relation.name);
  const endings = words.map((_, position) => words.slice(position).join(''));
  return endings.includes(name) || endings.includes(pluralize(name));
}

export function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
