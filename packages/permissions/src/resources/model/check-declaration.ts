import { assertColumnsOf, assertKnown, PolicyError } from '../../policy/index.ts';
import { isSortable, isTemporal } from '../columns/column-type.ts';
import { valueSchema } from '../columns/value-schema.ts';
import type {
  FieldConfig,
  LinkConfig,
  TargetConfig,
  ValueConfig,
  WriteRule,
} from '../contract/field-config.ts';
import type { Declaration } from './declaration.ts';
import { type Field, fieldsOf } from './field.ts';

const filterWords = ['and', 'or', 'not'];
const valueOptions = [
  'title',
  'help',
  'multiline',
  'validate',
  'stamp',
  'default',
] satisfies (keyof ValueConfig)[];
const targetOptions = [
  'references',
  'choices',
  'naturalKey',
  'findOrCreate',
  'dependsOn',
] satisfies (keyof TargetConfig)[];
const fieldOptions = [
  ...valueOptions,
  ...targetOptions,
  'read',
  'write',
  'childTitle',
] satisfies (keyof FieldConfig)[];
const linkOptions = [
  ...targetOptions,
  'from',
  'to',
  'title',
  'read',
  'write',
  'own',
  'fields',
  'limits',
] satisfies (keyof LinkConfig)[];

/** Finds a developer's mistakes as the resource is declared, rather than at its first request. */
export function checkDeclaration(declaration: Declaration): void {
  const { name, type, config, columns, fields } = declaration;
  const refuse = (place: string, problem: string): never => {
    throw new PolicyError(`${name}, ${place}: ${problem}`);
  };
  const checkActions = (place: string, ...rules: (WriteRule<string> | undefined)[]): void => {
    for (const rule of rules) if (typeof rule === 'object') checkOptions(place, rule, ['create', 'update']);
    for (const action of rules.flatMap((rule) => (typeof rule === 'object' ? Object.values(rule) : rule))) {
      if (action) assertKnown(`${name}, ${place}: there is no action`, action, type.actions);
    }
  };

  // An option that was silently ignored could leave a field open.
  const checkOptions = (place: string, given: object, known: readonly string[]): void => {
    for (const key of Object.keys(given)) assertKnown(`${name}, ${place}: there is no option`, key, known);
  };

  const checkDefault = (place: string, field: Field): void => {
    const given = field.config.default;
    if (given === undefined || typeof given === 'function') return;
    const [issue] = valueSchema(field).safeParse(given).error?.issues ?? [];
    if (issue) refuse(place, `its default does not suit it. ${issue.message}`);
  };

  if (!type.actions.includes('view')) refuse('actions', 'a resource needs an action named "view".');
  checkActions('share', config.share);
  checkActions('history', config.history);
  for (const key of Object.keys(config.fields ?? {})) {
    assertKnown(
      `${name}, fields: there is no column`,
      key,
      columns.map((field) => field.name),
    );
  }
  for (const field of fields.values()) {
    checkOptions(field.name, field.config, fieldOptions);
    checkActions(field.name, field.config.read, field.config.write);
    checkDefault(field.name, field);
    if (filterWords.includes(field.name)) refuse(field.name, 'filters use this word. Rename the property.');
    if (field.key && field.config.read) refuse(field.name, 'a key cannot be hidden, since the id shows it.');
  }
  for (const [link, given] of Object.entries(config.links ?? {})) {
    checkOptions(link, given, linkOptions);
    for (const [extra, each] of Object.entries(given.fields ?? {}))
      checkOptions(`${link}.${extra}`, each, valueOptions);
    for (const extra of fieldsOf(given.from.table, given.fields ?? {}))
      checkDefault(`${link}.${extra.name}`, extra);
    checkActions(link, given.read, given.write);
    if (fields.has(link) || filterWords.includes(link)) refuse(link, 'this name is taken. Rename the link.');
  }
  for (const [action, { permission }] of declaration.actions) {
    checkActions(action, permission);
    if (action === 'update' || action === 'delete') refuse(action, 'this name is taken. Rename the action.');
  }
  for (const { field } of declaration.sort) {
    const sorted = fields.get(field);
    if (sorted && !isSortable(sorted)) refuse('sort', `${field} has no order.`);
  }
  for (const { per = [] } of config.limits ?? []) assertColumnsOf(`${name}, limits`, per, type.table);
  const { leftovers, softDelete } = declaration;
  const isMark = (field: Field): boolean =>
    !field.array && (field.kind === 'boolean' || (isTemporal(field) && !field.column.notNull));
  if (!softDelete.every(isMark)) refuse('softDelete', 'use a boolean, or a time that may be null.');
  const limits = [config, ...Object.values(config.links ?? {})].flatMap((each) => each.limits ?? []);
  if (limits.some(({ min, max }) => (min ?? max) === undefined))
    refuse('limits', 'give each a "max", a "min" or both.');
  if (config.creator !== undefined)
    assertKnown(`${name}, creator: there is no role`, config.creator, Object.keys(type.roles));
  if (leftovers && (leftovers.kind !== 'json' || leftovers.array)) refuse('leftovers', 'use a JSON column.');
}
