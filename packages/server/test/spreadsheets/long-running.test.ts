import { once } from 'node:events';
import { get, type IncomingMessage, request } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { grant, revoke } from '@ambit/permissions';
import { parse } from 'csv-parse/sync';
import { eq, sql } from 'drizzle-orm';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { site } from '../../../../apps/api/src/demo/resources/site.ts';
import { sites, tickets } from '../../../db/src/demo/index.ts';
import { signIns, tokens, type User, users } from '../../src/schema/index.ts';
import { importLimits } from '../../src/spreadsheets/contract.ts';
import { openTables } from '../../src/spreadsheets/export/tables.ts';
import { startApp } from '../support/app.ts';
import { routesOf } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { upload } = routesOf(app);
const admin = await app.as('admin');

async function newSite(code: string, count: number, hashes: number) {
  const [{ id }] = await app.db.insert(sites).values({ name: code, code }).returning();
  await app.db.execute(sql`insert into ${tickets} (title, site_id, description, cost)
    select 'Ticket ' || n, ${id}, (select string_agg(md5(n || ' ' || m), '') from generate_series(1, ${hashes}::int) m), 1
    from generate_series(1, ${count}::int) n`);
  return id;
}

// Even zipped, these are more than the sockets of one machine can buffer.
const depot = await newSite('Depot', 3000, 300);
const yard = await newSite('Yard', 450, 1);
const on = (id: number, user: User, role = 'viewer') => ({
  on: id,
  to: { user: user.id },
  role: role as 'viewer',
  reason: 'Test',
});
const bearer = async (user: User | string) => ({ authorization: `Bearer ${await app.token(user)}` });
const change = (user: User, values: Partial<User>) =>
  app.db.update(users).set(values).where(eq(users.id, user.id));

async function person(id: number, role?: string) {
  const user = await app.addUser();
  await grant(app.system, site, on(id, user, role));
  return user;
}

async function untilQuiet() {
  for (let sent = -1; sent !== app.queries.length; await sleep(400)) sent = app.queries.length;
}

describe('a download', () => {
  const path = (file: string, more = '') =>
    `/api/export/${file}?filter=${encodeURIComponent(JSON.stringify({ siteId: depot }))}${more}`;

  async function paused(address: string, headers: Record<string, string>) {
    const [response] = (await once(get(app.url + address, { headers, agent: false }), 'response')) as [
      IncomingMessage,
    ];
    expect(response.statusCode).toBe(200);
    onTestFinished(() => void response.destroy());
    return async () => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
      await new Promise((resolve) => response.once('close', resolve));
      return { complete: response.complete, text: Buffer.concat(chunks).toString() };
    };
  }

  test('that is paused holds no connection, and goes on to its end', async () => {
    const resume = await paused(path('ticket.csv'), await bearer(await person(depot)));
    await untilQuiet();
    expect(
      await app.db.execute(sql`select query from pg_stat_activity where datname = current_database()
      and backend_type = 'client backend' and state <> 'idle' and pid <> pg_backend_pid()`),
    ).toHaveLength(0);
    const before = app.queries.length;
    const { complete, text } = await resume();
    expect(app.queries.length).toBeGreaterThan(before);
    expect([complete, parse(text, { bom: true }).length]).toEqual([true, 3001]);
  });

  test.each<[string, string, 'token' | 'cookie', (user: User) => PromiseLike<unknown>]>([
    ['deactivation', 'csv', 'token', (user) => change(user, { active: false })],
    ['deactivation', 'xlsx', 'cookie', (user) => change(user, { active: false })],
    ['loss of staff', 'json', 'token', (user) => change(user, { kind: 'customer' })],
    ['a revoked token', 'json', 'token', ({ id }) => app.db.delete(tokens).where(eq(tokens.userId, id))],
    [
      'an expired token',
      'csv',
      'token',
      ({ id }) =>
        app.db
          .update(tokens)
          .set({ expiresAt: new Date(0) })
          .where(eq(tokens.userId, id)),
    ],
    ['signing out', 'csv', 'cookie', ({ id }) => app.db.delete(signIns).where(eq(signIns.userId, id))],
    ['a revoked grant', 'csv', 'token', (user) => revoke(app.system, site, on(depot, user))],
    ['a revoked grant', 'xlsx', 'token', (user) => revoke(app.system, site, on(depot, user))],
  ])('breaks off after %s (%s, by %s)', async (_, format, credential, takeAway) => {
    const user = await person(depot);
    const headers = credential === 'token' ? await bearer(user) : { cookie: await app.cookie(user) };
    const resume = await paused(path(`ticket.${format}`), headers);
    await takeAway(user);
    const { complete, text } = await resume();
    expect(complete).toBe(false);
    if (format === 'csv') expect(() => parse(text, { bom: true })).toThrow('Quote Not Closed');
    if (format === 'json') expect(() => JSON.parse(text)).toThrow();
    if (format === 'xlsx') expect(text).not.toContain('xl/workbook.xml');
  });

  test('breaks off for someone who is no longer a superuser, though they may still see its rows', async () => {
    const user = await person(depot, 'manager');
    await change(user, { superuser: true });
    const resume = await paused(path('ticket.csv', '&child=comment.ticketId'), await bearer(user));
    await change(user, { superuser: false });
    expect((await resume()).complete).toBe(false);
  });

  test('breaks off when its viewing ends', async () => {
    const { id } = await admin.viewAs.start.mutate({ userId: (await person(depot)).id });
    const resume = await paused(path('ticket.csv', `&viewAs=${id}`), await bearer('admin'));
    await admin.viewAs.stop.mutate({ id });
    expect((await resume()).complete).toBe(false);
  });

  test('over HTTP/1.0, where a close would mean success, breaks off with a reset', async () => {
    const user = await person(depot);
    const { authorization } = await bearer(user);
    const socket = connect(Number(new URL(app.url).port), '127.0.0.1');
    socket.write(`GET ${path('ticket.json')} HTTP/1.0\r\nauthorization: ${authorization}\r\n\r\n`);
    await once(socket, 'readable');
    socket.resume();
    await change(user, { active: false });
    await expect(once(socket, 'end')).rejects.toThrow('ECONNRESET');
  });

  test('breaks off if access is lost before its first page, and does not pass for an empty list', async () => {
    const user = await person(yard);
    const renew = () => app.accessOf(user);
    const { main } = await openTables(
      app.catalog(),
      await renew(),
      'ticket',
      { filter: { siteId: yard } },
      renew,
    );
    await revoke(app.system, site, on(yard, user));
    await expect(main.pages().next()).rejects.toThrow('no longer see');
  });

  async function afterOnePage(user: User) {
    const renew = () => app.accessOf(user);
    const { main } = await openTables(
      app.catalog(),
      await renew(),
      'ticket',
      { filter: { siteId: yard } },
      renew,
    );
    const pages = main.pages();
    return { pages, first: (await pages.next()).value };
  }

  test('breaks off when a field becomes hidden', async () => {
    const user = await person(yard);
    await grant(app.system, site, on(yard, user, 'manager'));
    const { pages, first } = await afterOnePage(user);
    expect(first[0].values.cost).toBe('1.00');
    await revoke(app.system, site, on(yard, user, 'manager'));
    await expect(pages.next()).rejects.toThrow('You may no longer see');
  });

  test('goes on when a row that it holds is deleted', async () => {
    const { pages, first } = await afterOnePage(await person(yard));
    await app.db.delete(tickets).where(eq(tickets.id, first[0].id));
    expect((await pages.next()).value).toHaveLength(200);
  });
});

describe('an import', () => {
  const file = (title: string, rows = 1) => `Title,Site\n${`${title},${yard}\n`.repeat(rows)}`;
  const stored = (title: string) => app.db.$count(tickets, eq(tickets.title, title));

  /** Sends its first bytes, and no more until it is ended. */
  function begin(headers: Record<string, string>, start = 'T') {
    const sending = request(`${app.url}/api/import/ticket`, { method: 'POST', headers, agent: false });
    sending.on('error', () => {}).write(start);
    onTestFinished(() => void sending.destroy());
    const answer = new Promise<IncomingMessage>((resolve) => sending.once('response', resolve));
    return { sending, answer, status: answer.then(({ statusCode }) => statusCode) };
  }

  test('by someone who may import nothing is refused before its file has come', async () => {
    const headers = await bearer('auditor');
    expect(await Promise.all([1, 2, 3, 4].map(() => begin(headers).status))).toEqual([403, 403, 403, 403]);
  });

  test('finds a slot, however many uploads another account has open', async () => {
    const headers = await bearer(await person(yard, 'manager'));
    expect(await Promise.race([1, 2, 3, 4].map(() => begin(headers).status))).toBe(429);
    expect(await upload('admin', 'ticket', file('Alfa'))).toMatchObject({ written: true });
  });

  test('loses its slot when it only trickles', async () => {
    const { stallSeconds } = importLimits;
    importLimits.stallSeconds = 0.3;
    onTestFinished(() => void Object.assign(importLimits, { stallSeconds }));
    const user = await person(yard, 'manager');
    const { sending, status } = begin(await bearer(user));
    const trickle = setInterval(() => sending.write('a'), 50);
    expect(await status.finally(() => clearInterval(trickle))).toBe(408);
    expect(await upload(user, 'ticket', file('Bravo'))).toMatchObject({ written: true });
  });

  test('is refused if its token was revoked during the upload', async () => {
    const user = await person(yard, 'manager');
    const { sending, status } = begin(await bearer(user), file('Charlie'));
    await untilQuiet();
    await app.db.delete(tokens).where(eq(tokens.userId, user.id));
    sending.end();
    expect([await status, await stored('Charlie')]).toEqual([401, 0]);
  });

  test('writes nothing if its token is revoked before its last row', async () => {
    const user = await person(yard, 'manager');
    const { sending, answer } = begin(await bearer(user), file('Delta', 90));
    // The rows wait for this lock, and so are written only after the revocation.
    const response = await app.db.transaction(async (tx) => {
      await tx.execute(sql`lock table ${tickets} in share mode`);
      sending.end();
      const waiting = sql`select from pg_locks where not granted and relation = 'demo.tickets'::regclass`;
      await vi.waitFor(async () => expect(await tx.execute(waiting)).not.toHaveLength(0), {
        timeout: 60_000,
      });
      await tx.delete(tokens).where(eq(tokens.userId, user.id));
      return answer;
    });
    expect((await response.toArray()).join('')).toContain('{"error":"This token is unknown');
    expect(await stored('Delta')).toBe(0);
  });

  test('stops when its caller hangs up, and frees its slot', async () => {
    const user = await person(yard, 'manager');
    const { sending, answer } = begin(await bearer(user), file('Echo', 100_000));
    sending.end();
    (await answer).on('error', () => {}).destroy();
    const before = app.queries.length;
    await vi.waitFor(untilQuiet, { timeout: 10_000 });
    expect(app.queries.length - before).toBeLessThan(200);
    expect(await upload(user, 'ticket', file('Echo'))).toMatchObject({ written: true });
    expect(await stored('Echo')).toBe(1);
  });

  test('reports a long value in short, and its digest still follows all of it', async () => {
    const [{ id }] = await app.db.insert(tickets).values({ title: 'Foxtrot', siteId: yard }).returning();
    const replacing = async (end: string) => {
      await app.db
        .update(tickets)
        .set({ description: 'a'.repeat(100_000) + end })
        .where(eq(tickets.id, id));
      return upload('admin', 'ticket', `Id,Description\n${id},b`, { dryRun: true });
    };
    const [one, other] = [await replacing('1'), await replacing('2')];
    expect(one.rows[0].changes[0].from).toMatch(/^a{2000}… \(100,001 characters/);
    expect(one.digest).not.toBe(other.digest);
  });
});
