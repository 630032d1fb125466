import { z } from 'zod';
import type { Access } from '../engine/index.ts';
import { isSortable } from './columns/column-type.ts';
import type {
  ActionDescription,
  FieldDescription,
  LinkDescription,
  ResourceDescription,
  ResourceSummary,
} from './contract/description.ts';
import { defined } from './defined.ts';
import type { NamedAction } from './model/declaration.ts';
import { type Field, hasDefault, isFilledIn, isRequired, plainDefault } from './model/field.ts';
import { type FieldAccess, fieldAccessOf } from './model/field-access.ts';
import { mightMeet } from './model/might.ts';
import type { LinkModel, Model, Reference } from './model/model.ts';
import { deleteNeeds, followsShareLink, listActions, offers, onlyReads } from './model/needs.ts';
import { tenantFields } from './model/tenancy.ts';
import { titleOf } from './model/titles.ts';
import { listableChildren } from './read/child-counts.ts';
import { inTurn } from './read/combine.ts';
import { operatorsOf } from './read/operators.ts';

const usualListLength = 6;

/** Null if the actor could neither see a row of it nor make one. */
export async function summarize(access: Access, model: Model): Promise<ResourceSummary | null> {
  const { name, title, pluralTitle, config } = model;
  const might = (...actions: string[]): Promise<boolean> => mightMeet(access, model, actions);
  const can = {
    list: await might(...listActions(model)),
    view: await might('view'),
    create: offers(model, 'create') && (await might('create')),
    update: offers(model, 'update') && (await might('view', 'update')),
    delete: offers(model, 'delete') && (await might('view', ...deleteNeeds(access, model))),
    history:
      config.history !== false &&
      !followsShareLink(access) &&
      (await might('view', config.history ?? 'view')),
  };
  if (!can.view && !can.create) return null;
  return { name, title, pluralTitle, ...defined({ section: config.section }), can, searchable: can.list };
}

/** Null where `summarize` gives that. */
export async function describe(access: Access, model: Model): Promise<ResourceDescription | null> {
  const summary = await summarize(access, model);
  if (!summary) return null;

  const allFields = await inTurn(model.fields.values(), async (field) => ({
    ...describeField(field, await fieldAccessOf(access, model, field), model.references.get(field.name)),
    ...(tenantFields(model).includes(field) && { tenant: true as const }),
  }));
  const links = await inTurn(model.links.values(), async (link) =>
    describeLink(link, await fieldAccessOf(access, model, link)),
  );
  const children = summary.can.view ? await listableChildren(access, model) : [];
  const actions = await inTurn(model.actions, async ([key, action]) =>
    !onlyReads(access, model) && (await mightMeet(access, model, ['view', action.permission]))
      ? [describeAction(key, action)]
      : [],
  );
  const readable = (fields: readonly { name: string }[]): string[] =>
    fields
      .map((field) => field.name)
      .filter((key) => allFields.some((field) => field.name === key && field.readable));

  return {
    ...summary,
    ...defined({ help: model.config.help }),
    labelFields: readable(model.label),
    listFields: model.listFields
      ? readable(model.listFields)
      : readable(usualList(model)).slice(0, usualListLength),
    sort: model.sort,
    fields: allFields.filter(isWithinReach),
    links: links.filter(isWithinReach),
    children: children.map(({ model: _model, reference: _reference, ...child }) => child),
    actions: actions.flat(),
  };
}

function isWithinReach({ readable, creatable, updatable }: FieldAccess): boolean {
  return readable || creatable || updatable;
}

function usualList({ fields, label, references }: Model): Field[] {
  return [...fields.values()].filter(
    (field) =>
      !label.includes(field) &&
      !field.config.multiline &&
      isSortable(field) &&
      (!field.key || !hasDefault(field) || references.has(field.name)),
  );
}

function describeField(field: Field, reach: FieldAccess, reference?: Reference): FieldDescription {
  const { name, kind, array, key, config, column } = field;
  return {
    name,
    title: reference?.title ?? field.title,
    kind,
    array,
    nullable: !column.notNull,
    key,
    required: reach.creatable && isRequired(field),
    ...reach,
    sortable: reach.readable && isSortable(field),
    operators: reach.readable ? operatorsOf(field, reference !== undefined) : [],
    ...defined({
      help: config.help,
      default: plainDefault(field) ?? undefined,
      maxLength: kind === 'text' ? field.modifiers[0] : undefined,
      scale: kind === 'numeric' && field.modifiers.length > 0 ? (field.modifiers[1] ?? 0) : undefined,
      multiline: config.multiline,
      enumValues: kind === 'enum' ? field.element.enumValues : undefined,
      stamp: config.stamp,
      references: reference?.target.name,
      dependsOn: reference?.dependsOn.length ? reference.dependsOn.map(({ own }) => own.name) : undefined,
      optionalDependsOn: reference && optionalDependencies(reference),
      naturalKey: reference?.naturalKey?.name,
      findOrCreate: config.findOrCreate,
    }),
  };
}

function describeLink(
  { name, title, target, fields, config }: LinkModel,
  reach: FieldAccess,
): LinkDescription {
  const extras = [...fields.values()].map((field) => {
    const open = !isFilledIn(field) && field.kind !== 'unknown';
    const own = { ...reach, creatable: open && reach.creatable, updatable: open && reach.updatable };
    return { ...describeField(field, own), required: isRequired(field), sortable: false, operators: [] };
  });
  return { name, title, references: target.name, fields: extras, own: config.own ?? false, ...reach };
}

function describeAction(name: string, { title, permission, input }: NamedAction): ActionDescription {
  const hasInput = input && input.type !== 'void' && input.type !== 'undefined';
  return { name, title: title ?? titleOf(name), permission, input: hasInput ? inputSchemaOf(input) : null };
}

export function inputSchemaOf(input: z.ZodType): Record<string, unknown> {
  const { $schema: _dialect, ...schema } = z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' });
  return schema;
}

function optionalDependencies({ dependsOn }: Reference): string[] | undefined {
  const needed = dependsOn.filter(({ isOptional }) => !isOptional).map(({ own }) => own);
  const names = dependsOn.flatMap(({ own }) => (needed.includes(own) || own.column.notNull ? [] : own.name));
  return names.length > 0 ? names : undefined;
}
