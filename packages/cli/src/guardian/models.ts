import type { Database } from '@ambit/server/database';
import { type SQL, sql } from 'drizzle-orm';
import type { Relation } from '../introspect/index.ts';
import type { DjangoTables } from './django-tables.ts';

export interface Permission {
  id: number;
  codename: string;
  /** As Django's admin shows it: "Can view shared document". */
  name: string;
}

/** A Django model, as its content type describes it. */
export type Model = {
  /** `desk.ticket` */
  label: string;
  app: string;
  name: string;
  permissions: Permission[];
};

export function tableOf({ schema, name }: Relation): SQL {
  return sql`${sql.identifier(schema)}.${sql.identifier(name)}`;
}

export async function readModels(
  db: Database,
  { contentTypes, permissions }: DjangoTables,
): Promise<Model[]> {
  const rows = await db.execute<Model>(sql`
    select app_label || '.' || model as label, app_label as app, model as name, coalesce((
      select json_agg(json_build_object('id', id, 'codename', codename, 'name', name) order by codename collate "C")
      from ${tableOf(permissions)} where content_type_id = type.id
    ), '[]') as permissions
    from ${tableOf(contentTypes)} type order by app_label, model`);
  return [...rows];
}

/** The model's `verbose_name`, which Django writes into the names of its default permissions. */
export function verboseNameOf({ name, permissions }: Model): string {
  const view = permissions.find(({ codename }) => codename === `view_${name}`);
  return /^Can view (.+)$/.exec(view?.name ?? '')?.[1] ?? name;
}

/** Ambit's word for each of Django's default permissions. */
const defaultActions = { view: 'view', add: 'create', change: 'update', delete: 'delete' };

/** A custom permission with one of these names must not get the meaning that it has here. */
const reserved = [
  ...Object.entries(defaultActions).flat(),
  'list',
  'share',
  'member',
  ...Object.getOwnPropertyNames(Object.prototype),
];

/** The action that stands for a permission. There is none if its codename cannot be an action's name. */
export function actionOf(model: Model, { codename }: Permission): string | undefined {
  const standard = Object.entries(defaultActions).find(([verb]) => codename === `${verb}_${model.name}`);
  if (standard) return standard[1];
  // The prefix is reserved as well, so that no two codenames share an action.
  const action =
    reserved.includes(codename) || codename.startsWith('django_') ? `django_${codename}` : codename;
  return /^[A-Za-z_][\w.-]{0,55}$/.test(action) ? action : undefined;
}

/** The actions of a model's type. It has the usual ones even where Django has no permission for them. */
export function actionsOf(model: Model): string[] {
  const actions = model.permissions.flatMap((permission) => actionOf(model, permission) ?? []);
  return [...new Set([...Object.values(defaultActions), 'share', ...actions])];
}
