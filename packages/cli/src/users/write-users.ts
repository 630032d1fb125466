import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Database, SetupError } from '@ambit/server/database';
import { formatted, readRelations, relationsNamed, writeTables } from '../introspect/index.ts';
import { type Project, shownPath, specifierOf } from '../project/index.ts';
import { findUserColumns, type UserColumns } from './find-columns.ts';
import { doubtsAbout, findingsOf } from './findings.ts';
import { usersSource } from './users-source.ts';

export interface WrittenUsers {
  found: UserColumns;
  /** The statement by which the config imports `users`. */
  importing: string;
  report: string[];
}

/** Declares the table as `add` would, and writes the file that says which of its columns mean what. */
export async function writeUsers(project: Project, db: Database, tableName: string): Promise<WrittenUsers> {
  const file = join(dirname(project.resources), 'users.ts');
  const shown = shownPath(project, file);
  const relations = await readRelations(db);
  const [relation] = relationsNamed(relations, [tableName]);
  if (!relation) throw new Error('A table was named, and none was found or refused.');
  const found = findUserColumns(relation);
  const importing = `import { users } from '${specifierOf(project, dirname(project.config), file)}';`;
  if (existsSync(file))
    throw new SetupError(
      `${shown} already says who your users are. Edit it, or delete it to have it written anew.`,
    );

  const declaration = (await writeTables(project, relations, [relation])).tables.get(relation.id);
  if (!declaration) throw new Error('The users table was not declared.');
  // Its specifier is for resource files, which are one folder further down.
  const { specifier } = declaration;
  const from = specifier.startsWith('.')
    ? specifierOf(project, dirname(file), join(project.resources, specifier))
    : specifier;
  const [source = ''] = await formatted(project, [usersSource(found, declaration, from)]);
  await writeFile(file, source, { flag: 'wx' });

  const report = [...findingsOf(relation, found), ...(await doubtsAbout(db, relation, found))];
  return { found, importing, report: [...report, '', `Wrote ${shown}, where you can correct any of this`] };
}
