import { loadVariables } from '../launcher/index.ts';
import { type Project, schemaOf, shownPath } from '../project/index.ts';

export function nextSteps(project: Project): string {
  const database = loadVariables(project).DATABASE_URL
    ? 'Ambit will use the database at DATABASE_URL.'
    : `Ambit will run a Postgres of its own: declare your tables in ${shownPath(project, schemaOf(project))}.
To use a database that you have, put its DATABASE_URL in .env instead.`;
  return `${database} Then:

  npx ambit add --all                        # a resource for each table
  npx ambit user create EMAIL --superuser    # prints the link at which you choose a password
  npx ambit start                            # or dev, which reloads as you edit`;
}
