import { loadVariables } from '../launcher/index.ts';
import { type Project, schemaOf, shownPath } from '../project/index.ts';
import type { UserColumns } from '../users/index.ts';

type Step = [command: string, purpose: string];

export function nextSteps(project: Project, users?: UserColumns): string {
  const database = loadVariables(project).DATABASE_URL
    ? 'Ambit will use the database at DATABASE_URL.'
    : `Ambit will run a Postgres of its own: declare your tables in ${shownPath(project, schemaOf(project))}.
To use a database that you have, put its DATABASE_URL in .env instead.`;
  const steps: Step[] = [
    ['add --all', 'a resource for each table'],
    ...firstAccount(users),
    ['start', 'or dev, which reloads as you edit'],
  ];
  return `${database} Then:

${steps.map(([command, purpose]) => `  npx ambit ${command.padEnd(32)} # ${purpose}`).join('\n')}`;
}

function firstAccount(users: UserColumns | undefined): Step[] {
  if (!users) return [['user create EMAIL --superuser', 'prints the link at which you choose a password']];
  const steps: Step[] = [];
  if (!users.superuser) steps.push(['user promote EMAIL', 'makes one of your users a superuser']);
  if (!users.password) steps.push(['user reset EMAIL', 'prints the link at which they choose a password']);
  return steps;
}
