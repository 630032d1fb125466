import { afterAll, describe, expect, test, vi } from 'vitest';
import { startApp } from './support/app.ts';
import { codeOf, refusalOf } from './support/refusal.ts';

const app = await startApp();
afterAll(app.stop);

const parents = ['site', 'ticket', 'article', 'user'];
const orNull = (call: Promise<unknown>) => call.catch(() => null);

describe.each(['admin', 'tech.north', 'customer', null])('for %s', async (who) => {
  const api = who ? await app.inBrowser(who) : app.visitor;
  const whole = await api.meta.resources.query();

  test('the parts of the description add up to the whole, and name nothing else', async () => {
    expect(await api.meta.summaries.query()).toEqual(
      whole.map(({ name, title, pluralTitle, section, can, searchable }) => ({
        name,
        title,
        pluralTitle,
        section,
        can,
        searchable,
      })),
    );
    for (const name of [...Object.keys(app.resources), 'nothing', '__proto__'])
      expect(await api.meta.resource.query({ name })).toEqual(
        whole.find((each) => each.name === name) ?? null,
      );
  });

  test('the shell is what its procedures give one by one', async () => {
    expect(await api.meta.shell.query()).toEqual({
      site: await api.meta.site.query(),
      me: await api.account.me.query(),
      external: (await api.signIn.methods.query()).external,
      resources: await api.meta.summaries.query(),
      tenants: await api.meta.tenants.query({ limit: 1 }),
      types: await orNull(api.permissions.types.query()),
      notifications: await api.notifications.offered.query(),
      unread: await orNull(api.notifications.inbox.unread.query()),
      tester: await orNull(api.tester.status.query()),
    });
  });

  test('a row’s page agrees with get, blocked and each child table’s count', async () => {
    for (const resource of whole.filter(({ name, can }) => can.list && parents.includes(name))) {
      const { name, children } = resource;
      const [{ id } = {}] = (await api[name].list.query({ limit: 1 })).rows;
      if (id === undefined) continue;
      expect(await api.meta.row.query({ resource: name, id })).toEqual({
        resource,
        row: await api[name].get.query({ id }),
        blocked: await api[name].blocked.query({ id }),
        subscriptions:
          (await orNull(api.notifications.subscriptions.to.query({ resource: name, id })))?.mine ?? null,
      });
      const counts = [];
      for (const child of children) {
        const count = await api[child.resource].count.query({ filter: { [child.field]: id } });
        if (count > 0) counts.push({ name: child.name, resource: child.resource, count, more: false });
      }
      const table = whole.find((each) => each.name === counts[0]?.resource) ?? null;
      expect(await api.meta.children.query({ resource: name, id })).toEqual({ counts, table });
    }
  });
});

test.each(['row', 'children'] as const)('%s treats what is hidden as what does not exist', async (name) => {
  const [north, south] = [await app.as('tech.north'), await app.as('tech.south')];
  const [{ id }] = (await north.site.list.query({ search: 'Alder Clinic Northwick' })).rows;
  const ask = (resource: string, id: number | string) => refusalOf(south.meta[name].query({ resource, id }));
  expect(await ask('site', id)).toEqual(await ask('site', 999_999));
  expect(await ask('viewing', 1)).toEqual(await ask('nothing', 1));
  for (const bad of [id, 'no number'])
    expect(await codeOf(south.meta[name].query({ resource: 'site', id: bad }))).toBe('NOT_FOUND');
});

test('a row’s page under view-as has none of the person’s subscriptions', async () => {
  const [admin, tech] = [await app.inBrowser('admin'), await app.as('tech.north')];
  const [{ id }] = (await tech.ticket.list.query({ limit: 1 })).rows;
  await tech.notifications.subscriptions.subscribe.mutate({ resource: 'ticket', id, kinds: ['update'] });
  const viewing = await admin.viewAs.start.mutate({ userId: (await app.user('tech.north')).id });
  const viewed = await app.inBrowser('admin', { 'x-ambit-view-as': viewing.id });
  expect((await tech.meta.row.query({ resource: 'ticket', id })).subscriptions).toHaveLength(1);
  expect((await viewed.meta.row.query({ resource: 'ticket', id })).subscriptions).toBeNull();
  expect(await viewed.meta.shell.query()).toMatchObject({
    me: { email: 'tech.north@example.com' },
    unread: null,
  });
});

test('a read-only resource’s row has no subscriptions, which is no fault', async () => {
  const admin = await app.inBrowser('admin');
  const { id } = await admin.viewAs.start.mutate({ userId: null });
  const logged = vi.spyOn(app.log, 'error');
  expect(await admin.meta.row.query({ resource: 'viewing', id })).toMatchObject({ subscriptions: null });
  expect(logged).not.toHaveBeenCalled();
});

test('the shell loads without a part that is broken', async () => {
  const api = await (await app.another({ AMBIT_LOG_LEVEL: 'silent' })).as('admin');
  await app.db.execute('alter table ambit_notifications.notices rename to gone');
  expect(await api.meta.shell.query()).toMatchObject({ me: { superuser: true }, unread: null });
});
