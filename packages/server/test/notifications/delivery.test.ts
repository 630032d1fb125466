import { grant } from '@ambit/permissions';
import { eq, sql } from 'drizzle-orm';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { noticeWorker } from '../../src/notifications/notice-worker.ts';
import { notifications } from '../../src/notifications/permissions.ts';
import { jobs } from '../../src/notifications/queue/job-table.ts';
import { queueOn } from '../../src/notifications/queue/queue.ts';
import { notices, users } from '../../src/schema/index.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { startApp } from '../support/app.ts';
import { codeOf } from '../support/refusal.ts';
import { deskOf } from './desk.ts';
import { mailServer, smsGateway } from './receivers.ts';

const [smtp, gateway] = await Promise.all([mailServer(), smsGateway()]);
const app = await startApp({
  AMBIT_SMTP_URL: smtp.url,
  AMBIT_SMS_URL: gateway.url,
  AMBIT_SMS_TOKEN: 'sesame',
});
afterAll(() => Promise.all([app.stop(), smtp.stop(), gateway.stop()]));
const desk = await deskOf(app);
const { admin, work } = desk;
const { deliveries } = admin.notifications;
beforeEach(async () => {
  await desk.reset();
  gateway.requests.length = 0;
  gateway.status = 202;
});

const phone = '+447700900123';
const skipTheWait = () => app.db.update(jobs).set({ startAfter: sql`now()` });

async function duringMailOutage(run: () => Promise<unknown>) {
  await smtp.stop();
  await run().finally(smtp.start);
}

test('a notice reaches the inbox, the preferred address and the phone', async () => {
  const { reader, id } = await desk.follower({ phone, preferredEmail: 'home@example.net' });
  await reader.channels.set.mutate({ sms: true });
  await desk.raise(id);
  await work();

  const headline = 'Ada Whitlock changed ticket “Lift is stuck”';
  const link = `${app.url}/r/ticket/${id}`;
  const [notice] = await reader.inbox();
  expect(notice.headline).toBe(headline);
  expect(smtp.to('home@example.net')).toMatchObject([
    { subject: headline, text: expect.stringContaining(`Changed: Priority\n  ${link}\n`) },
  ]);
  expect(smtp.to(reader.email)).toEqual([]);
  expect(gateway.requests).toMatchObject([
    {
      headers: { authorization: 'Bearer sesame', 'idempotency-key': notice.id },
      body: { to: phone, text: `${headline}\n${link}` },
    },
  ]);
  expect(await desk.jobs()).toEqual([]);
});

test('only the chosen channels are used', async () => {
  const { reader, id } = await desk.follower({ phone });
  await reader.channels.set.mutate({ inbox: false, sms: true });
  await reader.channels.set.mutate({ mail: false });
  await desk.raise(id);
  await work();
  expect([await reader.inbox(), smtp.to(reader.email), gateway.requests.length]).toEqual([[], [], 1]);
});

test('with the mail server down the write succeeds, and the mail is tried again after ever longer waits', async () => {
  const { reader, id } = await desk.follower({ phone });
  await reader.channels.set.mutate({ sms: true });
  await duringMailOutage(async () => {
    await desk.raise(id);
    const waits: number[] = [];
    for (const _try of [1, 2, 3]) {
      await skipTheWait();
      await work();
      const [{ startAfter, startedOn }] = await desk.jobs();
      waits.push((Number(startAfter) - Number(startedOn)) / 1000);
    }
    for (const [index, least] of [5, 10, 20].entries()) expect(waits[index]).toBeGreaterThanOrEqual(least);
    expect((await deliveries.failures.query()).rows).toMatchObject([
      { channel: 'mail', person: reader.name, tries: 3, reason: expect.stringContaining('ECONNREFUSED') },
    ]);
  });

  await skipTheWait();
  await work();
  expect([smtp.to(reader.email).length, gateway.requests.length, await reader.unread()]).toEqual([1, 1, 1]);
  expect(await deliveries.failures.query()).toEqual({ rows: [], total: 0, stalled: false });
});

test.each([
  ['lost access', ({ reader, depot }) => depot.expel(reader)],
  [
    'was deactivated',
    ({ reader }) => app.db.update(users).set({ active: false }).where(eq(users.id, reader.id)),
  ],
  ['turned mail off', ({ reader }) => reader.channels.set.mutate({ mail: false })],
] as [string, (follower: Awaited<ReturnType<typeof desk.follower>>) => Promise<unknown>][])(
  'a retry sends nothing to a subscriber who %s during the outage',
  async (_, change) => {
    const follower = await desk.follower();
    await duringMailOutage(() => desk.raise(follower.id).then(work));
    expect(await desk.jobs()).toHaveLength(1);
    await change(follower);
    await skipTheWait();
    await work();
    expect([smtp.to(follower.reader.email), await desk.jobs()]).toEqual([[], []]);
  },
);

test('a delivery that is given up stays in view, and an administrator can try it again', async () => {
  const { reader, id } = await desk.follower({ phone });
  await reader.channels.set.mutate({ mail: false, sms: true });
  gateway.status = 307;
  await desk.raise(id);
  await work();
  await app.db.update(jobs).set({ retryCount: sql`${jobs.retryLimit} - 1`, startAfter: sql`now()` });
  await work();
  await desk.worker.upkeep();

  const { rows } = await deliveries.failures.query();
  expect(rows).toMatchObject([
    { channel: 'sms', tries: 15, nextTryAt: null, reason: 'The SMS gateway answered with status 307.' },
  ]);
  expect(JSON.stringify(rows)).not.toMatch(/hush|sesame|Lift/);
  const refused = reader.api.notifications.deliveries;
  for (const call of [
    refused.failures.query(),
    refused.retry.mutate({}),
    refused.discard.mutate({ ids: [rows[0].id] }),
  ].map(codeOf)) {
    expect(await call).toBe('FORBIDDEN');
  }

  gateway.status = 200;
  await deliveries.retry.mutate({ ids: [rows[0].id] });
  await work();
  expect(gateway.requests.map(({ path }) => path)).toEqual(Array(3).fill('/send?key=hush'));
  expect(new Set(gateway.requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  expect(await desk.jobs()).toEqual([]);
});

test('a failed delivery to someone whom the administrator may not see is not shown, retried or discarded', async () => {
  const [operator, peer, above] = [
    await desk.person(),
    await desk.follower(),
    await desk.follower({ rank: 50 }),
  ];
  await grant(app.system, notifications, {
    to: { user: operator.id },
    action: 'manageDeliveries',
    reason: 'Test',
  });
  await duringMailOutage(() => Promise.all([desk.raise(peer.id), desk.raise(above.id)]).then(work));
  const own = operator.api.notifications.deliveries;
  expect(await own.failures.query()).toMatchObject({ rows: [{ person: peer.reader.name }], total: 1 });

  const hidden = (await deliveries.failures.query()).rows.find(({ person }) => person === above.reader.name);
  await own.retry.mutate({});
  await own.discard.mutate({ ids: (await desk.jobs()).map(({ id }) => id) });
  expect((await deliveries.failures.query()).rows).toEqual([hidden]);
});

test('a discarded delivery is never sent', async () => {
  const { id } = await desk.follower();
  await duringMailOutage(() => desk.raise(id).then(work));
  const { rows } = await deliveries.failures.query();
  await deliveries.discard.mutate({ ids: [rows[0].id] });
  expect(await desk.jobs()).toEqual([]);
});

test('a job whose worker never reported back is taken up again', async () => {
  const { reader, id } = await desk.follower();
  await desk.raise(id);
  expect(await queueOn(app.db).fetch('notice')).toHaveLength(1);
  await desk.worker.upkeep();
  await work();
  expect(smtp.to(reader.email)).toEqual([]);

  await app.db.update(jobs).set({ startedOn: sql`now() - interval '121 seconds'` });
  await desk.worker.upkeep();
  await skipTheWait();
  await work();
  expect(smtp.to(reader.email)).toHaveLength(1);
});

test('administrators are told when no worker takes the jobs', async () => {
  await desk.raise((await desk.follower()).id);
  expect((await deliveries.failures.query()).stalled).toBe(false);
  await app.db.update(jobs).set({ startAfter: sql`now() - interval '6 minutes'` });
  expect((await deliveries.failures.query()).stalled).toBe(true);
});

test('two workers send each notice once', async () => {
  const { reader, id } = await desk.follower();
  for (const title of 'abcdef') await admin.ticket.update.mutate({ id, values: { title } });
  const workers = [desk.worker, noticeWorker(await app.another())];
  for (const queue of ['notice', 'mail'] as const)
    await Promise.all(workers.map((worker) => worker.drain(queue)));
  expect([smtp.to(reader.email).length, await reader.unread(), await desk.jobs()]).toEqual([6, 6, []]);
});

test("users' text stays text in the subject, the headers, the body and the SMS", async () => {
  const { reader, id } = await desk.follower({ phone });
  await reader.channels.set.mutate({ sms: true });
  const title = '<b>Hi</b>"}\r\nBcc: eve@example.net\r\n.\r\n\u202Ehttp://example.net/x';
  await admin.ticket.update.mutate({ id, values: { title } });
  await work();

  const shown = '“<b>Hi</b>"} Bcc: eve@example.net . http://example.net/x”';
  const [{ to, headers, subject, text }] = smtp.to(reader.email);
  expect([to, subject]).toEqual([[reader.email], `Ada Whitlock changed ticket ${shown}`]);
  expect(headers.filter((line) => /^(bcc|content-type)/i.test(line))).toEqual([
    'Content-Type: text/plain; charset=utf-8',
  ]);
  expect(text).toContain(`${shown}.\n  Changed: Title\n`);
  expect(gateway.requests[0].body).toEqual({ to: phone, text: `${subject}\n${app.url}/r/ticket/${id}` });
});

test('a name that looks like an encoded word is not decoded in the subject', async () => {
  const { reader, depot } = await desk.follower();
  const writer = await desk.person({ name: '=?UTF-8?Q?Security?=', superuser: true });
  await reader.subscriptions.subscribe.mutate({ resource: 'ticket', kinds: ['update'] });
  await writer.api.ticket.updateMany.mutate({
    ids: [await depot.ticket(), await depot.ticket()],
    values: { priority: 'low' },
  });
  await work();
  expect(smtp.to(reader.email)[0].subject.replaceAll('\u2060', '')).toBe(
    '=?UTF-8?Q?Security?= changed 2 tickets',
  );
});

test('notices are kept for 90 days', async () => {
  const { reader, id } = await desk.follower();
  await desk.raise(id);
  await work();
  for (const [days, left] of [
    [89, 1],
    [91, 0],
  ]) {
    await app.db.update(notices).set({ at: sql`now() - make_interval(days => ${days})` });
    await desk.worker.upkeep();
    expect(await reader.unread()).toBe(left);
  }
});

test('nothing of the queue is in the public schema', async () => {
  const found = await app.db.execute(sql`
    select relname from pg_class where relnamespace = 'public'::regnamespace
    union all select proname from pg_proc where pronamespace = 'public'::regnamespace`);
  expect([...found]).toEqual([]);
});

test("a gateway's address may not hold a password, which an error would print", () => {
  const reading = () => readSettings({ ...app.env, AMBIT_SMS_URL: 'https://me:hush@sms.example.com' });
  expect(reading).toThrow('AMBIT_SMS_URL must hold no user or password; use AMBIT_SMS_TOKEN.');
});
