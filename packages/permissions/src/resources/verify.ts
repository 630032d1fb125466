import type { PgColumn } from 'drizzle-orm/pg-core';
import {
  type Ambit,
  assertReferToUsers,
  type Settings,
  settingsBehind,
  type UserColumn,
  userColumnsInRules,
} from '../engine/index.ts';
import { isOwnForeignKey } from '../escalation/index.ts';
import { leavesOf, nameOfColumn, PolicyError, type Term } from '../policy/index.ts';
import { isTemporal } from './columns/column-type.ts';
import type { Resource } from './contract/resource.ts';
import type { Declaration } from './model/declaration.ts';
import { fieldsOf } from './model/field.ts';

/**
 * Throws if a stamp, a holder or an `own` link would take a row of some other table for a user, or if a row that
 * `softDelete` hides would go on giving access. Call it at start, after `ambit.migrate()`.
 *
 * @example await verifyResources(ambit, [ticketResource, siteResource])
 */
export async function verifyResources(ambit: Ambit, resources: readonly Resource[]): Promise<void> {
  const settings = settingsBehind(ambit);
  const declarations = resources.map(({ declaration }) => declaration);
  for (const declaration of declarations) assertDeleteRevokes(declaration, settings);
  const columns = [...userColumnsInRules(settings), ...declarations.flatMap(filledWithActor)];
  await assertReferToUsers(settings.db, settings, columns, declarations.flatMap(configuredReferences));
}

/** A deleted membership would count still, and nobody could see it to take it away. */
function assertDeleteRevokes({ name, type, softDelete }: Declaration, { declared, users }: Settings): void {
  const marks = softDelete.map(({ column }) => column);
  const [mark] = marks;
  if (!mark) return;
  const countsDeleted = (leaf: Term): boolean => {
    if (leaf.kind !== 'via' && leaf.kind !== 'holder') return false;
    const { join } = leaf.link;
    const target = leaf.kind === 'via' ? leaf.relation.type.table : users.table;
    if (!join || join.table !== type.table || isOwnForeignKey(join, target)) return false;
    return !join.conditions.some(({ columns }) => columns.some((column) => marks.includes(column)));
  };
  const careless = declared.relations.find(({ term }) =>
    leavesOf(term).some(({ leaf }) => countsDeleted(leaf)),
  );
  if (!careless) return;
  throw new PolicyError(
    `${name}, softDelete: "${careless.name}" of ${careless.type.name} goes through this table without testing ${nameOfColumn(mark)}, so a deleted row would still count. Add that condition to each through() on it.`,
  );
}

function filledWithActor({ name, columns, config }: Declaration): UserColumn[] {
  const links = Object.entries(config.links ?? {});
  const stamps = [...columns, ...links.flatMap(([, link]) => fieldsOf(link.from.table, link.fields ?? {}))]
    .filter((field) => field.config.stamp && !isTemporal(field))
    .map((field) => ({ place: `${name}, stamp ${field.name}`, column: field.column }));
  const own = links.filter(([, link]) => link.own);
  return [...stamps, ...own.map(([link, { to }]) => ({ place: `${name}, own link ${link}`, column: to }))];
}

function configuredReferences({ columns, config }: Declaration): [PgColumn, PgColumn][] {
  return [
    ...columns.map(({ column, config: { references } }) => ({ to: column, references })),
    ...Object.values(config.links ?? {}),
  ].flatMap(({ to, references }) => (references?.key[0] ? [[to, references.key[0]]] : []));
}
