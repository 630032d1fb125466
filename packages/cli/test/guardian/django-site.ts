import { execFile } from 'node:child_process';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Debian's packages install for its own Python, whichever comes first on the path. */
const python = process.env.TEST_PYTHON ?? '/usr/bin/python3';

/** By person, table and permission, the sorted keys of the rows. */
export type Answers = Record<string, Record<string, Record<string, string[]>>>;

export type DjangoSite = Awaited<ReturnType<typeof createDjangoSite>>;

/** A copy of the site beside this file, migrated into the database and seeded. */
export async function createDjangoSite(databaseUrl: string, users: 'standard' | 'custom' = 'standard') {
  const folder = await mkdtemp(join(tmpdir(), 'ambit-django-'));
  await cp(new URL('site', import.meta.url), folder, { recursive: true });
  const env = { ...process.env, DATABASE_URL: databaseUrl, SITE_USERS: users, PYTHONDONTWRITEBYTECODE: '1' };
  const manage = async (...args: string[]) =>
    (await promisify(execFile)(python, ['manage.py', ...args], { cwd: folder, env })).stdout;
  const migrate = async () => {
    await manage('makemigrations', '--no-input');
    await manage('migrate');
  };
  /** Runs lines of Python with all of world.py at hand. */
  const run = (...lines: string[]) =>
    manage('shell', '-c', `exec(${JSON.stringify(['from world import *', ...lines].join('\n'))}, {})`);

  await migrate();
  await run('seed()');
  return {
    run,
    /** What `get_objects_for_user` says, after these lines have run. */
    answers: async (...lines: string[]): Promise<Answers> =>
      JSON.parse(await run(...lines, 'import json', 'print(json.dumps(answers()))')),
    /** Edits the models, and makes and applies the migration for that. */
    async changeModels(edit: (source: string) => string) {
      const file = join(folder, 'desk/models.py');
      await writeFile(file, edit(await readFile(file, 'utf8')));
      await migrate();
    },
    remove: () => rm(folder, { recursive: true }),
  };
}

/** The action that docs/django.md gives to each of the site's permissions. */
export function actionFor(codename: string): string {
  const actions: Record<string, string> = {
    view: 'view',
    add: 'create',
    change: 'update',
    delete: 'delete',
    share: 'django_share',
  };
  return actions[codename.split('_')[0]] ?? codename;
}
