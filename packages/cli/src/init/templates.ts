import { dirname, join } from 'node:path';
import { migrationsOf, type Project, shownPath, specifierOf } from '../project/index.ts';

/** More for the config: whole import statements, and entries such as `users: { … },`. */
export interface ConfigParts {
  imports?: string[];
  entries?: string[];
}

export function configSource(
  project: Project,
  name: string,
  { imports = [], entries = [] }: ConfigParts,
): string {
  const folder = dirname(project.config);
  const migrations = shownPath(project, migrationsOf(project));
  return `import { defineConfig } from '@ambit/server';
${imports.join('\n')}
import { modules } from '${specifierOf(project, folder, join(project.resources, 'index.ts'))}';

export default defineConfig({
  name: ${JSON.stringify(name)},
  ${entries.join('\n')}
  // One file for each table, with its rules and its screens. \`ambit add\` writes them.
  resources: modules,
  // Made by \`ambit migration NAME\` from your own tables, and applied at each start.
  migrations: ${JSON.stringify(migrations)},
});
`.replace(/\n *\n(?=import| {2}\/\/)/g, '\n');
}

export const schemaSource = `// Export tables of your own from here. Then run \`npx ambit migration NAME\` and \`npx ambit add --all\`.
// Those that your database has already need no line here.
//
// import { integer, pgTable, text } from 'drizzle-orm/pg-core';
//
// export const notes = pgTable('notes', {
//   id: integer().primaryKey().generatedAlwaysAsIdentity(),
//   title: text().notNull(),
// });

export {};
`;

/** What drizzle-kit starts from. */
export const emptyJournal = `${JSON.stringify({ version: '7', dialect: 'postgresql', entries: [] }, null, 2)}\n`;

/** For editors and \`tsc\`. Ambit itself checks no types. */
export const tsconfigSource = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "jsx": "react-jsx",
    "strict": true,
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "include": ["ambit", "ambit.*.ts", "ambit.*.tsx"]
}
`;
