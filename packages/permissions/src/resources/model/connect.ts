import { and, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { assertColumnsOf, assertKnown, foreignKeysOf, PolicyError } from '../../policy/index.ts';
import { reserveNames } from '../../schema/index.ts';
import type { Limit, LinkConfig } from '../contract/field-config.ts';
import { type Declaration, fieldFor } from './declaration.ts';
import { byName, fieldsOf, isReadable, isUnmarked } from './field.ts';
import type { LinkModel, Model, Reference } from './model.ts';
import { referenceOf } from './references.ts';
import { titleOf } from './titles.ts';

/** Joins declarations to each other by their references, links and child tables. */
export function connect(declarations: readonly Declaration[]): Map<string, Model> {
  const models = declarations.map(
    (declaration): Model => ({
      ...declaration,
      references: new Map(),
      links: new Map(),
      children: new Map(),
      limits: limitsOn(declaration.type.table, declarations),
    }),
  );
  const named = byName(models);
  const twin = models.find((model) => named.get(model.name) !== model);
  if (twin) throw new PolicyError(`Two resources are named "${twin.name}". Keep one.`);

  for (const model of models) {
    for (const field of model.fields.values()) {
      const place = `${model.name}, ${field.name}`;
      const around = { place, models, siblings: model.columns, parentFields: model.fields };
      const reference = referenceOf(field, field.config, around);
      if (reference) model.references.set(field.name, reference);
    }
    for (const [name, config] of Object.entries(model.config.links ?? {})) {
      model.links.set(name, linkOf(model, name, config, models));
    }
    addAsChild(model);
  }
  return named;
}

/** A join table can be written from either end, or as a resource, and a limit must hold on each of those paths. */
function limitsOn(table: PgTable, declarations: readonly Declaration[]): Limit[] {
  const declared: Limit[] = declarations.flatMap(({ type, config }) => [
    ...(type.table === table ? (config.limits ?? []) : []),
    ...Object.values(config.links ?? {})
      .filter(({ from }) => from.table === table)
      .flatMap(({ from, limits = [] }) => limits.map((limit) => ({ per: [from], ...limit }))),
  ]);
  const unmarked = declarations
    .flatMap(({ type, softDelete }) => (type.table === table ? softDelete : []))
    .map((mark) => isUnmarked(mark, mark.column));
  if (unmarked.length === 0) return declared;
  return declared.map((limit) => ({
    ...limit,
    where: and(limit.where && sql`(${limit.where})`, ...unmarked),
  }));
}

function addAsChild(model: Model): void {
  const shown = ({ own, alongWith, theirs, target }: Reference): boolean =>
    Boolean(own.config.childTitle ?? !own.config.stamp) &&
    isReadable(own) &&
    // A page finds its child rows by its own id.
    alongWith.length === 0 &&
    target.key.every((field) => field === theirs);
  const references = [...model.references.values()].filter(shown);
  for (const reference of references) {
    const { target, name: field, own } = reference;
    const ambiguous = references.some((other) => other !== reference && other.target === target);
    const qualified = `${model.pluralTitle} (${reference.title.toLowerCase()})`;
    const title = own.config.childTitle || (ambiguous || target === model ? qualified : model.pluralTitle);
    const name = `${model.name}.${field}`;
    target.children.set(name, { name, title, resource: model.name, field, model, reference });
  }
}

function linkOf(model: Model, name: string, config: LinkConfig, models: readonly Model[]): LinkModel {
  const place = `${model.name}, ${name}`;
  const { from, to, fields = {}, limits = [] } = config;
  const { table } = from;
  reserveNames([table]);
  assertColumnsOf(place, [to, ...limits.flatMap(({ per = [] }) => per)], table);
  const columns = fieldsOf(table, fields);
  const extras = columns.filter(({ column }) => column !== from && column !== to);
  for (const key of Object.keys(fields)) {
    assertKnown(
      `${place}, fields: there is no extra column`,
      key,
      extras.map((field) => field.name),
    );
  }

  const around = { place, models, siblings: columns, parentFields: model.fields };
  const reference = referenceOf(fieldFor(place, columns, to), config, around);
  if (!reference || reference.alongWith.length > 0) {
    throw new PolicyError(`${place}: "to" must point to a resource of the catalog, by one column.`);
  }
  const keys = foreignKeysOf([from]);
  const declared = keys.find((key) => key.table === model.type.table)?.columns;
  const [parent, ...more] = declared ?? model.type.key;
  if (!parent || more.length > 0 || (keys.length > 0 && !declared)) {
    throw new PolicyError(`${place}: "from" must point to ${model.name}, by one column.`);
  }
  return {
    ...reference,
    name,
    title: config.title ?? titleOf(name),
    config,
    table,
    limits: limitsOn(table, models),
    from,
    parent: fieldFor(place, model.columns, parent),
    fields: byName(extras.filter((field) => Object.hasOwn(fields, field.name))),
  };
}
