import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postmasterOf } from '@ambit/db/embedded';
import postgres from 'postgres';
import { createClient } from '../../../apps/api/src/client.ts';
import { secretIn } from '../../../packages/server/test/accounts/support.ts';
import { type Env, newCopy } from '../../../scripts/test/support/launch.ts';
import type { Fork } from './fork.ts';

export const password = 'correct horse battery';

/** The release's `npm start` without its dashboard, which takes minutes to build. It prints Ann's cookie. */
const releasedServer = `
import { startApi } from '../../scripts/launcher/api-process.ts';
import { loadVariables, openInstallation } from '../../scripts/launcher/installation.ts';
import { interrupted } from '../../scripts/launcher/interruption.ts';
import { encode } from 'next-auth/jwt';
import { cookieName, webKey, webKeyHeader } from './src/accounts/web-contract.ts';
import { createClient } from './src/client.ts';

await using installation = await openInstallation(loadVariables());
await using api = await startApi(installation.env);
await Promise.race([api.ready, api.ended]);
const [url, secret] = ['http://127.0.0.1:' + process.env.PORT, installation.env.AMBIT_SECRET];
const web = createClient({ url, headers: { [webKeyHeader]: webKey(secret) } });
await web.mailedLink.setPassword.mutate({ secret: process.argv[2], password: '${password}' });
const { id } = await web.signIn.byPassword.mutate({ email: 'ann@example.com', password: '${password}' });
console.log('Cookie: ' + cookieName(url, 'session') + '=' + (await encode({ token: { signInId: id }, secret })) + ' is ready');
await interrupted;
`;

export type Installation = Awaited<ReturnType<typeof useRelease>>;

/** Runs the release, and leaves behind what its people would: accounts, a sign-in, tokens, rows and a grant. */
export async function useRelease(fork: Fork, settings: Env) {
  const copy = await newCopy({ AMBIT_LOG_LEVEL: 'warn', AMBIT_WORKER: '0', ...settings });
  const ambit = (...args: string[]) => fork.script(['ambit', ...args], copy.env);
  const link = secretIn(await ambit('user', 'create', 'ann@example.com', '--superuser'));
  writeFileSync(fork.at('apps/api/serve.ts'), releasedServer);
  const server = fork.start([process.execPath, '--import', 'tsx', 'apps/api/serve.ts', link], copy.env);

  const embeddedUrl = () => {
    const secret = readFileSync(join(copy.dataDir, 'postgres-password'), 'utf8');
    return `postgres://ambit:${secret}@127.0.0.1:${postmasterOf({ folder: join(copy.dataDir, 'postgres') }).port}/ambit`;
  };
  const rows = () => rowsIn(settings.DATABASE_URL ?? embeddedUrl());
  // biome-ignore lint/suspicious/noExplicitAny: the fork's procedures are unknown to this checkout's types
  const client = (options: { token?: string; headers?: Env }): any =>
    createClient({ url: copy.url, ...options });

  try {
    await server.untilPrinted(' is ready');
    const cookie = /Cookie: (\S+)/.exec(server.printed.stdout)?.[1] as string;
    const ann = client({ headers: { cookie } });
    const bo = await ann.user.create.mutate({ values: { name: 'Bo', email: 'bo@example.com' } });
    const token = await ambit('token', 'create', 'bo@example.com');
    const shared = await ann.note.create.mutate({ values: { title: 'Buy fuses' } });
    await ann.note.create.mutate({ values: { title: 'Not for Bo' } });
    await ann.permissions.grant.mutate({
      type: 'note',
      id: shared.id,
      to: { user: bo.id },
      permission: 'reader',
      reason: 'He buys them',
    });
    return { ...copy, cookie, token, client, rows, stored: await rows() };
  } finally {
    await server.stop();
    rmSync(fork.at('apps/api/serve.ts'));
  }
}

/** Every row of every table, but for the queue's and the records of migrations. */
async function rowsIn(url: string) {
  const sql = postgres(url, { max: 1, connection: { TimeZone: 'UTC' } });
  const tables = await sql`select schemaname as schema, tablename as name from pg_tables
    where schemaname !~ '^(pg_|information_schema|ambit_queue)' and tablename !~ 'migrations$'`;
  const rows: Record<string, object[]> = {};
  for (const { schema, name } of tables) {
    const found =
      await sql`select to_jsonb(each.*) as row from ${sql(schema)}.${sql(name)} each order by each.*::text`;
    rows[`${schema}.${name}`] = found.map(({ row }) => row);
  }
  await sql.end();
  return rows;
}
