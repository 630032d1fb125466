import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unrestricted } from '@ambit/permissions';
import { createClient } from '../../../../apps/api/src/client.ts';
import { userByEmail } from '../../src/accounts/emails.ts';
import { setPassword } from '../../src/accounts/passwords.ts';
import { sealCookie } from '../../src/accounts/sealed-cookie.ts';
import { startSignIn } from '../../src/accounts/sign-ins.ts';
import { createToken } from '../../src/accounts/tokens.ts';
import { cookieName, webKey, webKeyHeader } from '../../src/accounts/web-contract.ts';
import { readMailFolder } from '../../src/mail/mail-folder.ts';
import { noticeWorker } from '../../src/notifications/notice-worker.ts';
import { type User, users } from '../../src/schema/index.ts';
import type { Environment } from '../../src/settings/settings.ts';
import { startServer } from './server.ts';
import { copyOfDemo, secret } from './template.ts';

export const demoAccounts = ['admin', 'manager.north', 'tech.north', 'tech.south', 'auditor', 'customer'];

/** A user, an address, or a demo account's address up to the @. */
type Who = User | string;
type Headers = Record<string, string>;

export type TestApp = Awaited<ReturnType<typeof startApp>>;

/**
 * The API on a database of its own, with the demo seeded.
 *
 * @example
 * const app = await startApp();
 * afterAll(app.stop);
 * const north = await app.as('tech.north');
 * await north.ticket.list.query();
 */
export async function startApp(environment: Environment = {}) {
  const database = await copyOfDemo();
  const dataDir = await mkdtemp(join(tmpdir(), 'ambit-test-'));
  const base = {
    AMBIT_EMBEDDED_URL: database.url,
    AMBIT_DATA_DIR: dataDir,
    AMBIT_SECRET: secret,
    AMBIT_LOG_LEVEL: 'error',
    ...environment,
  };
  const servers = [await startServer(base)];
  return {
    ...withHelpers(servers[0]),
    /** A second API on the same database, with these settings changed. It stops with the first. */
    async another(changes: Environment = {}) {
      const server = await startServer({ ...base, ...changes });
      servers.push(server);
      return withHelpers(server);
    },
    async stop() {
      await Promise.all(servers.map((server) => server.stop()));
      await database.drop();
      await rm(dataDir, { recursive: true });
    },
  };
}

export function withHelpers(server: Awaited<ReturnType<typeof startServer>>) {
  const { db, url, ambit, settings } = server;
  const client = (headers: Headers = {}, token?: string) => createClient({ url, token, headers });

  async function user(who: Who) {
    if (typeof who !== 'string') return who;
    const found = await userByEmail(db, who.includes('@') ? who : `${who}@example.com`);
    if (!found) throw new Error(`No account: ${who}`);
    return found;
  }

  async function token(who: Who, options: { readOnly?: boolean; days?: number } = {}) {
    return createToken(db, (await user(who)).id, { name: 'Test', readOnly: false, ...options });
  }

  /** The Cookie header that /api/auth would make for a sign-in. */
  async function cookieOf(signInId: string, origin = url) {
    return `${cookieName(origin, 'session')}=${await sealCookie({ signInId }, secret, 3600)}`;
  }

  async function cookie(who: Who) {
    const browser = { address: '127.0.0.1', origin: url, local: true, userAgent: 'Test' };
    return cookieOf((await startSignIn(db, await user(who), 'password', browser)).id);
  }

  return {
    ...server,
    user,
    token,
    cookie,
    cookieOf,
    client,
    visitor: client(),
    system: unrestricted(ambit, 'a test arranges its world').access,
    /** The typed client over HTTP, with a token. */
    as: async (who: Who, headers?: Headers) => client(headers, await token(who)),
    /** The same, with a sign-in's cookie. */
    inBrowser: async (who: Who, headers?: Headers) => client({ cookie: await cookie(who), ...headers }),
    asWebProcess: (headers?: Headers) => client({ [webKeyHeader]: webKey(secret), ...headers }),
    accessOf: async (who: Who | null) => ambit.access({ userId: who && (await user(who)).id }),

    /** A bare member of staff, in no group. */
    async addUser({ password, ...values }: Partial<User> & { password?: string } = {}) {
      const name = `person-${randomUUID().slice(0, 8)}`;
      const [added] = await db
        .insert(users)
        .values({ name, email: `${name}@example.com`, ...values })
        .returning();
      if (password) await setPassword(db, added.id, password);
      return added;
    },

    /** What has been mailed to an address, newest first. */
    async mailTo(address: string) {
      await server.background.idle();
      await noticeWorker(server).drain('account');
      return (await readMailFolder(settings.dataDir)).filter(({ to }) => to === address);
    },
  };
}
