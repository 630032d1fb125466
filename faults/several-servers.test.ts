import { reach } from '@ambit/db';
import { afterAll, expect, test } from 'vitest';
import { UNUSUAL_DEFAULTS } from '../packages/permissions/test/support/database.ts';
import { answersFor } from '../packages/server/test/support/answers.ts';
import { codeOf } from '../packages/server/test/support/refusal.ts';
import { scratchDatabase } from '../packages/server/test/support/scratch.ts';
import { type Env, run } from '../scripts/test/support/launch.ts';
import { startPgBouncer } from './support/pgbouncer.ts';
import { testCopy } from './support/processes.ts';

const pgbouncer = await startPgBouncer();
const lenient = await startPgBouncer({ lenient: true });
afterAll(pgbouncer.stop);
afterAll(lenient.stop);

test('two servers behind PgBouncer migrate once, answer alike, and obey each other’s revocations at once', async () => {
  const { url, sql } = await scratchDatabase(UNUSUAL_DEFAULTS);
  const settings = { DATABASE_URL: pgbouncer.before(url), AMBIT_DEMO: '1', AMBIT_SECRET: 's'.repeat(32) };
  expect(await reach(settings.DATABASE_URL)).toEqual({ pooled: true });
  const copies = [await testCopy(settings), await testCopy(settings)];
  const launchers = await Promise.all(copies.map((copy) => copy.start()));
  const journals =
    await sql`select name from ambit.app_migrations group by name having count(distinct applied_at) = 1 order by name`;
  expect(journals.map(({ name }) => name)).toEqual(['app', 'demo', 'server']);
  expect(await sql`select from ambit_accounts.users where email = 'admin@example.com'`).toHaveLength(1);

  const [adminToken, southToken] = [await copies[0].tokenOf('admin'), await copies[1].tokenOf('tech.south')];
  const admins = copies.map((copy) => copy.client(adminToken));
  const souths = copies.map((copy) => copy.client(southToken));
  const [first, second] = await Promise.all(souths.map(answersFor));
  expect(first).toEqual(second);
  expect(first).toHaveProperty(['ticket.view']);

  // Ten tickets at a time, so that the pooler keeps moving transactions between its connections.
  const to = { user: (await souths[0].account.me.query())?.id as number };
  let rounds = 0;
  const lanes = Array.from({ length: 10 }, async (_, lane) => {
    const values = { title: `Lane ${lane}`, siteId: 1, restricted: true };
    const { id } = await admins[0].ticket.create.mutate({ values });
    const target = { type: 'ticket', id, reason: 'A round' };
    for (let round = 0; round < 100; round++) {
      const [here, there] = (lane + round) % 2 ? [0, 1] : [1, 0];
      await admins[here].permissions.grant.mutate({ ...target, to, permission: 'viewer' });
      expect(await souths[there].ticket.get.query({ id, include: {} })).toMatchObject({
        label: values.title,
      });
      const [grant] =
        await sql`select id::int from ambit.grants where (target_type, target_id) = ('ticket', ${String(id)})`;
      await admins[here].permissions.revoke.mutate({ ...target, grantId: grant.id });
      expect(await codeOf(souths[there].ticket.get.query({ id }))).toBe('NOT_FOUND');
      rounds += 1;
    }
  });
  await Promise.all(lanes);
  expect(rounds).toBe(1000);

  await admins[0].user.update.mutate({ id: to.user, values: { active: false }, reason: 'Left' });
  expect(await codeOf(souths[1].ticket.count.query())).toBe('UNAUTHORIZED');
  for (const { printed } of launchers) expect(printed.stdout).not.toContain('"level":"error"');
});

async function expectToPass(paths: string[], env: Env) {
  const vitest = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...paths], env);
  const { code, stdout, stderr } = await vitest.ended;
  expect(code, stdout + stderr).toBe(0);
}

test("the library's scenarios pass through PgBouncer", () =>
  expectToPass(
    [
      ...['rules', 'grants', 'questions'].map((name) => `packages/permissions/test/engine/${name}.test.ts`),
      ...['fields', 'references', 'links', 'deletes', 'races'].map(
        (name) => `packages/permissions/test/resources/${name}.test.ts`,
      ),
    ],
    { TEST_DATABASE_URL: `${lenient.before(process.env.TEST_DATABASE_URL as string)}?prepare=false` },
  ));

test('the scenarios of accounts and notifications pass through PgBouncer', () =>
  expectToPass(['packages/server/test/accounts/', 'packages/server/test/notifications/'], {
    TEST_POOLER_PORT: String(pgbouncer.port),
  }));
