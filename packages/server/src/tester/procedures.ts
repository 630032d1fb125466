import type { Access, Resource, ResourceDescription } from '@ambit/permissions';
import type { ProcedureDescription } from '@ambit/permissions/trpc';
import type { Context } from '../procedures/index.ts';
import { annotated, type InputSchema, inputSchemaOf } from './input-schema.ts';

/** A procedure as one caller may see it. */
export interface TestedProcedure extends Pick<ProcedureDescription, 'path' | 'kind' | 'permissions'> {
  /** Why no input would get this caller through. They are then given no schema. */
  refusal: string | null;
  input: InputSchema | null;
  /** The resource whose own procedure it is, and which: `list`, `actions.close`. */
  resource: string | null;
  operation: string | null;
  /** The action that it requires on the row that `id` or `ids` names. */
  rowAction: string | null;
}

export interface Visible {
  procedure: ProcedureDescription;
  own?: { resource: Resource; description: ResourceDescription; operation: string };
}

/** Leaves out the procedures that would name a resource or an action which the caller's description does not. */
export function visibleProcedures(
  procedures: readonly ProcedureDescription[],
  resources: Record<string, Resource>,
  descriptions: readonly ResourceDescription[],
): Visible[] {
  const described = (name: string): ResourceDescription | undefined =>
    descriptions.find((each) => each.name === name);
  return procedures.flatMap((procedure) => {
    const [name = '', ...rest] = procedure.path.split('.');
    const resource = Object.hasOwn(resources, name) ? resources[name] : undefined;
    if (!resource) {
      const type = procedure.row?.type;
      return type && Object.hasOwn(resources, type) && !described(type) ? [] : { procedure };
    }
    const description = described(name);
    if (
      !description ||
      (rest[0] === 'actions' && !description.actions.some((action) => action.name === rest[1]))
    )
      return [];
    return { procedure, own: { resource, description, operation: rest.join('.') } };
  });
}

export async function tested(ctx: Context, { procedure, own }: Visible): Promise<TestedProcedure> {
  const { path, kind, permissions, inputs, row } = procedure;
  const refusal =
    (kind === 'mutation' ? ctx.writeRefusal : undefined) ??
    (await procedure.refusal(ctx)) ??
    (own && (await resourceRefusal(ctx.access, own)));
  const schema = refusal ? null : inputSchemaOf(inputs);
  const additions = own ? resourceInputs(own) : row ? { id: { references: row.type } } : {};
  return {
    path,
    kind,
    permissions,
    refusal: refusal ?? null,
    input: schema && annotated(schema, additions),
    resource: own?.resource.name ?? null,
    operation: own?.operation ?? null,
    rowAction: (own ? rowActionOf(own) : row?.action) ?? null,
  };
}

type Own = NonNullable<Visible['own']>;

function rowActionOf({ description, operation }: Own): string | undefined {
  const named = description.actions.find(({ name }) => operation === `actions.${name}`);
  return named?.permission ?? /^(update|delete)/.exec(operation)?.[1];
}

/** A resource's middleware lets anyone who is signed in ask, and leaves the refusal to the row. */
async function resourceRefusal(access: Access, own: Own): Promise<string | undefined> {
  const { resource, description, operation } = own;
  const things = description.pluralTitle.toLowerCase();
  if (operation === 'link' && !description.links.some(({ updatable }) => updatable)) {
    return `There are no links of ${things} that you may change.`;
  }
  if (operation === 'upsert' && !description.can.create && !(await access.canAny(resource.type, 'update'))) {
    return `You may neither create ${things}, nor change any.`;
  }
  const action = rowActionOf(own);
  if (action && !(await access.canAny(resource.type, action))) {
    return `There are no ${things} on which you have the permission “${action}”.`;
  }
  return undefined;
}

/** A resource's schemas are the same for all and name no field. The names come from the caller's description. */
function resourceInputs({ description, operation }: Own): Record<string, InputSchema> {
  const { name, title, pluralTitle, fields, links } = description;
  const names = (parts: readonly { name: string }[]): string[] => parts.map((part) => part.name);
  return {
    id: { title, references: name, type: 'string', anyOf: undefined },
    // For `options`, they are the ids of the choices.
    ids: {
      items: { type: 'string' },
      ...(operation !== 'options' && { title: pluralTitle, references: name }),
    },
    sort: { description: 'As JSON: [{ "field": NAME, "direction": "desc" }]' },
    include: { description: 'As JSON: { NAME: true }, for a reference, a link or a child table' },
    field: { enum: names([...fields.filter(({ references }) => references), ...links]) },
    by: { items: { type: 'string', enum: names(fields.filter(({ sortable }) => sortable)) } },
    link: { enum: names(links.filter(({ readable }) => readable)) },
  };
}
