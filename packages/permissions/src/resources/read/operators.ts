import { type SQL, sql } from 'drizzle-orm';
import { type ZodType, z } from 'zod';
import { dataTypeOf } from '../../drizzle/index.ts';
import { bounds } from '../bounds.ts';
import { type ColumnType, isPrinted } from '../columns/column-type.ts';
import { elementSchema, storableText } from '../columns/value-schema.ts';
import type { Operator } from '../contract/filter.ts';
import { badInput } from '../input-errors.ts';
import type { Field } from '../model/field.ts';
import { commas, containsText, oneOf } from './combine.ts';

const equality: Operator[] = ['eq', 'ne', 'in'];
const order: Operator[] = ['lt', 'lte', 'gt', 'gte'];
const signs = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;

export function operatorsOf({ kind, array }: ColumnType, isReference: boolean): Operator[] {
  if (kind === 'json' || isPrinted({ kind })) return ['isEmpty'];
  if (array) return ['contains', 'isEmpty'];
  if (isReference) return [...equality, 'isEmpty', 'matches'];
  if (kind === 'boolean' || kind === 'enum' || kind === 'uuid') return [...equality, 'isEmpty'];
  return [...(kind === 'text' ? (['contains'] as const) : []), ...equality, ...order, 'isEmpty'];
}

export function operandOf<Value>(name: string, schema: ZodType<Value>, operand: unknown): Value {
  const result = schema.safeParse(operand);
  if (!result.success) throw badInput(`filter.${name}`, result.error.issues[0]?.message ?? 'Is not valid.');
  return result.data;
}

export const flag = z.boolean('isEmpty takes true or false.');

export function listOf<Value>(element: ZodType<Value>): ZodType<Value[]> {
  const tooMany = `At most ${bounds.filterValues} values are allowed.`;
  return z.array(z.unknown(), '"in" takes a list.').max(bounds.filterValues, tooMany).pipe(z.array(element));
}

/** Where the value is null, the result may be null, which counts as false. */
export function testField(
  field: Field,
  value: SQL,
  operator: Exclude<Operator, 'matches'>,
  operand: unknown,
): SQL {
  // A value too long or too exact for the column is still a fair thing to compare with.
  const element = elementSchema({ ...field, modifiers: [] });
  const read = <Value>(schema: ZodType<Value>): Value => operandOf(field.name, schema, operand);
  switch (operator) {
    case 'isEmpty':
      return read(flag) ? isEmpty(field, value) : sql`not ${isEmpty(field, value)}`;
    case 'contains':
      if (!field.array) return containsText(value, read(storableText));
      return sql`${value} @> ${sql.param([read(element)], field.column)}`;
    case 'in': {
      const values = read(listOf(element));
      if (dataTypeOf(field.element) === 'date')
        return oneOf(...values.map((each) => compareField(field, value, 'eq', each)));
      if (values.length === 0) return sql`false`;
      return sql`${value} in (${commas(values.map((each) => sql`${sql.param(each, field.column)}`))})`;
    }
    case 'ne':
      return sql`(${testField(field, value, 'eq', operand)}) is not true`;
    default:
      if (operator === 'eq' && operand === null) return sql`${value} is null`;
      return compareField(field, value, operator, read(element));
  }
}

function compareField(field: Field, value: SQL, operator: keyof typeof signs, operand: unknown): SQL {
  if (!(operand instanceof Date) || field.kind === 'date') {
    return sql`${value} ${sql.raw(signs[operator])} ${sql.param(operand, field.column)}`;
  }
  // A Date has no microseconds, so it stands for every moment that would be read as that Date.
  const [first, last] = [operand.toISOString(), operand.toISOString().replace('Z', '999Z')];
  if (operator === 'eq') return sql`${value} between ${first} and ${last}`;
  return sql`${value} ${sql.raw(signs[operator])} ${operator === 'lt' || operator === 'gte' ? first : last}`;
}

function isEmpty({ kind, array }: ColumnType, value: SQL): SQL {
  if (array) return sql`(coalesce(cardinality(${value}), 0) = 0)`;
  return kind === 'text' ? sql`(${value} is null or ${value} = '')` : sql`(${value} is null)`;
}
