import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { mailLink } from '../../src/accounts/account-mail.ts';
import { noticeWorker } from '../../src/notifications/notice-worker.ts';
import { jobs } from '../../src/notifications/queue/job-table.ts';
import { secretIn } from '../accounts/support.ts';
import { startApp } from '../support/app.ts';
import { deskOf } from './desk.ts';
import { mailServer, smsGateway } from './receivers.ts';

const [smtp, gateway] = await Promise.all([mailServer(), smsGateway()]);
const app = await startApp({ AMBIT_SMTP_URL: smtp.url, AMBIT_SMS_URL: gateway.url });
afterAll(() => Promise.all([app.stop(), smtp.stop(), gateway.stop()]));
const desk = await deskOf(app);
const { admin, work } = desk;
const { deliveries } = admin.notifications;
beforeEach(async () => {
  await desk.reset();
  for (const list of [smtp.arrived, smtp.received, gateway.requests]) list.length = 0;
  Object.assign(smtp, { refusal: undefined, beforeAccepting: async () => {} });
  Object.assign(gateway, { status: 202, headers: {} });
});

const failures = async () => (await deliveries.failures.query()).rows;
const messageIds = () =>
  smtp.arrived.map(({ headers }) => headers.find((line) => /^Message-ID:/i.test(line)));
const workAgain = () => app.db.update(jobs).set({ startAfter: sql`now()` }).then(work);

async function notify(channels = { mail: true, sms: false }) {
  const { reader, id } = await desk.follower({ phone: '+447700900123' });
  await reader.channels.set.mutate(channels);
  await desk.raise(id);
  return reader;
}
const bySms = { mail: false, sms: true };

test.each([
  [550, 1],
  [554, 1],
  [421, 2],
  [451, 2],
])('a mail that is refused with %d is tried %d times in two rounds', async (code, tries) => {
  smtp.refusal = code;
  await notify().then(work).then(workAgain);
  expect(smtp.arrived).toHaveLength(tries);
  expect(await failures()).toMatchObject([
    {
      tries,
      nextTryAt: tries === 1 ? null : expect.any(Date),
      reason: expect.stringContaining(String(code)),
    },
  ]);
});

test('every try of a notice has one Message-ID, an administrator’s too, and the next notice has another', async () => {
  smtp.refusal = 451;
  const reader = await notify();
  await work();
  smtp.refusal = 550;
  await workAgain();
  smtp.refusal = undefined;
  await deliveries.retry.mutate({}).then(work);
  const [{ id }] = await reader.inbox();
  expect(messageIds()).toEqual(Array(3).fill(`Message-ID: <${id}@localhost>`));

  await notify().then(work);
  expect(new Set(messageIds()).size).toBe(2);
});

test('a mail server that accepts after 17 seconds gets one copy', async () => {
  smtp.beforeAccepting = () => sleep(17_000);
  await notify().then(work).then(workAgain);
  expect([smtp.arrived.length, smtp.received.length, await desk.jobs()]).toEqual([1, 1, []]);
});

test('a job is not taken from a worker that still waits for the mail server', async () => {
  const startedOn = async () => Number((await desk.jobs())[0].startedOn);
  await notify();
  smtp.beforeAccepting = async () => {
    await app.db.update(jobs).set({ startedOn: sql`now() - interval '121 seconds'` });
    const stale = await startedOn();
    vi.advanceTimersByTime(30_000);
    for (let turn = 0; turn < 100 && (await startedOn()) === stale; turn += 1) await sleep(50);
    await desk.worker.upkeep();
    states.push(...(await desk.jobs()).map(({ state }) => state));
  };
  const states: string[] = [];
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  await work();
  expect(states).toEqual(['active']);
});

test.each([
  [400, 1],
  [404, 1],
  [422, 1],
  [401, 2],
  [429, 2],
  [503, 2],
])('an SMS that is answered with %d is tried %d times in two rounds', async (status, tries) => {
  gateway.status = status;
  await notify(bySms).then(work).then(workAgain);
  expect(gateway.requests).toHaveLength(tries);
  expect(await failures()).toMatchObject([{ tries, nextTryAt: tries === 1 ? null : expect.any(Date) }]);
});

test.each([
  ['seconds', () => '3600', 60],
  ['a date', () => new Date(Date.now() + 7_200_000).toUTCString(), 120],
  ['more than a day', () => '9'.repeat(30), 1440],
  ['nonsense', () => 'soon', 0],
])('Retry-After with %s sets the next try', async (_, header, minutes) => {
  Object.assign(gateway, { status: 429, headers: { 'retry-after': header() } });
  await notify(bySms).then(work);
  const [{ startAfter, startedOn }] = await desk.jobs();
  expect(Math.round((Number(startAfter) - Number(startedOn)) / 60_000)).toBe(minutes);
});

test('Retry-After holds back the messages that wait behind it too', async () => {
  Object.assign(gateway, { status: 429, headers: { 'retry-after': '120' } });
  for (const _ of Array(6)) await notify(bySms);
  await work();
  expect([gateway.requests.length, (await desk.jobs()).length]).toEqual([4, 6]);
});

describe('account mail', () => {
  test('outlasts an outage, in view of administrators, and comes with one link and one Message-ID', async () => {
    const { id, name, email } = await app.addUser();
    smtp.refusal = 451;
    await admin.user.actions.invite.mutate({ id });
    await work();
    expect(await failures()).toMatchObject([{ channel: 'mail', accountMail: true, person: name, tries: 1 }]);
    const secret = secretIn(smtp.arrived[0].text);
    expect(JSON.stringify(await desk.jobs())).not.toMatch(new RegExp(`${secret}|${email}`));

    smtp.refusal = undefined;
    await workAgain();
    expect(smtp.to(email).map(({ text }) => secretIn(text))).toEqual([secret]);
    expect(messageIds()).toEqual([expect.stringMatching(/<.+@/), messageIds()[0]]);
    expect(await app.visitor.mailedLink.read.query({ secret })).toMatchObject({ purpose: 'invitation' });
  });

  test('tells whoever asks for a reset nothing of a refusal, and is not tried again after it', async () => {
    smtp.refusal = 550;
    const { email } = await app.addUser();
    expect(await app.visitor.mailedLink.requestReset.mutate({ email })).toBeUndefined();
    await app.background.idle().then(work).then(workAgain);
    expect(await failures()).toMatchObject([{ accountMail: true, tries: 1, nextTryAt: null }]);
  });

  test('is dropped if its link is replaced or ended while it waits', async () => {
    const [twice, gone] = [await app.addUser(), await app.addUser()];
    for (const { id } of [twice, twice, gone]) await admin.user.actions.invite.mutate({ id });
    await admin.user.update.mutate({ id: gone.id, values: { active: false } });
    await work();
    expect([smtp.received.map(({ to }) => to), await desk.jobs()]).toEqual([[[twice.email]], []]);
    await app.visitor.mailedLink.read.query({ secret: secretIn(smtp.received[0].text) });
  });

  test('is not sent if its transaction is undone', async () => {
    const { id: userId, email } = await app.addUser();
    const undone = app.db.transaction(async (tx) => {
      await mailLink(app, tx, { purpose: 'invitation', userId, email });
      tx.rollback();
    });
    await expect(undone).rejects.toThrow('Rollback');
    expect(await desk.jobs()).toEqual([]);
  });

  test('that was queued under another secret is given up, with the reason', async () => {
    await admin.user.actions.invite.mutate({ id: (await app.addUser()).id });
    await noticeWorker({ ...app, settings: { ...app.settings, secret: 'x'.repeat(32) } }).drain('account');
    expect(await failures()).toMatchObject([
      { nextTryAt: null, reason: expect.stringContaining('AMBIT_SECRET') },
    ]);
  });
});
