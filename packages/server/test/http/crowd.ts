import { randomUUID } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import { connect as connectSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import { initTRPC } from '@trpc/server';
import { sql } from 'drizzle-orm';
import { onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { freePort } from '../../../cli/src/embedded/index.ts';
import { transformer } from '../../src/http/transformer.ts';
import { createLog } from '../../src/log.ts';
import { serve } from '../../src/serving/node/server.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { createBackground } from '../../src/shares/background.ts';
import { sharePool } from '../../src/shares/share-pool.ts';
import { scratchPool } from '../support/scratch.ts';

export const soon = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

/** The real front door and a shared pool, before procedures that stay in Postgres until the test lets them go. */
export async function crowdedServer(url = process.env.TEST_DATABASE_URL as string, { pooled = false } = {}) {
  const settings = readSettings({
    PORT: String(await freePort()),
    DATABASE_URL: url,
    AMBIT_SECRET: 's'.repeat(32),
    AMBIT_TRUSTED_PROXIES: '127.0.0.1',
  });
  const db = scratchPool(url, { ...settings, pooled });
  sharePool(db.$client);
  const observer = scratchPool(process.env.TEST_DATABASE_URL as string).$client;
  const lock = await observer.reserve();
  const key = Math.floor(Math.random() * 2 ** 30);
  await lock`select pg_advisory_lock(${key})`;
  const table = `marks_${randomUUID().slice(0, 8)}`;
  await observer.unsafe(`create table ${table} (mark text)`);

  const wait = sql`select pg_advisory_xact_lock_shared(${key})`;
  const mark = (name: string) => sql`insert into ${sql.raw(table)} values (${name})`;
  const calls = { started: 0, ended: 0 };
  const errors: unknown[] = [];
  const background = createBackground((error) => errors.push(error));
  const t = initTRPC.create({ transformer });
  const counted = t.procedure.use(({ next }) => {
    calls.started += 1;
    return next().finally(() => (calls.ended += 1));
  });
  const router = t.router({
    ping: t.procedure.mutation(async () => (await db.execute(sql`select 1`)).length),
    wait: counted.mutation(async () => (await db.execute(wait)).length),
    fanOut: counted.mutation(() => Promise.all(Array.from({ length: 20 }, () => db.execute(wait)))),
    write: counted.mutation(() =>
      db.transaction(async (tx) => {
        await tx.execute(mark('before'));
        await tx.transaction((inner) => inner.execute(wait)).catch(() => {});
      }),
    ),
    stubborn: counted.mutation(async () => {
      await db.execute(wait).catch(() => {});
      await db.execute(mark('after'));
    }),
    mail: counted.mutation(async () => {
      background.run(() => db.execute(wait).then(() => db.execute(mark('mailed'))));
      await db.execute(wait);
    }),
    read: counted.input(z.number()).query(({ input }) => 'x'.repeat(input)),
    echo: counted.input(z.number()).mutation(({ input }) => 'x'.repeat(input)),
  });
  const log = createLog(settings, { write: (line) => /"error"/.test(line) && errors.push(line) });
  const server = await serve(
    settings,
    {
      router,
      // A token is an account's name, and whatever follows a colon.
      createContext: async (caller, { headers }) => ({
        caller,
        accountId: headers.get('authorization')?.split(':')[0],
      }),
    },
    log,
  );
  const leaving = new AbortController();
  setMaxListeners(0, leaving.signal);
  const letGo = () => lock`select pg_advisory_unlock_all()`;
  onTestFinished(async () => {
    leaving.abort();
    await letGo();
    await server[Symbol.asyncDispose]();
    await observer.unsafe(`drop table ${table}`);
    lock.release();
  });

  /** One request, with a batch of `count` calls. */
  function send(name: string, headers: Record<string, string>, { count = 1, input, signal }: Batch = {}) {
    const answer = fetch(`${settings.url}/api/trpc/${Array(count).fill(name)}?batch=1`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ ...Array(count).fill({ json: input }) }),
      signal: signal ? AbortSignal.any([signal, leaving.signal]) : leaving.signal,
    }).then(async (response) => ({ status: response.status, text: await response.text() }));
    answer.catch(() => {});
    return answer;
  }

  /** A request whose body, and whose reading, are up to the test. */
  async function open(name: string, account: string, length: number, start: string | Buffer) {
    const socket = connectSocket(settings.port, '127.0.0.1').on('error', () => {});
    leaving.signal.addEventListener('abort', () => socket.destroy());
    await once(socket, 'connect');
    const head = `host: a\r\nconnection: close\r\nauthorization: ${account}\r\ncontent-type: application/json`;
    socket.write(`POST /api/trpc/${name} HTTP/1.1\r\n${head}\r\ncontent-length: ${length}\r\n\r\n${start}`);
    return { socket, answer: () => text(socket).catch(() => '') };
  }

  return {
    send,
    open,
    calls,
    errors,
    letGo,
    background,
    /** The statements that are in Postgres now. */
    waiting: async () =>
      (await observer`select from pg_locks where locktype = 'advisory' and objid = ${key} and not granted`)
        .length,
    marks: async () => (await observer.unsafe(`select mark from ${table}`)).map((row) => row.mark),
  };
}

interface Batch {
  count?: number;
  input?: unknown;
  signal?: AbortSignal;
}
