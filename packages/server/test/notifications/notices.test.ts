import { grant } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { ticket } from '../../../../apps/api/src/demo/resources/ticket.ts';
import { tickets } from '../../../db/src/demo/index.ts';
import { announce } from '../../src/notifications/announce.ts';
import { topicsOf } from '../../src/notifications/topics.ts';
import { groups, memberships, notices, users } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { deskOf } from './desk.ts';
import { createMemos } from './memos.ts';

vi.mock('../../../../apps/api/src/resources/index.ts', async () => ({
  modules: [await import('./memos.ts')],
}));

const app = await startApp();
afterAll(app.stop);
await app.db.execute(createMemos);
const desk = await deskOf(app);
const { admin, work } = desk;
beforeEach(desk.reset);

const everything = ['create', 'update', 'delete'] as const;

describe('one notice for each person and write', () => {
  test('however many subscriptions reach them, and none for the one who wrote', async () => {
    const { reader, id } = await desk.follower();
    const [group] = await app.db.insert(groups).values({ name: 'Lift watchers' }).returning();
    const ada = await app.user('admin');
    await app.db
      .insert(memberships)
      .values([reader, ada].map((user) => ({ groupId: group.id, userId: user.id })));
    await reader.subscriptions.subscribe.mutate({ resource: 'ticket', kinds: ['update'] });
    await admin.notifications.subscriptions.subscribeOther.mutate({
      resource: 'ticket',
      id,
      groupId: group.id,
      kinds: ['update'],
    });
    await admin.ticket.actions.close.mutate({ id, input: { resolution: 'Oiled' } });
    await work();

    expect(await reader.inbox()).toMatchObject([
      {
        headline: 'Ada Whitlock changed ticket “Lift is stuck”',
        lines: [{ resource: 'ticket', id: String(id), what: 'Close ticket: Status, Resolution' }],
      },
    ]);
    expect(await app.mailTo(reader.email)).toHaveLength(1);
    expect(await app.mailTo(ada.email)).toEqual([]);
  });

  test('a group that follows a type: each member hears of the rows that they may see, and of the kinds chosen', async () => {
    const [inside, outside, depot] = await Promise.all([desk.person(), desk.person(), desk.newSite()]);
    await depot.admit(inside);
    const [group] = await app.db.insert(groups).values({ name: 'Dispatch' }).returning();
    await app.db
      .insert(memberships)
      .values([inside, outside].map((user) => ({ groupId: group.id, userId: user.id })));
    await admin.notifications.subscriptions.subscribeOther.mutate({
      resource: 'ticket',
      groupId: group.id,
      kinds: ['create'],
    });
    const { id } = await admin.ticket.create.mutate({ values: { title: 'Door', siteId: depot.id } });
    await desk.raise(id);
    await work();

    expect(await inside.headlines()).toEqual(['Ada Whitlock created ticket “Door”']);
    expect(await outside.headlines()).toEqual([]);
    expect(await app.mailTo(outside.email)).toEqual([]);
  });

  test('a bulk change is one notice, which counts only the rows that its reader may see', async () => {
    const [reader, depot, elsewhere] = await Promise.all([desk.person(), desk.newSite(), desk.newSite()]);
    await depot.admit(reader);
    await reader.subscriptions.subscribe.mutate({ resource: 'ticket', kinds: ['update'] });
    const ids = await Promise.all([
      elsewhere.ticket('Hidden'),
      ...Array.from({ length: 12 }, () => depot.ticket()),
    ]);
    await admin.ticket.updateMany.mutate({ ids, values: { priority: 'high' } });
    await work();

    const [notice, ...more] = await reader.inbox();
    expect([notice.headline, notice.lines.length, notice.others, more]).toEqual([
      'Ada Whitlock changed 12 tickets',
      10,
      2,
      [],
    ]);
    const mail = await app.mailTo(reader.email);
    expect(mail).toMatchObject([{ subject: notice.headline }]);
    expect(mail[0].text).not.toContain('Hidden');
  });

  test('a write of thousands of rows is one notice of bounded size', async () => {
    const [reader, depot] = await Promise.all([desk.person(), desk.newSite()]);
    await depot.admit(reader);
    const rows = await app.db
      .insert(tickets)
      .values(Array(3000).fill({ title: 'Imported', siteId: depot.id }))
      .returning({ id: tickets.id });
    await announce(app.ambit, topicsOf(app, app.resources), {
      id: crypto.randomUUID(),
      at: new Date().toISOString(),
      actorId: null,
      changes: rows.map(({ id }) => ({ resource: 'ticket', id: String(id), kind: 'create', fields: [] })),
      followers: [
        { userId: reader.id, interests: [{ resource: 'ticket', rowId: null, kinds: ['create'] }], sees: [] },
      ],
    });
    expect(await reader.headlines()).toEqual(['Someone created 500 tickets, and more']);
  });

  test('a job that runs twice at once makes one notice and one mail', async () => {
    const { reader, id } = await desk.follower();
    await desk.raise(id);
    const [{ data }] = await desk.jobs();
    await Promise.all([1, 2].map(() => announce(app.ambit, topicsOf(app, app.resources), data as never)));
    await work();
    expect([await reader.unread(), (await app.mailTo(reader.email)).length]).toEqual([1, 1]);
  });

  test('a write that is rolled back, refused in part or only rehearsed queues nothing', async () => {
    const { id } = await desk.follower();
    const undone = (await app.accessOf('admin')).transaction(async (access) => {
      await app
        .catalog()
        .open(access, 'ticket')
        .update({ id, values: { title: 'Never' } });
      throw new Error('Changed my mind');
    });
    await expect(undone).rejects.toThrow('Changed my mind');
    await expect(admin.ticket.deleteMany.mutate({ ids: [id, 0] })).rejects.toThrow('Nothing was changed');
    await admin.ticket.deleteMany.mutate({ ids: [id], dryRun: true });
    expect(await desk.jobs()).toEqual([]);

    await desk.raise(id);
    expect(await desk.jobs()).toHaveLength(1);
  });
});

describe('what is hidden is not told', () => {
  test('a subscriber who lost access before the notice was made hears nothing, even once it is back', async () => {
    const { reader, depot, id } = await desk.follower();
    await desk.raise(id);
    await depot.expel(reader);
    await work();
    await depot.admit(reader);
    expect([await reader.inbox(), await app.mailTo(reader.email)]).toEqual([[], []]);
  });

  test('a notice leaves the inbox and its count with the access', async () => {
    const { reader, depot, id } = await desk.follower();
    await desk.raise(id);
    await work();
    expect(await reader.unread()).toBe(1);
    await depot.expel(reader);
    expect([await reader.inbox(), await reader.unread()]).toEqual([[], 0]);
    expect((await reader.subscriptions.mine.query()).rows).toEqual([]);
  });

  test('notices come back with the access, from among any number that stay hidden', async () => {
    const { reader, depot, id } = await desk.follower();
    const other = await desk.newSite();
    const add = async (row: number, count: number) => {
      const changes = [{ resource: 'ticket', id: String(row), kind: 'create', fields: [], typeWide: false }];
      const notice = { userId: reader.id, at: new Date(), changes, more: false, inInbox: true };
      await app.db
        .insert(notices)
        .values(Array.from({ length: count }, () => ({ ...notice, writeId: crypto.randomUUID() })));
    };
    await add(id, 1);
    await add(await other.ticket(), 250);
    await depot.expel(reader);
    expect(await reader.unread()).toBe(0);

    await depot.admit(reader);
    const polls = [await reader.unread(), await reader.unread(), await reader.unread()];
    expect(polls.at(-1)).toBe(1);
    await other.admit(reader);
    expect(await reader.unread()).toBe(100);
    await other.expel(reader);
    expect(await reader.unread()).toBe(1);
  });

  test('a change to a hidden field is no news, and is left out of a larger one', async () => {
    const { reader, id } = await desk.follower();
    await admin.ticket.update.mutate({ id, values: { cost: '10' } });
    await admin.ticket.update.mutate({ id, values: { cost: '20', status: 'waiting' } });
    await work();
    await grant(app.system, ticket, {
      on: id,
      to: { user: reader.id },
      role: 'accountant',
      reason: 'Too late',
    });

    expect(await reader.inbox()).toMatchObject([{ lines: [{ what: 'Changed: Status' }] }]);
    const mail = await app.mailTo(reader.email);
    expect(mail).toHaveLength(1);
    expect(mail[0].text).not.toMatch(/cost/i);
  });

  test("a link to a row that the subscriber cannot see is no news, nor is someone's favourite", async () => {
    const { reader, id } = await desk.follower();
    const personal = await admin.label.create.mutate({ values: { name: 'Mine alone' } });
    const [common] = (await reader.api.label.list.query()).rows;
    await admin.ticket.link.mutate({
      id,
      values: { labels: [personal.id], favourite: [(await app.user('admin')).id] },
    });
    await work();
    expect(await reader.inbox()).toEqual([]);

    await admin.ticket.link.mutate({ id, values: { labels: { add: [common.id] } } });
    await work();
    expect(await reader.inbox()).toMatchObject([{ lines: [{ what: 'Changed: Labels' }] }]);
  });

  test('a person whom the subscriber may not see is not named', async () => {
    const { reader, id } = await desk.follower({ kind: 'customer' });
    await desk.raise(id);
    await work();
    expect(await reader.headlines()).toEqual(['Someone changed ticket “Lift is stuck”']);
  });

  test('hidden notices take no place on a page, and are in no cursor', async () => {
    const { reader, depot, id } = await desk.follower();
    const hidden = await (await desk.newSite()).ticket();
    const stored = Array.from({ length: 100 }, (_, index) => ({
      userId: reader.id,
      writeId: crypto.randomUUID(),
      at: new Date(Date.now() - Math.floor(index / 4)),
      changes: [hidden, index < 65 ? hidden : id].map((each) => ({
        resource: 'ticket',
        id: String(each),
        kind: 'create',
        fields: [],
      })),
      more: false,
      inInbox: true,
    }));
    await app.db.insert(notices).values(stored);

    const { inbox } = reader.api.notifications;
    const first = await inbox.list.query();
    const second = await inbox.list.query({ cursor: first.nextCursor });
    expect([first.rows.length, first.nextCursor?.split(' ')[1], second.nextCursor]).toEqual([
      30,
      first.rows[29].id,
      null,
    ]);
    expect(new Set([...first.rows, ...second.rows].map((notice) => notice.id)).size).toBe(35);
    expect(await reader.unread()).toBe(35);
    await depot.expel(reader);
    expect(await inbox.list.query()).toEqual({ rows: [], nextCursor: null });
  });
});

describe('deletes', () => {
  test('someone whose only access was a grant on the row is told, though the grant went with it', async () => {
    const [reader, stranger, depot] = await Promise.all([desk.person(), desk.person(), desk.newSite()]);
    const id = await depot.ticket();
    await grant(app.system, ticket, { on: id, to: { user: reader.id }, role: 'viewer', reason: 'Test' });
    for (const { id: userId } of [reader, stranger]) {
      await admin.notifications.subscriptions.subscribeOther.mutate({
        resource: 'ticket',
        id,
        userId,
        kinds: ['delete'],
      });
    }
    await admin.ticket.delete.mutate({ id });
    await work();
    expect(await reader.headlines()).toEqual(['Ada Whitlock deleted ticket “Lift is stuck”']);
    expect([await stranger.inbox(), await app.mailTo(stranger.email)]).toEqual([[], []]);
  });

  test('inherited access that is lost after the delete silences its notice', async () => {
    const { reader, depot, id } = await desk.follower();
    await admin.ticket.delete.mutate({ id });
    await depot.expel(reader);
    await work();
    await depot.admit(reader);
    expect([await reader.inbox(), await app.mailTo(reader.email)]).toEqual([[], []]);
  });

  test('a cascade counts what the subscriber could see, and leaves the inbox with their access', async () => {
    const { reader, depot, id } = await desk.follower({ kind: 'customer' });
    await admin.comment.create.mutate({ values: { ticketId: id, body: 'On our way' } });
    await admin.comment.create.mutate({ values: { ticketId: id, body: 'Do not tell them', internal: true } });
    await reader.subscriptions.subscribe.mutate({ resource: 'comment', kinds: ['delete'] });
    await admin.ticket.delete.mutate({ id });
    await work();

    const [{ headline, lines }] = await reader.inbox();
    expect(headline).toMatch(/^Someone deleted (1 ticket and 1 comment|1 comment and 1 ticket)$/);
    expect(lines.map(({ label }) => label)).toEqual(['Lift is stuck', 'On our way']);
    await depot.expel(reader);
    expect(await reader.inbox()).toEqual([]);
  });

  test('in a bulk delete, each row and its cascade leave the inbox with the access to that row', async () => {
    const reader = await desk.person();
    const [kept, lost] = await Promise.all([desk.newSite(), desk.newSite()]);
    const ids = [await kept.ticket('Kept'), await lost.ticket('Lost')];
    for (const depot of [kept, lost]) await depot.admit(reader);
    for (const [index, body] of ['Of kept', 'Of lost'].entries())
      await admin.comment.create.mutate({ values: { ticketId: ids[index], body } });
    for (const resource of ['ticket', 'comment'])
      await reader.subscriptions.subscribe.mutate({ resource, kinds: ['delete'] });
    await admin.ticket.deleteMany.mutate({ ids });
    await work();

    const labels = async () => (await reader.inbox())[0].lines.map(({ label }) => label).sort();
    expect(await labels()).toEqual(['Kept', 'Lost', 'Of kept', 'Of lost']);
    await lost.expel(reader);
    expect(await labels()).toEqual(['Kept', 'Of kept']);
  });

  test('someone deactivated after the delete is not told', async () => {
    const [reader, depot] = await Promise.all([desk.person(), desk.newSite()]);
    const id = await depot.ticket();
    await grant(app.system, ticket, { on: id, to: { user: reader.id }, role: 'viewer', reason: 'Test' });
    await reader.subscriptions.subscribe.mutate({ resource: 'ticket', id, kinds: ['delete'] });
    await admin.ticket.delete.mutate({ id });
    await app.db.update(users).set({ active: false }).where(eq(users.id, reader.id));
    await work();
    expect(await app.mailTo(reader.email)).toEqual([]);
  });
});

describe('rules that the demo lacks', () => {
  const memos = async () => app.catalog().open(await app.accessOf('admin'), 'memo');

  test('a rule on the request counts as no', async () => {
    const reader = await desk.person();
    await reader.subscriptions.subscribe.mutate({ resource: 'memo', kinds: [...everything] });
    const writer = await memos();
    await writer.create({ values: { id: 'a', title: 'Office only' } });
    expect(
      (await reader.api.notifications.subscriptions.to.query({ resource: 'memo', id: 'a' })).rows,
    ).toEqual([]);
    await writer.create({ values: { id: 'new', title: 'For all', open: true } });
    await writer.delete({ id: 'a' });
    await work();
    expect(await reader.headlines()).toEqual(['Ada Whitlock created memo “For all”']);
    expect((await app.mailTo(reader.email))[0].text).toContain(`${app.url}/r/memo/~new\n`);
  });

  test('following a whole type takes `list` for each row, and following one row does not', async () => {
    const reader = await desk.person({ kind: 'customer' });
    await reader.subscriptions.subscribe.mutate({ resource: 'memo', kinds: [...everything] });
    const writer = await memos();
    for (const id of ['b', 'c']) await writer.create({ values: { id, title: 'Secret title', open: true } });
    await reader.subscriptions.subscribe.mutate({ resource: 'memo', id: 'c', kinds: ['delete'] });
    await writer.deleteMany({ ids: ['b', 'c'] });
    await work();
    expect(await reader.headlines()).toEqual(['Someone deleted memo “Memo c”']);
  });

  test('a new row with the id of a deleted one has no subscribers', async () => {
    const [reader, writer] = await Promise.all([desk.person(), memos()]);
    await writer.create({ values: { id: 'd', open: true } });
    await reader.subscriptions.subscribe.mutate({ resource: 'memo', id: 'd', kinds: ['update'] });
    await writer.delete({ id: 'd' });
    await writer.create({ values: { id: 'd', open: true } });
    await writer.update({ id: 'd', values: { title: 'Another' } });
    expect(await desk.jobs()).toEqual([]);
  });
});
