import { type ZodType, z } from 'zod';
import { dataTypeOf } from '../../drizzle/index.ts';
import type { ColumnType } from './column-type.ts';
import { isJsonText, jsonTextProblem } from './json-text.ts';
import { jsonProblem, textProblem } from './json-value.ts';
import { dateSchema, timestampSchema } from './time-schemas.ts';

function checkedBy<Value>(
  schema: ZodType<Value>,
  problemOf: (value: Value) => string | undefined,
): ZodType<Value> {
  return schema.superRefine((value, context) => {
    const message = problemOf(value);
    if (message) context.addIssue({ code: 'custom', message });
  });
}

export const storableText: ZodType<string> = checkedBy(z.string('Must be text.'), textProblem);

/** Reads one value that is not null, and gives it as Drizzle types the column. */
export function valueSchema(type: ColumnType): ZodType {
  return type.array ? z.array(elementSchema(type), 'Must be a list.') : elementSchema(type);
}

export function elementSchema(type: ColumnType): ZodType {
  switch (type.kind) {
    case 'text':
      return textSchema(type);
    case 'integer':
    case 'bigint':
      return integerSchema(type);
    case 'numeric':
      return numericSchema(type);
    case 'float':
      return floatSchema(type);
    case 'boolean':
      return z.boolean('Must be true or false.');
    case 'date':
      return dateSchema(type);
    case 'time':
      return z.iso.time('Must be a time, such as 14:30.');
    case 'timestamp':
    case 'timestamptz':
      return timestampSchema(type);
    case 'enum': {
      const values = type.element.enumValues ?? [];
      return z.enum(values, `Must be one of: ${values.join(', ')}.`);
    }
    case 'uuid':
      return z.guid('Must be a UUID.').toLowerCase();
    case 'json':
      return jsonSchema;
    case 'literal':
      // Postgres judges the others. For bytes, it would take any text.
      return type.sqlType === 'bytea'
        ? storableText.refine(isHex, 'Must be bytes in hex, such as \\x00ff.')
        : storableText;
    case 'unknown':
      return z.never('This type of value can only be read.');
  }
}

const jsonSchema = checkedBy(z.unknown(), (value) =>
  isJsonText(value) ? jsonTextProblem(value.$json) : undefined,
)
  .transform((value): unknown => (isJsonText(value) ? JSON.parse(value.$json) : value))
  .pipe(checkedBy(z.unknown(), jsonProblem))
  // A copy has ordinary prototypes; Drizzle cannot take an object with none.
  .transform((value) => structuredClone(value));

const isHex = (text: string): boolean => text.length % 2 === 0 && /^\\x[\da-fA-F]*$/.test(text);

function textSchema({ modifiers: [length] }: ColumnType): ZodType {
  if (length === undefined) return storableText;
  // A character is two units at most, so a far longer text need not be split up, which takes much memory.
  const fits = (text: string): boolean =>
    text.length <= length || (text.length <= 2 * length && [...text].length <= length);
  return storableText.refine(fits, `Must be at most ${length} characters long.`);
}

function integerSchema({ kind, sqlType, element }: ColumnType): ZodType {
  const wide = dataTypeOf(element) === 'bigint';
  const bits = kind === 'bigint' ? (wide ? 63n : 53n) : sqlType.startsWith('small') ? 15n : 31n;
  const [least, most] = [-(2n ** bits), 2n ** bits - 1n];
  const message = 'Must be a whole number.';
  return z
    .union([z.int(message), z.bigint(), z.string().regex(/^[+-]?\d{1,40}$/, message)], message)
    .transform((value) => BigInt(value))
    .refine((value) => value >= least && value <= most, `Must be between ${least} and ${most}.`)
    .transform((value) => (wide ? value : Number(value)));
}

function numericSchema({ element, modifiers: [precision, declaredScale] }: ColumnType): ZodType {
  const scale =
    dataTypeOf(element) === 'bigint' ? 0 : (declaredScale ?? (precision === undefined ? undefined : 0));
  const decimal = z.union([z.string(), z.number(), z.bigint()], 'Must be a number.').transform(String);
  return checkedBy(decimal, (text) => {
    if (!/^[+-]?(\d{1,1000}(\.\d{0,1000})?|\.\d{1,1000})$/.test(text))
      return 'Must be a number, such as 12.50.';
    const [whole = '', fraction = ''] = plainDecimal(text).replace('-', '').split('.');
    // Postgres would round the extra digits away without a word.
    if (scale !== undefined && fraction.length > scale) return `Must have at most ${scale} decimal places.`;
    const room = precision === undefined ? Number.POSITIVE_INFINITY : precision - (scale ?? 0);
    return whole.length > Math.max(room, 0)
      ? `Must have at most ${room} digits before the point.`
      : undefined;
  }).transform((text) => {
    if (dataTypeOf(element) === 'bigint') return BigInt(plainDecimal(text));
    return dataTypeOf(element) === 'number' ? Number(text) : text;
  });
}

/** One spelling for each decimal: no plus sign, and no leading or trailing zeros. */
export function plainDecimal(text: string): string {
  const [whole = '', fraction = ''] = text.replace(/^[+-]/, '').split('.');
  const digits = `${whole.replace(/^0+/, '')}.${fraction.replace(/0+$/, '')}`.replace(/\.$/, '');
  return digits && text.startsWith('-') ? `-${digits}` : digits;
}

function floatSchema({ sqlType }: ColumnType): ZodType {
  const fits = (value: number): boolean =>
    sqlType !== 'real' || value === 0 || (Number.isFinite(Math.fround(value)) && Math.fround(value) !== 0);
  return z.number('Must be a number.').refine(fits, 'Is out of range for this field.');
}
