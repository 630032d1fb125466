import { type Access, leavesOpen, sessionOf } from '../../engine/index.ts';
import { type RuleInputs, ruleInputsOf, sourcesOf } from '../../escalation/index.ts';
import { columnsOfFlag } from '../../policy/index.ts';
import type { WriteRule } from '../contract/field-config.ts';
import { type Field, hasDefault, isComputed } from './field.ts';
import type { LinkModel, Model } from './model.ts';
import { tenantFields } from './tenancy.ts';

export type WriteKind = 'create' | 'update';

/** The actions on a row that something requires, all of them; or null if nobody may do it. */
export type Needs = string[] | null;

/** Stands for `share` on a type that has no such action. No action can have this name. */
export const superusersOnly = '(superuser)';

export function ruleInputs(access: Access): RuleInputs {
  return ruleInputsOf(sessionOf(access).settings);
}

export function isUnboundSuperuser({ actor }: Access): boolean {
  return actor.active && actor.superuser && !actor.readOnly;
}

/** Whether the actor is read-only, or under a ceiling that leaves them none of this type's other actions. */
export function onlyReads(access: Access, { type }: Model): boolean {
  const { identity, settings } = sessionOf(access);
  const writes = type.actions.filter((action) => !type.reads.includes(action));
  const isCapped =
    identity.ceiling?.actions &&
    !writes.some((action) => leavesOpen(identity.ceiling, settings.declared.relation(type, action)));
  return identity.readOnly || isCapped === true;
}

/** A share link opens a row as it is now. Its maker would not expect it to show text that they took out before sharing. */
export function followsShareLink(access: Access): boolean {
  return sessionOf(access).identity.ceiling?.link !== undefined;
}

export function shareAction({ config, type }: Model): string {
  return config.share ?? (type.actions.includes('share') ? 'share' : superusersOnly);
}

export function listActions({ type }: Model): string[] {
  return type.actions.includes('list') ? ['view', 'list'] : ['view'];
}

export function offers(model: Model, kind: WriteKind | 'delete'): boolean {
  return !model.config.readOnly && model.type.actions.includes(kind);
}

export function namedRule(rule: WriteRule<string> | undefined, kind: WriteKind): string | false | undefined {
  return typeof rule === 'object' ? rule[kind] : rule;
}

/** What setting a field requires, besides `create` or `update` itself. */
export function fieldNeeds(access: Access, model: Model, field: Field, kind: WriteKind): Needs {
  const { read, write, stamp } = field.config;
  const named = namedRule(write, kind);
  if (named === false || isComputed(field) || field.kind === 'unknown') return null;
  if (model.softDelete.includes(field)) return null;
  if (field.key && (kind === 'update' || (hasDefault(field) && !named))) return null;
  if (kind === 'update' && model.type.tenant?.type.asTenant && tenantFields(model).includes(field))
    return null;
  if (named) return [named];
  if (stamp || field === model.leftovers) return null;
  const sharing = isGrant(access, model, field, kind) ? [sharingFor(access, model, field)] : [];
  return [...(read ? [read] : []), ...sharing];
}

/** What stands for `share` on a field. Nobody grants what they do not hold, and the superuser flag holds everything. */
export function sharingFor(access: Access, model: Model, { column }: Field): string {
  const superuser = columnsOfFlag(sessionOf(access).settings.users, 'superuser');
  return superuser.flatMap(sourcesOf).includes(column) ? superusersOnly : shareAction(model);
}

/** Whether setting the field changes who may do what, in a way that no other rule has judged. */
export function isGrant(access: Access, model: Model, { column }: Field, kind: WriteKind): boolean {
  const { all, joins, mereParents, anchors, judgedOnCreate } = ruleInputs(access);
  if (!all.has(column)) return false;
  if (joins.has(column) || kind === 'update') return true;
  return !mereParents.has(column) && !anchors.has(column) && !judgedOnCreate(model.type).has(column);
}

export function deleteNeeds(access: Access, model: Model): string[] {
  return isJoinTable(access, model) ? ['delete', shareAction(model)] : ['delete'];
}

/** Whether a rule reads the resource's rows as links between other rows. */
export function isJoinTable(access: Access, { columns }: Model): boolean {
  return columns.some(({ column }) => ruleInputs(access).joins.has(column));
}

/** What changing a row's links requires, on that row. */
export function linkNeeds(access: Access, model: Model, link: LinkModel, kind: WriteKind): Needs {
  const { read, write, own } = link.config;
  const named = namedRule(write, kind);
  if (named === false || model.config.readOnly) return null;
  // A link may require no more than `view`, which visitors and read-only actors can hold.
  if (onlyReads(access, model) || (own && access.actor.id === null)) return [superusersOnly];
  const seeing = read ? [read] : [];
  if (named) return [...seeing, named];
  if (isRuleLink(access, link)) return [...seeing, shareAction(model)];
  return own || kind === 'create' ? seeing : [...seeing, 'update'];
}

export function isRuleLink(access: Access, link: LinkModel): boolean {
  const { all } = ruleInputs(access);
  return [link.from, link.own.column, ...[...link.fields.values()].map(({ column }) => column)].some(
    (column) => all.has(column),
  );
}

export function meets(needs: Needs, can: ReadonlySet<string>): boolean {
  return needs?.every((action) => can.has(action)) ?? false;
}
