import { initTRPC } from '@trpc/server';
import { afterAll, beforeEach } from 'vitest';
import { type Access, grant } from '../../src/index.ts';
import { permissionsRouter } from '../../src/trpc/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { SCHEMA, tenantApp } from './app.ts';

export const [ACME, GLOBEX] = [1, 2];
/** Acme's owner, admin and member; Globex's owner and member; a member of both; a stranger; the superuser. */
export const [OLGA, ADAM, MIA, GUS, GWEN, BOTH, EVE, ROOT] = [1, 2, 3, 4, 5, 6, 7, 8];
export const reason = 'A test';
export const FRIDAY = new Date('2999-01-01');

/** Projects, tasks and teams 11 and 12 are Acme's, and 21 and 22 Globex's. The projects that end in 2 are secret. */
export const ROWS = `
  truncate users, orgs restart identity cascade;
  insert into users (id, name) select place, name from unnest('{Olga,Adam,Mia,Gus,Gwen,Both,Eve,Root}'::text[]) with ordinality given (name, place);
  update users set superuser = true where id = ${ROOT};
  insert into orgs values (1, 'Acme'), (2, 'Globex');
  insert into members values (1, 1, 1, 'owner'), (2, 1, 2, 'admin'), (3, 1, 3, 'member'), (4, 2, 4, 'owner'), (5, 2, 5, 'member'), (6, 1, 6, 'member'), (7, 2, 6, 'admin');
  insert into teams select id, id / 10, 'Team ' || id from unnest('{11,12,21,22}'::int[]) id;
  insert into projects select id, "orgId", 'Project ' || id % 10, id % 2 = 0 from teams;
  insert into tasks select id, id, 'Task ' || id, 10 from teams`;

/** Each test finds the same two organizations. */
export async function twoTenants(options?: Parameters<typeof tenantApp>[1]) {
  const database = await createTestDatabase();
  const run = (text: string) => database.client.unsafe(text);
  await run(SCHEMA);
  const app = tenantApp(database.db, options);
  await app.ambit.migrate();
  afterAll(database.drop);
  beforeEach(() => run(ROWS));

  const t = initTRPC.context<{ access: Access }>().create();
  const router = t.router(permissionsRouter(t.procedure, app.catalog));
  const using = (access: Access) => ({
    access,
    open: (name: string) => app.catalog.open(access, name),
    ids: async (name: string) =>
      (await app.catalog.open(access, name).list()).rows.map(({ id }) => id).sort(),
    grant: (name: string, on: number, to, runtimeRole: string, until?: Date) =>
      grant(access, app.types[name], {
        on,
        to: typeof to === 'number' ? { user: to } : to,
        runtimeRole,
        until,
        reason,
      }),
    permissions: router.createCaller({ access }),
  });
  const usual = (userId: number) => (userId === GUS || userId === GWEN ? GLOBEX : ACME);
  return {
    ...app,
    ...database,
    run,
    using,
    as: async (userId: number, org: number | null = usual(userId), ceiling = {}) =>
      using(await app.ambit.access({ userId, request: { org }, ceiling })),
  };
}

export const refusal = (code: string, message?: string | RegExp) => (error) => {
  const said = [error.message, ...Object.values(error.fields ?? {})].join(' ');
  if (error.code === code && (!message || said.match(message))) return true;
  throw error;
};
