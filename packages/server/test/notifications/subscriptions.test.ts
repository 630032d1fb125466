import { grant } from '@ambit/permissions';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { viewAsHeader } from '../../../../apps/api/src/client.ts';
import { notifications } from '../../src/notifications/permissions.ts';
import { groups, memberships } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { deskOf } from './desk.ts';

const app = await startApp();
afterAll(app.stop);
const desk = await deskOf(app);
const { admin } = desk;
beforeEach(desk.reset);

const kinds: ['update'] = ['update'];

test('a hidden row or resource is refused like one that does not exist', async () => {
  const { subscriptions } = await desk.person({ kind: 'customer' });
  const refusal = (resource: string, id?: number) =>
    refusalOf(subscriptions.subscribe.mutate({ resource, id, kinds }));
  const hidden = await refusal('ticket', await (await desk.newSite()).ticket());
  expect([hidden.code, hidden]).toEqual(['NOT_FOUND', await refusal('ticket', 0)]);
  expect(await refusal('enquiry')).toEqual(await refusal('constructor'));
  expect((await refusal('user')).code).toBe('FORBIDDEN');
  expect(
    await codeOf(app.visitor.notifications.subscriptions.subscribe.mutate({ resource: 'article', kinds })),
  ).toBe('UNAUTHORIZED');
});

test('a subscription that could never be heard is refused', async () => {
  const { subscribe } = admin.notifications.subscriptions;
  const id = await (await desk.newSite()).ticket();
  expect(
    (await refusalOf(subscribe.mutate({ resource: 'ticket', id, kinds: ['create'] }))).fields,
  ).toHaveProperty('kinds');
  expect((await refusalOf(subscribe.mutate({ resource: 'ticket', kinds: [] }))).fields).toHaveProperty(
    'kinds',
  );
  expect(await codeOf(subscribe.mutate({ resource: 'viewing', kinds }))).toBe('PRECONDITION_FAILED');
});

test('subscribing again replaces the kinds, and unsubscribing ends it', async () => {
  const { reader, id } = await desk.follower();
  const again = await reader.subscriptions.subscribe.mutate({ resource: 'ticket', id: String(id), kinds });
  expect((await reader.subscriptions.mine.query()).rows).toMatchObject([
    { id: again.id, label: 'Lift is stuck', kinds },
  ]);
  await reader.subscriptions.unsubscribe.mutate(again);
  await desk.raise(id);
  expect(await desk.jobs()).toEqual([]);
});

test('subscribing others is a permission, and reaches only people and rows that its holder may see', async () => {
  const { reader, depot, id } = await desk.follower();
  const [lead, above] = await Promise.all([desk.person(), desk.person({ rank: 5 })]);
  const target = { resource: 'ticket', id };
  const subscribe = (userId: number) =>
    lead.subscriptions.subscribeOther.mutate({ ...target, kinds, userId });
  expect(await codeOf(subscribe(reader.id))).toBe('FORBIDDEN');

  await grant(app.system, notifications, {
    to: { user: lead.id },
    action: 'subscribeOthers',
    reason: 'Leads the team',
  });
  expect(await codeOf(subscribe(reader.id))).toBe('NOT_FOUND');
  await depot.admit(lead);
  expect(await refusalOf(subscribe(above.id))).toEqual(await refusalOf(subscribe(0)));
  const made = await subscribe(reader.id);
  const unseen = await admin.notifications.subscriptions.subscribeOther.mutate({
    ...target,
    kinds,
    userId: above.id,
  });

  expect((await lead.subscriptions.to.query(target)).rows).toMatchObject([
    { id: made.id, subscriber: { label: reader.name } },
  ]);
  expect(await codeOf(lead.subscriptions.unsubscribe.mutate(unseen))).toBe('NOT_FOUND');
  await lead.subscriptions.unsubscribe.mutate(made);
  expect((await reader.subscriptions.mine.query()).rows).toEqual([]);
});

test("without it, one sees one's groups' subscriptions but cannot end them, and nobody else's", async () => {
  const { reader, depot, id } = await desk.follower();
  const colleague = await desk.person();
  await depot.admit(colleague);
  const [group] = await app.db.insert(groups).values({ name: 'Night shift' }).returning();
  await app.db.insert(memberships).values({ groupId: group.id, userId: colleague.id });
  const target = { resource: 'ticket', id };
  const shared = await admin.notifications.subscriptions.subscribeOther.mutate({
    ...target,
    kinds,
    groupId: group.id,
  });
  const [readers] = (await reader.subscriptions.mine.query()).rows;

  expect((await colleague.subscriptions.to.query(target)).rows).toMatchObject([
    { subscriber: { kind: 'group', label: 'Night shift' } },
  ]);
  expect(await codeOf(colleague.subscriptions.unsubscribe.mutate(shared))).toBe('FORBIDDEN');
  expect(await codeOf(colleague.subscriptions.unsubscribe.mutate({ id: readers.id }))).toBe('NOT_FOUND');
});

test('notices are marked read and unread by their owner alone', async () => {
  const { reader, id } = await desk.follower();
  for (const title of ['One', 'Two']) await admin.ticket.update.mutate({ id, values: { title } });
  await desk.work();
  const [latest, earlier] = await reader.inbox();
  const { inbox } = reader.api.notifications;

  await admin.notifications.inbox.mark.mutate({ ids: [latest.id, earlier.id] });
  await inbox.mark.mutate({ ids: [latest.id] });
  expect((await inbox.list.query({ unread: true })).rows).toMatchObject([{ id: earlier.id }]);
  await inbox.mark.mutate({});
  expect(await reader.unread()).toBe(0);
  await inbox.mark.mutate({ ids: [latest.id], read: false });
  expect(await reader.unread()).toBe(1);
});

test('viewing as someone opens neither their inbox nor their mail', async () => {
  const { id } = await admin.viewAs.start.mutate({ userId: (await app.user('tech.north')).id });
  const { inbox, subscriptions, channels, mailbox, offered } = (
    await app.inBrowser('admin', { [viewAsHeader]: id })
  ).notifications;
  const calls = [
    inbox.list.query(),
    inbox.unread.query(),
    subscriptions.mine.query(),
    channels.get.query(),
    mailbox.query(),
  ];
  expect(await Promise.all(calls.map(codeOf))).toEqual(Array(5).fill('FORBIDDEN'));
  expect(await offered.query()).toMatchObject({ inbox: false, mailbox: false });
});

test('SMS can be chosen only with a gateway and a number', async () => {
  const { channels, ...user } = await desk.person();
  expect((await refusalOf(channels.set.mutate({ sms: true }))).fields).toEqual({
    sms: 'This server has no SMS gateway.',
  });
  const { notifications: withGateway } = await (await app.another({ AMBIT_SMS_URL: app.url })).as(user);
  expect((await refusalOf(withGateway.channels.set.mutate({ sms: true }))).message).toContain('phone number');
});

test("the mailbox is the demo's alone: one's own mail, or all of it for a superuser, and never by token", async () => {
  const [ann, bob] = await Promise.all([app.addUser(), app.addUser()]);
  for (const { email } of [ann, bob]) await app.mailer.send({ to: email, subject: 'Reset', text: 'A link' });
  const addressees = async (who: Parameters<typeof app.inBrowser>[0]) =>
    (await (await app.inBrowser(who)).notifications.mailbox.query()).map(({ to }) => to);
  expect(await addressees(ann)).toEqual([ann.email]);
  expect(await addressees('admin')).toEqual(expect.arrayContaining([ann.email, bob.email]));
  expect(await codeOf(admin.notifications.mailbox.query())).toBe('FORBIDDEN');

  const real = await (await app.another({ AMBIT_DEMO: '0' })).inBrowser(
    await app.addUser({ superuser: true }),
  );
  expect(await codeOf(real.notifications.mailbox.query())).toBe('NOT_FOUND');
});
