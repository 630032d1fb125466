/** What the library's quick start prints. */
export const printed = `Ben sees: []
Ben sees: [ 'Budget' ]
FORBIDDEN
`;

/**
 * If the declarations did not resolve, all would be `any`, and the misspellings would compile. The exports
 * have inferred types, which the compiler must be able to name in this project's own declarations.
 */
export const misuse = `
import { type Access, objectType, resource } from '@ambit/permissions';
import { type AmbitContext, formatError, requires } from '@ambit/permissions/trpc';
import { initTRPC } from '@trpc/server';
import { integer, pgTable } from 'drizzle-orm/pg-core';
export const thing = objectType('thing', pgTable('things', { id: integer().primaryKey() }), { actions: ['view'] });
export const things = resource(thing, {});
export const t = initTRPC.context<AmbitContext>().create({ errorFormatter: formatError });
// @ts-expect-error
export const misspelt = (access: Access) => access.can(thing, 'veiw', 1);
// @ts-expect-error
requires(thing, 'veiw');
`;

/** The same program for a CommonJS project, where `await` needs a function around it. */
export function asCommonJs(program: string): string {
  const body = program.indexOf('\n\n');
  return `${program.slice(0, body)}\nasync function main() {${program.slice(body)}}\nmain();\n`;
}
