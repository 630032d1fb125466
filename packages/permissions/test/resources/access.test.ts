import { describe, expect, test } from 'vitest';
import { CUS, freshDesk, NORTH, ROOT, SAM, SOUTH, TIA, TOM } from './desk.ts';
import { codeOf, idsOf, refusal } from './serve.ts';

const { as } = await freshDesk();
const described = async (user: number | null, name: string) =>
  (await as(user).meta.resources()).find((each) => each.name === name);

describe('who gets in at all', () => {
  test('a hidden row is answered like a missing one, by every operation', async () => {
    const { ticket } = as(TIA);
    const calls = [
      (id: number | string) => ticket.get({ id }),
      (id: number | string) => ticket.update({ id, values: { title: 'x' } }),
      (id: number | string) => ticket.delete({ id }),
      (id: number | string) => ticket.deletePreview({ id }),
      (id: number | string) => ticket.history({ id }),
      (id: number | string) => ticket.blocked({ id }),
      (id: number | string) => ticket.links({ id, link: 'labels' }),
      (id: number | string) => ticket.link({ id, values: { favourite: [TIA] } }),
      (id: number | string) => ticket.options({ id, field: 'deviceId', for: 'form' }),
      (id: number | string) => ticket.actions.close({ id, input: { note: 'x' } }),
    ];
    for (const call of calls) {
      const hidden = await refusal(call(4));
      expect(hidden.code).toBe('NOT_FOUND');
      for (const id of [999, 1e12, 'four']) expect(await refusal(call(id))).toEqual(hidden);
    }
  });

  test('a visible row is forbidden, and a visitor is told to sign in', async () => {
    expect(await codeOf(as(TIA).ticket.update({ id: 1, values: { title: 'x' } }))).toBe('FORBIDDEN');
    expect(await codeOf(as(CUS).ticket.create({ values: { title: 'x', siteId: NORTH } }))).toBe('FORBIDDEN');
    expect(await codeOf(as(null).ticket.list())).toBe('UNAUTHORIZED');
    expect(await codeOf(as(null).ticket.get({ id: 1 }))).toBe('UNAUTHORIZED');
    expect(await codeOf(as(null).ticket.create({ values: { title: 'x', siteId: SOUTH } }))).toBe(
      'UNAUTHORIZED',
    );
  });

  test('some may open their own row, but not list, count or search', async () => {
    expect((await as(CUS).user.get({ id: CUS })).label).toBe('Cus');
    expect(await codeOf(as(CUS).user.list())).toBe('FORBIDDEN');
    expect(await codeOf(as(CUS).user.list({ search: 'Cus' }))).toBe('FORBIDDEN');
    expect(await codeOf(as(CUS).user.count())).toBe('FORBIDDEN');
    expect((await as(CUS).ticket.options({ field: 'createdBy', for: 'filter' })).rows).toEqual([]);
    expect((await described(CUS, 'user'))?.can).toMatchObject({ view: true, list: false });
    expect(await as(SAM).user.count()).toBe(6);
  });

  test('a read-only resource offers and accepts no write, from a superuser either', async () => {
    const { article } = as(ROOT);
    expect(await article.get({ id: 1 })).toMatchObject({ can: ['view'], writable: [] });
    expect((await described(ROOT, 'article'))?.can).toMatchObject({
      create: false,
      update: false,
      delete: false,
    });
    const writes = [
      () => article.create({ values: { title: 'x' } }),
      () => article.update({ id: 1, values: { title: 'x' } }),
      () => article.delete({ id: 1 }),
      () => article.updateMany({ ids: [1], values: { title: 'x' } }),
      () => article.deleteMany({ ids: [1] }),
    ];
    for (const write of writes) expect(await codeOf(write())).toBe('FORBIDDEN');
  });

  test('a ceiling binds a superuser, even for a write that takes only view', async () => {
    const looking = as(ROOT, { readOnly: true });
    expect((await looking.ticket.get({ id: 1 })).writable).toEqual([]);
    expect(await codeOf(looking.ticket.link({ id: 1, values: { favourite: [ROOT] } }))).toBe('FORBIDDEN');
    expect(await codeOf(looking.ticket.update({ id: 1, values: { title: 'x' } }))).toBe('FORBIDDEN');
    expect(idsOf(await as(ROOT, { within: SAM }).ticket.list())).toEqual([4, 6]);
  });

  test("whoever acts as someone else neither sees nor changes that person's own links", async () => {
    const favourite = (ids: number[]) => ({ id: 4, values: { favourite: ids } });
    const filter = { favourite: { isEmpty: false } };
    await as(SAM).ticket.link(favourite([SAM]));
    const { ticket } = as(SAM, { within: ROOT });
    expect(await ticket.count({ filter })).toBe(0);
    await ticket.link(favourite([]));
    expect(idsOf(await as(SAM, { within: SAM }).ticket.list({ filter }))).toEqual([4]);
    await as(SAM).ticket.link(favourite([]));
    expect(await codeOf(ticket.link(favourite([SAM])))).toBe('BAD_REQUEST');
  });

  test('visitors may send the contact form, and only staff read it', async () => {
    const sent = await as(null).enquiry.create({ values: { message: 'Hello' } });
    expect(sent).toEqual({ id: 101 });
    expect(await codeOf(as(null).enquiry.get(sent))).toBe('UNAUTHORIZED');
    expect(await codeOf(as(CUS).enquiry.get(sent))).toBe('NOT_FOUND');
    expect((await as(TOM).enquiry.get(sent)).values.message).toBe('Hello');
    expect((await as(null).meta.resources()).map(({ name }) => name)).toEqual(['enquiry', 'article']);
  });

  test('visitors see five articles at most, and no filter, page or get reaches a sixth', async () => {
    const { article } = as(null);
    expect(await article.list({ sort: [{ field: 'id', direction: 'desc' }] }).then(idsOf)).toEqual([
      5, 4, 3, 2, 1,
    ]);
    expect(await article.count({ filter: { id: { gt: 5 } } })).toBe(0);
    expect(await article.list({ search: '6' }).then(idsOf)).toEqual([]);
    const { nextCursor } = await as(TOM).article.list({ limit: 5 });
    expect(await article.list({ cursor: nextCursor })).toEqual({ rows: [], nextCursor: null });
    expect(await codeOf(article.get({ id: 6 }))).toBe('UNAUTHORIZED');
  });
});
