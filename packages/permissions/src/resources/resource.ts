import type { PgColumn } from 'drizzle-orm/pg-core';
import type { ActionOf, RoleOf, RowId, RowType } from '../policy/index.ts';
import type { ResourceConfig } from './contract/config.ts';
import type { Choices, FieldConfig, LinkConfig } from './contract/field-config.ts';
import type { Resource } from './contract/resource.ts';
import type { ShapeOf } from './contract/shape-of.ts';
import { declare, type ErasedConfig } from './model/declaration.ts';

type Columns<Type extends RowType> = Type['table']['_']['columns'];

type FieldsOf<Type extends RowType> = { [Name in keyof Columns<Type>]?: FieldConfig<ActionOf<Type>> | false };

/** Inference accepts any extra key, and cannot tie `choices` to its neighbour. This does both afterwards. */
type Checked<Configs, Names, Config> = {
  [Name in keyof Configs]: Name extends Names
    ? Configs[Name] extends false
      ? unknown
      : Record<Exclude<keyof Configs[Name], keyof Config>, 'is not an option'> &
          (Configs[Name] extends { references: infer Target extends RowType }
            ? { choices?: Choices<ActionOf<Target>> }
            : unknown)
    : 'is not a column of this table';
};

type InlineKey<All extends Record<string, PgColumn>> = {
  [Name in keyof All]: All[Name]['_']['isPrimaryKey'] extends true ? All[Name]['_']['data'] : never;
}[keyof All];

type IdOf<Key> = [Key] extends [never] ? RowId : Key extends number | bigint ? Key : string;

/**
 * Turns an object type into scoped reads and writes. Every column is a field, and every foreign key to
 * another resource is a reference.
 *
 * @example
 * const ticketResource = resource(ticket, {
 *   label: tickets.title,
 *   fields: {
 *     siteId: { references: site, choices: 'openTicket' },
 *     cost: { read: 'seeCosts' },
 *     createdBy: { stamp: 'create' },
 *   },
 * });
 */
export function resource<
  Type extends RowType,
  const Fields extends FieldsOf<Type> = Record<never, never>,
  const Links extends Record<string, LinkConfig<ActionOf<Type>>> = Record<never, never>,
  Inputs = Record<never, never>,
>(
  type: Type,
  config: ResourceConfig<
    Type['table'],
    ActionOf<Type>,
    Fields & NoInfer<Checked<Fields, keyof Columns<Type>, FieldConfig>>,
    Links & NoInfer<Checked<Links, string, LinkConfig>>,
    Inputs,
    RoleOf<Type>
  > = {},
): Resource<
  Type['name'],
  ShapeOf<Type['table'], IdOf<InlineKey<Columns<Type>>>, ActionOf<Type>, Fields, Links>,
  Inputs
> {
  // From here on rows are plain records; the result's type is what remembers their shape.
  return { name: type.name, type, declaration: declare(type, config as unknown as ErasedConfig) };
}
