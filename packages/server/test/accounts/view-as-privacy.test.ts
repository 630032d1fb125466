import { everyRow, grant } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { type Client, viewAsHeader } from '../../../../apps/api/src/client.ts';
import { ticket } from '../../../../apps/api/src/demo/resources/ticket.ts';
import { favourites } from '../../../db/src/demo/index.ts';
import { user } from '../../src/accounts/types.ts';
import { startApp } from '../support/app.ts';
import { codeOf } from '../support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const reason = 'Support duty';
const [viewed, helper] = [await app.user('tech.north'), await app.addUser()];
const own = await app.as(viewed);
const [{ id }] = (await own.ticket.list.query({ filter: { restricted: false } })).rows;

for (const action of ['viewAs', 'seeDetails'] as const)
  await grant(app.system, user, { on: everyRow, to: { user: helper.id }, action, reason });
await grant(app.system, ticket, { on: id, to: { user: helper.id }, role: 'viewer', reason });

async function viewingBy(viewer: Parameters<typeof app.as>[0]) {
  const viewing = await (await app.as(viewer)).viewAs.start.mutate({ userId: viewed.id });
  const headers = { [viewAsHeader]: viewing.id, cookie: await app.cookie(viewer) };
  return { api: app.client(headers), headers };
}

describe.each([
  ['a superuser', 'admin'],
  ['a helper', helper],
])('viewing as someone, %s', async (_, viewer) => {
  const { api, headers } = await viewingBy(viewer);

  test('gets the same answers whatever their favourites are', async () => {
    const filter = { favourite: { isEmpty: false } };
    const answers = () =>
      Promise.all([
        api.ticket.get.query({ id }),
        api.ticket.links.query({ id, link: 'favourite' }),
        api.ticket.list.query({ filter }),
        api.ticket.count.query({ filter: { favourite: viewed.id } }),
        api.comment.count.query({ filter: { ticketId: { matches: filter } } }),
        api.ticket.options.query({ field: 'favourite', for: 'filter' }),
        api.tester.readAsViewed.query({ resource: 'ticket', operation: 'get', input: { id } }),
        fetch(`${app.url}/api/export/ticket.json?field=favourite`, { headers }).then((file) => file.json()),
      ]);
    await app.db.delete(favourites).where(eq(favourites.userId, viewed.id));
    const without = await answers();
    await own.ticket.link.mutate({ id, values: { favourite: [viewed.id] } });
    expect(await own.ticket.count.query({ filter })).toBe(1);
    expect(await answers()).toEqual(without);
  });

  test('is refused their notices, subscriptions, channels and mail', async () => {
    const { inbox, subscriptions, channels, mailbox } = api.notifications;
    const calls = [
      inbox.list.query(),
      inbox.unread.query(),
      subscriptions.mine.query(),
      subscriptions.to.query({ resource: 'ticket', id }),
      channels.get.query(),
      mailbox.query(),
    ];
    expect(new Set(await Promise.all(calls.map(codeOf)))).toEqual(new Set(['FORBIDDEN']));
  });
});

test('a personal label shows only to a viewer who may see it anyway', async () => {
  const label = await own.label.create.mutate({ values: { name: 'Job hunting' } });
  await own.ticket.link.mutate({ id, values: { labels: { add: [label.id] } } });
  const mentions = async ({ label, ticket }: Client) => {
    const answers = await Promise.all([
      label.list.query(),
      ticket.get.query({ id }),
      ticket.history.query({ id }),
      ticket.options.query({ field: 'labels', for: 'filter' }),
    ]);
    return answers.map((answer) => JSON.stringify(answer).includes('Job hunting'));
  };
  expect(await mentions((await viewingBy('admin')).api)).toEqual([true, true, true, true]);
  expect(await mentions((await viewingBy(helper)).api)).toEqual([false, false, false, false]);
});

test('why they have access is told only to a viewer who could ask that about them', async () => {
  const reasons = async ({ permissions }: Client) =>
    (await permissions.explain.query({ type: 'ticket', id, action: 'view' })).explanation.because;
  const [theirs] = await reasons(own);
  expect((await reasons((await viewingBy('admin')).api))[0]).toMatchObject({ text: theirs.text });

  const { api } = await viewingBy(helper);
  expect(await reasons(api)).toEqual([]);
  await grant(app.system, ticket, { on: id, to: { user: helper.id }, action: 'share', reason });
  expect((await reasons(api))[0]).toMatchObject({ text: theirs.text });
});
