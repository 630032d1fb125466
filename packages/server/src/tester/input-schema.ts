import { z } from 'zod';

/** JSON Schema, and two keywords of our own. */
export interface InputSchema {
  [keyword: string]: unknown;
  properties?: Record<string, InputSchema>;
  required?: string[];
  /** The resource whose rows the value names. Set it with `.meta({ references: 'site' })`. */
  references?: string;
  /** The value is written as text, and sent as this. */
  native?: 'Date' | 'bigint';
}

/** What a procedure's parsers accept, together. Null if it takes no input; empty for a parser that is not Zod's. */
export function inputSchemaOf(parsers: readonly unknown[]): InputSchema | null {
  const schemas = parsers.map((parser) => (parser instanceof z.ZodType ? schemaOf(parser) : {}));
  if (schemas.length <= 1) return schemas[0] ?? null;
  return {
    type: 'object',
    properties: Object.assign({}, ...schemas.map(({ properties }) => properties)),
    required: schemas.flatMap(({ required = [] }) => required),
  };
}

function schemaOf(parser: z.ZodType): InputSchema {
  const { $schema: _dialect, ...schema } = z.toJSONSchema(parser, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const { type } = zodSchema._zod.def;
      if (type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time', native: 'Date' });
      if (type === 'bigint') Object.assign(jsonSchema, { type: 'string', native: 'bigint' });
    },
  });
  // Zod allows `true` and `false` as the schemas of properties, and writes neither.
  return schema as InputSchema;
}

/** Adds keywords to those of the named properties that the schema has. */
export function annotated(schema: InputSchema, additions: Record<string, InputSchema>): InputSchema {
  if (!schema.properties) return schema;
  const properties = Object.entries(schema.properties).map(([name, own]) => [
    name,
    { ...own, ...additions[name] },
  ]);
  return { ...schema, properties: Object.fromEntries(properties) };
}
