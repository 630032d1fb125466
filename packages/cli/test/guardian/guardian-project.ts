import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type ObjectType, unrestricted } from '@ambit/permissions';
import { connect } from '@ambit/server/database';
import { createApp, policiesOf, readSettings } from '@ambit/server/internal';
import { getTableName, sql } from 'drizzle-orm';
import { compiled } from '../../../../scripts/launcher/compiled.js';
import { root } from '../../../../scripts/launcher/root.js';
import { run } from '../../../../scripts/test/support/launch.ts';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { type Answers, actionFor, createDjangoSite } from './django-site.ts';

export type GuardianProject = Awaited<ReturnType<typeof createGuardianProject>>;

/** The Django site, and a project on its users that takes Ambit's packages from this checkout. */
export async function createGuardianProject(users: 'standard' | 'custom') {
  const database = await createTestDatabase({ log: false });
  const site = await createDjangoSite(database.url, users);
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'ambit-guardian-')));
  for (const name of ['@ambit/permissions', '@ambit/server', 'drizzle-orm']) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true });
    await symlink(join(root, 'packages/cli/node_modules', name), join(folder, 'node_modules', name));
  }
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  const tsconfig = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: { typeRoots: [join(root, 'node_modules/@types')] },
    include: ['ambit', 'ambit.config.ts'],
  };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));

  const env = {
    DATABASE_URL: database.url,
    AMBIT_SECRET: 'a secret for a project that no one else uses',
    INIT_CWD: folder,
  };
  const main = await compiled('packages/cli/src/cli/main.ts');
  const cli = (...args: string[]) => run(process.execPath, [main, ...args], env, { cwd: folder }).ended;
  async function ambit(...args: string[]) {
    const { code, stdout, stderr } = await cli(...args);
    if (code !== 0) throw new Error(`ambit ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout;
  }
  const usersTable = users === 'custom' ? 'crew' : 'auth_user';
  await ambit('init', '--users', usersTable);
  const db = connect(database.url);

  /** The app as the files now have it. They are copied, since a module is loaded only once from each path. */
  async function open() {
    const copy = await mkdtemp(join(folder, '.loaded-'));
    for (const name of ['ambit', 'ambit.config.ts'])
      await cp(join(folder, name), join(copy, name), { recursive: true });
    const { default: config } = await import(join(copy, 'ambit.config.ts'));
    const settings = readSettings(env);
    const app = createApp({ config, settings, db });
    const types = policiesOf(config, settings).map(({ type }) => type);
    async function idOf(name: string): Promise<string> {
      const [{ id }] = await database.client`
        select id::text from ${database.client(usersTable)} where email = ${`${name}@example.com`}`;
      return id;
    }
    return {
      ...app,
      idOf,
      // biome-ignore lint/suspicious/noExplicitAny: generated types are unknown to this checkout's
      typeOf: (table: string): any => types.find((type) => type.table && getTableName(type.table) === table),
      as: async (name: string) => app.ambit.access({ userId: name === 'visitor' ? null : await idOf(name) }),
      system: unrestricted(app.ambit, 'a test').access,
    };
  }

  /** Ambit's answers to the questions that Django has answered. */
  async function answersLike(theirs: Answers): Promise<Answers> {
    const app = await open();
    const ours: Answers = structuredClone(theirs);
    for (const [name, tables] of Object.entries(ours)) {
      const access = await app.as(name);
      for (const [table, permissions] of Object.entries(tables)) {
        const type = app.typeOf(table);
        for (const codename of Object.keys(permissions)) {
          const rows = await db
            .select({ key: sql<string>`${type.key[0]}::text` })
            .from(type.table)
            .where(await access.scope(type as ObjectType<string, never>, actionFor(codename)));
          permissions[codename] = rows.map(({ key }) => key).sort();
        }
      }
    }
    return ours;
  }

  return {
    site,
    client: database.client,
    folder,
    cli,
    ambit,
    open,
    answersLike,
    read: (path: string) => readFile(join(folder, path), 'utf8'),
    edit: async (path: string, change: (text: string) => string) =>
      writeFile(join(folder, path), change(await readFile(join(folder, path), 'utf8'))),
    async remove() {
      await db.$client.end();
      await Promise.all([database.drop(), site.remove(), rm(folder, { recursive: true })]);
    },
  };
}
