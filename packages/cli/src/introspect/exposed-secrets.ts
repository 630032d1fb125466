import type { Resource } from '@ambit/permissions';
import type { App } from '@ambit/server/internal';
import { getTableColumns } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { idOfTable } from './declared-tables.ts';
import { isSecret } from './habits/secrets.ts';
import type { Relation } from './relation.ts';

type Declaration = Resource['declaration'];
type Field = Declaration['columns'][number];

/** A line for each column that looks like a secret, and that a resource shows or writes without saying who may. */
export function exposedSecrets({ resources }: Pick<App, 'resources'>, relations: Relation[]): string[] {
  function looksSecret({ table, name }: PgColumn): boolean {
    const relation = relations.find(({ id }) => id === idOfTable(table));
    return relation?.columns.some((column) => column.name === name && isSecret(relation, column)) ?? false;
  }
  return Object.values(resources).flatMap(({ declaration }) => [
    ...[...declaration.fields.values()]
      .filter(({ column }) => looksSecret(column))
      .flatMap((field) => warningAbout(declaration, field)),
    ...Object.entries(declaration.config.links ?? {}).flatMap(([link, { from, fields = {} }]) =>
      Object.entries(getTableColumns(from.table))
        .filter(([name, column]) => Object.hasOwn(fields, name) && looksSecret(column))
        .map(
          ([name, column]) =>
            `${declaration.name} shows ${column.name}, which looks like a secret. Take ${name} out of the fields of its link ${link}.`,
        ),
    ),
  ]);
}

function warningAbout(declaration: Declaration, field: Field): string[] {
  const { name, column, config } = field;
  const warning = (verb: string, option: string): string[] => [
    `${declaration.name} ${verb} ${column.name}, which looks like a secret. In its fields, write "${name}: false", or name an action as its "${option}" to keep it.`,
  ];
  if (config.read === undefined) return warning('shows', 'read');
  return config.read === false && isOpenToWrites(declaration, field)
    ? warning('lets people set', 'write')
    : [];
}

function isOpenToWrites({ type, config }: Declaration, { config: { write } }: Field): boolean {
  const unsaid = (['create', 'update'] as const).filter(
    (kind) => (typeof write === 'object' ? write[kind] : write) === undefined,
  );
  return !config.readOnly && unsaid.some((kind) => type.actions.includes(kind));
}
