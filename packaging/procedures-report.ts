import { connect } from '@ambit/db';
import { describeProcedures } from '@ambit/permissions/trpc';
import { ZodType, z } from 'zod';
import config from '../apps/api/ambit.config.ts';
import { createApp } from '../packages/server/src/app/app.ts';
import { readSettings } from '../packages/server/src/settings/settings.ts';

type Schema = z.core.JSONSchema.BaseSchema;

/** A JSON Schema in a line, as TypeScript would spell its type. */
function spelled(schema: Schema | boolean | undefined): string {
  if (typeof schema !== 'object') return 'unknown';
  const { properties, required = [], items, type } = schema;
  const choices = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(' | ');
  const union = schema.anyOf ?? schema.oneOf;
  if (union) return [...new Set(union.map(spelled))].join(' | ');
  if (type === 'array') return `Array<${[schema.prefixItems ?? items].flat().map(spelled).join(', ')}>`;
  if (!properties) return [type ?? 'unknown'].flat().join(' | ');
  const members = Object.entries(properties).map(
    ([name, member]) => `${name}${required.includes(name) ? '' : '?'}: ${spelled(member)}`,
  );
  return `{ ${members.join(', ')} }`;
}

function inputOf(parser: unknown): string {
  if (!(parser instanceof ZodType)) return 'unknown';
  return spelled(z.toJSONSchema(parser, { io: 'input', unrepresentable: 'any' }));
}

/** Each procedure of the API with the demo on: its kind, the permissions that it takes, and its input. */
export async function proceduresReport(): Promise<string> {
  // A pool connects on first use, and making the router uses none.
  const settings = readSettings({
    DATABASE_URL: 'postgres://127.0.0.1/unused',
    AMBIT_SECRET: 'x'.repeat(32),
    AMBIT_DEMO: '1',
  });
  const db = connect(settings.databaseUrl);
  const procedures = describeProcedures(createApp({ config, settings, db }).router);
  await db.$client.end();
  return procedures
    .sort((one, other) => (one.path < other.path ? -1 : 1))
    .flatMap(({ path, kind, permissions, inputs }) => [
      `${path} (${kind})\n`,
      ...permissions.map((words) => `  takes: ${words}\n`),
      ...inputs.map((parser) => `  input: ${inputOf(parser)}\n`),
    ])
    .join('');
}
