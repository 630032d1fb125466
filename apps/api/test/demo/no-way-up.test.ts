import { afterAll, describe, expect, test } from 'vitest';
import { startApp } from '../../../../packages/server/test/support/app.ts';
import { codeOf, refusalOf } from '../../../../packages/server/test/support/refusal.ts';

const app = await startApp();
afterAll(app.stop);
const [admin, manager, south] = await Promise.all(
  ['admin', 'manager.north', 'tech.south'].map((who) => app.as(who)),
);
const sites = (await admin.site.list.query()).rows;
const siteId = (code: string) => sites.find(({ values }) => values.code === code).id;

async function give(who: string, type: string, id: number, permission: string) {
  const { id: user } = await app.user(who);
  await admin.permissions.grant.mutate({ type, id, to: { user }, permission, reason: 'A test' });
}

describe('under the demo’s policy', () => {
  test('share on an organization does not let one link oneself as its member', async () => {
    const [{ id }] = (await admin.organization.list.query()).rows;
    await give('tech.south', 'organization', id, 'share');
    const before = await south.ticket.count.query();
    const members = { add: [(await app.user('tech.south')).id] };
    expect(await refusalOf(south.organization.link.mutate({ id, values: { members } }))).toMatchObject({
      code: 'FORBIDDEN',
      fields: { members: expect.stringContaining('"member"') },
    });
    expect(await south.ticket.count.query()).toBe(before);
  });

  test('a manager cannot move a ticket that she owns to her own site, and so read its cost', async () => {
    const [{ id }] = (await south.ticket.list.query({ filter: { deviceId: { isEmpty: true } } })).rows;
    await give('manager.north', 'ticket', id, 'owner');
    expect(
      await refusalOf(manager.ticket.update.mutate({ id, values: { siteId: siteId('N-LHS') } })),
    ).toMatchObject({
      code: 'FORBIDDEN',
      fields: { siteId: expect.stringContaining('"see costs"') },
    });
    expect((await manager.ticket.get.query({ id })).values).not.toHaveProperty('cost');
  });

  test('she moves, restricts and hands over her own tickets, and closes and reopens her sites', async () => {
    const { id } = await manager.ticket.create.mutate({
      values: { title: 'Draught', siteId: siteId('N-LHS') },
    });
    const assigneeId = (await app.user('tech.north')).id;
    for (const values of [
      { siteId: siteId('N') },
      { restricted: true },
      { restricted: false },
      { assigneeId },
    ]) {
      expect((await manager.ticket.update.mutate({ id, values })).values).toMatchObject(values);
    }
    for (const closed of [true, false]) {
      expect(
        (await manager.site.update.mutate({ id: siteId('N-LHS'), values: { closed } })).values.closed,
      ).toBe(closed);
    }
  });

  test('a publisher publishes an article, and restricts and opens it', async () => {
    const { id } = await south.article.create.mutate({
      values: { title: 'Bleeding a radiator', body: 'Slowly.' },
    });
    await give('tech.south', 'article', id, 'publisher');
    for (const values of [{ published: true }, { restricted: true }, { restricted: false }]) {
      expect((await south.article.update.mutate({ id, values })).values).toMatchObject(values);
    }
  });

  test.each([
    ['itself', 'N'],
    ['a site below it', 'N-LHS'],
  ])('nobody puts a site under %s, and the form does not offer that', async (_, code) => {
    const [id, parentId] = [siteId('N'), siteId(code)];
    for (const api of [manager, admin]) {
      expect(await refusalOf(api.site.update.mutate({ id, values: { parentId } }))).toMatchObject({
        code: 'BAD_REQUEST',
        fields: { parentId: 'This is not one of the choices.' },
      });
    }
    const offered = async (input: object) =>
      (await admin.site.options.query({ field: 'parentId', for: 'form', ...input })).rows.map(
        (row) => row.id,
      );
    expect(await offered({})).toContain(parentId);
    expect(await offered({ id })).not.toContain(parentId);
    expect(await offered({ id })).toContain(siteId('S'));
  });

  test('a member list from before a removal does not bring the member back', async () => {
    const people = await Promise.all(
      ['tech.north', 'tech.south'].map(async (who) => (await app.user(who)).id),
    );
    const { id, version } = await admin.group.create.mutate({
      values: { name: 'Night shift', members: people },
    });
    await admin.user.link.mutate({ id: people[1], values: { groups: { remove: [id] } } });

    expect(await codeOf(admin.group.update.mutate({ id, version, values: { members: people } }))).toBe(
      'CONFLICT',
    );
    const renamed = await admin.group.update.mutate({ id, version, values: { name: 'Nights' } });
    expect(renamed.links.members.rows).toHaveLength(1);
    const [listed] = (await admin.group.list.query({ search: 'Nights' })).rows;
    const again = admin.group.update.mutate({ id, version: listed.version, values: { members: people } });
    expect((await again).links.members.rows).toHaveLength(2);
  });
});
