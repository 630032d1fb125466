import { sql } from 'drizzle-orm';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import config from '../apps/api/ambit.config.ts';
import { createApp } from '../packages/server/src/app/app.ts';
import { jobs } from '../packages/server/src/notifications/queue/job-table.ts';
import { deskOf } from '../packages/server/test/notifications/desk.ts';
import { mailServer, smsGateway } from '../packages/server/test/notifications/receivers.ts';
import { startApp } from '../packages/server/test/support/app.ts';
import { scratchPool } from '../packages/server/test/support/scratch.ts';
import { run } from '../scripts/test/support/launch.ts';
import { relayTo } from '../scripts/test/support/relay.ts';
import { startPgBouncer } from './support/pgbouncer.ts';
import { eventually } from './support/processes.ts';

const [smtp, gateway] = await Promise.all([mailServer(), smsGateway()]);
const app = await startApp({ AMBIT_SMTP_URL: smtp.url, AMBIT_SMS_URL: gateway.url });
afterAll(() => Promise.all([app.stop(), smtp.stop(), gateway.stop()]));
const desk = await deskOf(app);
beforeEach(desk.reset);

/** `ambit worker`, as a process of its own. */
async function startWorker(databaseUrl = app.settings.databaseUrl) {
  const env = { ...app.env, AMBIT_EMBEDDED_URL: databaseUrl };
  const worker = run(process.execPath, ['scripts/run.js', 'ambit', 'worker'], env);
  onTestFinished(async () => void (await worker.stop('SIGKILL')));
  await worker.untilPrinted('The worker is running');
  return worker;
}

const queueEmpties = () => eventually(async () => expect(await desk.jobs()).toEqual([]));

/** Keeps the next mail's sender waiting for the server's answer. */
function holdNextMail() {
  let release = () => {};
  const arrived = new Promise<void>((arrive) => {
    smtp.beforeAccepting = () => {
      smtp.beforeAccepting = async () => {};
      arrive();
      return new Promise((resolve) => {
        release = resolve;
      });
    };
  });
  return { arrived, release: () => release() };
}

test('a worker that is killed in the middle of a mail loses nothing', async () => {
  const { reader, id } = await desk.follower();
  const held = holdNextMail();
  const doomed = await startWorker();
  await desk.raise(id);
  await held.arrived;
  await doomed.stop('SIGKILL');
  await desk.admin.ticket.update.mutate({ id, values: { status: 'waiting' } });
  expect((await desk.jobs()).map(({ name, state }) => `${name} ${state}`).sort()).toEqual([
    'mail active',
    'notice created',
  ]);

  await app.db.update(jobs).set({ startedOn: sql`${jobs.startedOn} - interval '2 minutes'` });
  await startWorker();
  await queueEmpties();
  const told = smtp.to(reader.email).map(({ text }) => /Changed: \w+/.exec(text)?.[0]);
  expect([told.sort(), await reader.unread()]).toEqual([['Changed: Priority', 'Changed: Status'], 2]);
});

test('a worker that is asked to stop finishes the mail in hand', async () => {
  const { reader, id } = await desk.follower();
  const held = holdNextMail();
  const worker = await startWorker();
  await desk.raise(id);
  await held.arrived;
  const ended = worker.stop();
  held.release();
  expect([(await ended).code, smtp.to(reader.email).length, await desk.jobs()]).toEqual([0, 1, []]);
});

test('two worker processes send each notice once, by itself after an outage of both servers', async () => {
  const { reader, id } = await desk.follower({ phone: '+447700900123' });
  await reader.channels.set.mutate({ sms: true });
  await Promise.all([startWorker(), startWorker(), smtp.stop()]);
  gateway.status = 503;
  for (let index = 0; index < 20; index++)
    await desk.admin.ticket.update.mutate({ id, values: { title: `Take ${index}` } });
  await eventually(async () =>
    expect((await desk.admin.notifications.deliveries.failures.query()).total).toBe(40),
  );

  const refused = gateway.requests.length;
  gateway.status = 200;
  await smtp.start();
  await queueEmpties();
  const keys = gateway.requests.slice(refused).map(({ headers }) => headers['idempotency-key']);
  expect([smtp.to(reader.email).length, keys.length, new Set(keys).size, await reader.unread()]).toEqual([
    20, 20, 20, 20,
  ]);
});

test('a worker outlives its database, and does not send again what it sent just as that went away', async () => {
  const { reader, id } = await desk.follower();
  const relay = await relayTo(app.settings.databaseUrl);
  onTestFinished(relay.cut);
  const held = holdNextMail();
  const worker = await startWorker(relay.url);
  await desk.raise(id);
  await held.arrived;
  relay.cut();
  held.release();
  await eventually(() => expect(smtp.to(reader.email)).toHaveLength(1));
  await desk.admin.ticket.update.mutate({ id, values: { status: 'waiting' } });
  // Long enough for each of its loops to find the database gone.
  await new Promise((resolve) => setTimeout(resolve, 3000));

  await relay.mend();
  await queueEmpties();
  expect(smtp.to(reader.email)).toHaveLength(2);
  expect(await worker.stop()).toMatchObject({ code: 0, stderr: '' });
});

test('behind PgBouncer in transaction mode, a write is queued, sent, and tried again', async () => {
  const pgbouncer = await startPgBouncer();
  onTestFinished(pgbouncer.stop);
  const url = pgbouncer.before(app.settings.databaseUrl);
  const { reader, id } = await desk.follower({ phone: '+447700900123' });
  await reader.channels.set.mutate({ sms: true });
  const db = scratchPool(url, { pooled: true });
  const pooled = createApp({ config, settings: app.settings, db });
  const worker = await startWorker(url);
  gateway.status = 503;
  const access = await pooled.ambit.access({ userId: (await app.user('admin')).id });
  await pooled.catalog().open(access, 'ticket').delete({ id });
  await eventually(async () => expect(await desk.jobs()).toMatchObject([{ name: 'sms', state: 'retry' }]));

  gateway.status = 200;
  await queueEmpties();
  expect([smtp.to(reader.email).length, await reader.unread()]).toEqual([1, 1]);
  expect((await worker.stop()).stdout).not.toContain('"level":"error"');
});
