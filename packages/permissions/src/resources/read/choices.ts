import { type SQL, sql } from 'drizzle-orm';
import type { RowId } from '../../policy/index.ts';
import { parameterOf } from '../columns/wire.ts';
import type { Values } from '../model/declaration.ts';
import { type Dependency, isLink, type Reference } from '../model/model.ts';
import { listActions, ruleInputs, shareAction } from '../model/needs.ts';
import { treesOf } from '../model/trees.ts';
import { allOf, inTurn, oneOf } from './combine.ts';
import { isShown, showsEnd } from './related.ts';
import type { Source } from './source.ts';

/** The targets that a form's dropdown offers, which are also the only ones that a write accepts. */
export async function isChoice(target: Source, reference: Reference): Promise<SQL> {
  if (isLink(reference) && reference.config.own) return isShown(reference, target);
  const { model, query } = target;
  const { actions, where, ...switches } = reference.choices;
  const wanted = [actions ?? listActions(model)].flat();
  const switched = (): Promise<SQL> =>
    query.access.scope(model.type, wanted, { ...switches, as: target.as, live: query.live });
  return allOf(
    Object.keys(switches).length > 0
      ? allOf(await target.scope('view'), await switched())
      : await target.scope(...new Set(['view', ...wanted])),
    actions === undefined ? await isImpliedByRules(target, reference) : undefined,
    where && meetsOwnCondition(target, where),
    await hasEnd(target, reference),
  );
}

/**
 * Leaves a row, and the rows below it, out of the choices for its parent. It looks only through rows that the
 * actor sees, so that a hidden one changes nothing; the write itself finds every loop.
 */
export async function isOutsideBranch(target: Source, reference: Reference, id: RowId): Promise<SQL> {
  const { query, model } = target;
  const { own, theirs, alongWith } = reference;
  const isParent = treesOf(query.access, model).some(({ fields }) => fields.includes(own));
  if (!isParent || alongWith.length > 0) return sql`true`;
  const [top, child, branch] = [query.source(model), query.source(model, 'many'), query.alias()];
  return sql`${target.column(theirs.column)} not in (
    with recursive ${branch} (key) as (
      select ${top.column(theirs.column)} from ${top.from} where ${top.is(id)}
      union select ${child.column(theirs.column)} from ${child.from}, ${branch}
      where ${await child.value(own)} = ${branch}.key and ${await child.allows('view')}
    ) select key from ${branch} where key is not null)`;
}

/** The targets that a filter's dropdown offers: those that the actor may list, or is offered anyway. */
export async function isFilterChoice(target: Source, reference: Reference): Promise<SQL> {
  if (isLink(reference) && reference.config.own) return isShown(reference, target);
  const listed = allOf(await target.scope(...listActions(target.model)), await hasEnd(target, reference));
  const gated = listActions(target.model).length > 1 && reference.choices.actions !== undefined;
  return gated ? oneOf(listed, await isChoice(target, reference)) : listed;
}

async function hasEnd(target: Source, reference: Reference): Promise<SQL> {
  return allOf(sql`${target.column(reference.theirs.column)} is not null`, await showsEnd(target, reference));
}

/** What the policies imply that a choice requires, where the resource names no action. */
function isImpliedByRules(target: Source, reference: Reference): Promise<SQL> {
  const { model, query } = target;
  const { opened, neededOnParent } = ruleInputs(query.access);
  const { column } = reference.own;
  // A link made from the far end, such as a user's groups, hands out access to its target.
  if (isLink(reference)) return target.allows(...(opened.has(column) ? [shareAction(model)] : []));
  // Moving a row is no way to put it where it could not have been created.
  const needed = neededOnParent(column).filter(({ type, name }) => type === model.type && name !== 'view');
  return target.meetsRules(...needed.map(({ name }) => name));
}

/** A developer's SQL names the table itself, so it gets a copy of the row under that name. */
function meetsOwnCondition(target: Source, condition: SQL): SQL {
  const plain = target.query.unaliased(target.model);
  const same = target.model.type.key.map((column) => sql`${plain.column(column)} = ${target.column(column)}`);
  return sql`exists (select from ${plain.from} where ${allOf(...same, condition)})`;
}

/** Narrows a dependent dropdown. A field that `values` lacks does not narrow it. */
export async function fitsValues(target: Source, { dependsOn }: Reference, values: Values): Promise<SQL> {
  const known = dependsOn.filter(({ own }) => values[own.name] !== undefined);
  const tests = await inTurn(known, async (dependency) => {
    const { own, theirs, isOptional } = dependency;
    const wanted = values[own.name];
    if (wanted === null) return isOptional ? undefined : sql`${await target.value(theirs)} is null`;
    const isEqual = sql`${await target.value(theirs)} = ${parameterOf(own, wanted)}`;
    return isOptional ? oneOf(await isHidden(target, dependency), isEqual) : isEqual;
  });
  return allOf(...tests);
}

/** The same test, against a row in the statement. */
export async function fitsRow(target: Source, { dependsOn }: Reference, row: Source): Promise<SQL> {
  return allOf(...(await inTurn(dependsOn, (each) => fitsColumn(target, each, row.column(each.own.column)))));
}

/** The same for one dependency, whose value is in `column`. */
export async function fitsColumn(target: Source, dependency: Dependency, column: SQL): Promise<SQL> {
  const isEqual = sql`${await target.value(dependency.theirs)} is not distinct from ${column}`;
  return dependency.isOptional
    ? oneOf(sql`${column} is null`, await isHidden(target, dependency), isEqual)
    : isEqual;
}

/** To narrow by a hidden value would give it away, so the foreign key alone judges it. */
async function isHidden(target: Source, dependency: Dependency): Promise<SQL> {
  return sql`(${await showsEnd(target, dependency)}) is not true`;
}
