import { type ObjectType, unrestricted } from '@ambit/permissions';
import { policiesOf } from '@ambit/server/internal';
import { getTableName, sql } from 'drizzle-orm';
import { createTestDatabase } from '../../../permissions/test/support/database.ts';
import { createLinkedProject } from '../support/linked-project.ts';
import { type Answers, actionFor, createDjangoSite } from './django-site.ts';

export type GuardianProject = Awaited<ReturnType<typeof createGuardianProject>>;

/** The Django site, and a project on its users that takes Ambit's packages from this checkout. */
export async function createGuardianProject(users: 'standard' | 'custom') {
  const database = await createTestDatabase({ log: false });
  const site = await createDjangoSite(database.url, users);
  const project = await createLinkedProject(database.url);
  const { db } = project;
  const usersTable = users === 'custom' ? 'crew' : 'auth_user';
  await project.ambit('init', '--users', usersTable);

  async function open() {
    const app = await project.open();
    const types = policiesOf(app.config, app.settings).map(({ type }) => type);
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
    ...project,
    site,
    client: database.client,
    open,
    answersLike,
    async remove() {
      await project.remove();
      await Promise.all([database.drop(), site.remove()]);
    },
  };
}
