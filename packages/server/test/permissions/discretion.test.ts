import { eq, sql } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { users } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { castOf, claimsIn, uniqueWord } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { admin, marta, noah, sofia, auditor, clara, ticketBy, membersOf, idOf } = await castOf(app);
const reason = 'For a test';

function aboutGrants({ permissions }: typeof admin.api, target: { type: string; id: number | null }) {
  return [
    () => permissions.grants.query(target),
    () => permissions.history.query(target),
    () => permissions.people.query(target),
    () => permissions.grantable.query(target),
    () => permissions.explain.query({ ...target, action: 'view', userId: admin.id }),
    () => permissions.explain.query({ ...target, action: 'view', userId: null }),
    () => permissions.grant.mutate({ ...target, to: 'signedIn', permission: 'viewer', reason }),
    () => permissions.revoke.mutate({ ...target, grantId: 1, reason }),
  ];
}
const refusals = (calls: (() => Promise<unknown>)[]) => Promise.all(calls.map((call) => refusalOf(call())));
const codes = async (calls: (() => Promise<unknown>)[]) => [
  ...new Set((await refusals(calls)).map(({ code }) => code)),
];

describe('someone who may not share a row', async () => {
  const target = await ticketBy(marta);
  const secret = uniqueWord();
  await marta.api.permissions.grant.mutate({
    ...target,
    to: { user: auditor.id },
    permission: 'editor',
    reason: secret,
  });

  test('is refused everything about its grants', async () => {
    expect(await codes(aboutGrants(noah.api, target))).toEqual(['FORBIDDEN']);
    expect(await codes(aboutGrants(app.visitor, target))).toEqual(['UNAUTHORIZED']);
  });

  test('cannot tell a hidden row from one that does not exist', async () => {
    const about = (id: number) => [
      ...aboutGrants(sofia.api, { type: 'ticket', id }),
      () => sofia.api.permissions.explain.query({ type: 'ticket', id, action: 'view' }),
    ];
    expect(await codes(about(target.id))).toEqual(['NOT_FOUND']);
    expect(await refusals(about(target.id))).toEqual(await refusals(about(999_999)));
  });

  test('finds nothing of them in any wider list, not even as their subject', async () => {
    for (const { api } of [noah, auditor]) {
      const { rows } = await api.permissions.grants.query({ to: { user: auditor.id } });
      expect(rows).toEqual([]);
      expect((await api.permissions.history.query({ search: secret })).rows).toEqual([]);
    }
    expect((await marta.api.permissions.history.query({ search: secret })).rows).toHaveLength(1);
  });

  test('is told why for themselves, without the grant', async () => {
    const { explanation } = await auditor.api.permissions.explain.query({ ...target, action: 'update' });
    expect(explanation).toMatchObject({ outcome: 'yes', withheld: true });
    expect(claimsIn(explanation).filter(({ grant }) => grant)).toEqual([]);
  });

  test('cannot revoke its grant by way of a row of their own', async () => {
    const [{ id: grantId }] = (await marta.api.permissions.grants.query(target)).rows;
    const own = await ticketBy(noah);
    expect(await codeOf(noah.api.permissions.revoke.mutate({ ...own, grantId, reason }))).toBe('NOT_FOUND');
    expect((await marta.api.permissions.grants.query(target)).rows).toHaveLength(1);
  });

  test('does not find it in another person’s reach', async () => {
    const { label } = await marta.api.ticket.get.query({ id: target.id });
    const query = { of: { user: auditor.id }, type: 'ticket', search: label };
    expect((await noah.api.permissions.reachedRows.query(query)).rows).toEqual([]);
    expect((await marta.api.permissions.reachedRows.query(query)).rows).toHaveLength(1);
  });

  test('includes a read-only token of someone who may', async () => {
    const api = app.client({}, await app.token(marta, { readOnly: true }));
    expect(await codes(aboutGrants(api, target))).toEqual(['FORBIDDEN']);
  });
});

test('type-wide grants and roles are for those who may share the whole type', async () => {
  const { permissions } = marta.api;
  const calls = [
    ...aboutGrants(marta.api, { type: 'ticket', id: null }),
    ...aboutGrants(marta.api, { type: 'helpDesk', id: null }),
    () => permissions.defineRole.mutate({ type: 'ticket', name: 'closer', includes: ['view'], reason }),
    () => permissions.removeRole.mutate({ type: 'ticket', name: 'viewer', reason }),
  ];
  expect(await codes(calls)).toEqual(['FORBIDDEN']);
  expect((await permissions.grants.query({ id: null })).rows).toEqual([]);
  expect((await admin.api.permissions.grants.query({ id: null })).rows.length).toBeGreaterThan(5);
});

describe('a person whom the sharer may not see', async () => {
  const hidden = await app.addUser({ name: uniqueWord(), rank: 9, superuser: true });
  const target = await ticketBy(marta);
  const api = await app.as(hidden);
  await api.permissions.grant.mutate({ ...target, to: { user: hidden.id }, permission: 'viewer', reason });
  const { permissions } = marta.api;
  const answers = () =>
    Promise.all([
      permissions.grants.query(target),
      permissions.history.query(target),
      permissions.people.query(target),
      permissions.history.query({ search: hidden.name }),
      permissions.people.query({ ...target, search: hidden.name }),
      permissions.subjects.query({ search: hidden.name }),
    ]);

  test('has no name or id, is found by no search, and can be renamed to no effect', async () => {
    const before = await answers();
    const [grants, history, people, ...searches] = before;
    expect(grants.rows).toMatchObject([{ to: { kind: 'user', row: null }, by: null }]);
    expect(history.rows).toMatchObject([{ to: { kind: 'user', row: null }, by: null }]);
    expect(people.rows.map(({ person }) => person.id)).not.toContain(hidden.id);
    expect(searches.flatMap(({ rows }): unknown[] => rows)).toEqual([]);
    expect((await admin.api.permissions.history.query({ search: hidden.name })).rows).toHaveLength(1);
    await app.db.update(users).set({ name: 'Aaron Renamed' }).where(eq(users.id, hidden.id));
    expect(await answers()).toEqual(before);
  });

  test('takes no place on a page of who has access, and is in no cursor', async () => {
    const { rows } = await permissions.people.query(target);
    expect(await permissions.people.query({ ...target, limit: rows.length })).toEqual({
      rows,
      nextCursor: null,
    });
  });

  test('is refused like one who does not exist', async () => {
    const about = (user: number) => [
      () => permissions.explain.query({ ...target, action: 'view', userId: user }),
      () => permissions.reach.query({ of: { user } }),
      () => permissions.grants.query({ to: { user } }),
      () => permissions.history.query({ to: { user } }),
      () => permissions.grant.mutate({ ...target, to: { user }, permission: 'editor', reason }),
    ];
    expect(await codes(about(hidden.id))).toEqual(['BAD_REQUEST']);
    expect(await refusals(about(hidden.id))).toEqual(await refusals(about(999_999)));
  });

  test('can still lose their grant', async () => {
    const [{ id: grantId }] = (await permissions.grants.query(target)).rows;
    await permissions.revoke.mutate({ ...target, grantId, reason });
    expect((await permissions.grants.query(target)).rows).toEqual([]);
  });
});

test('an explanation and a way name no row that the reader may not see', async () => {
  const target = await ticketBy(sofia, { site: 'Larkspur Sands' });
  const to = await membersOf('South technicians');
  await admin.api.permissions.grant.mutate({
    ...target,
    to: { user: marta.id },
    permission: 'owner',
    reason,
  });
  const [tomas, site] = [await app.user('tomas.vesely'), await idOf('site', 'Larkspur Sands')];
  const rowsNamed = async ({ api }: typeof admin) => {
    const { explanation } = await api.permissions.explain.query({
      ...target,
      action: 'view',
      userId: tomas.id,
    });
    return claimsIn(explanation).flatMap(({ row }) => (row ? `${row.type} ${row.id}` : []));
  };
  expect(await rowsNamed(admin)).toEqual(expect.arrayContaining([`site ${site}`, `group ${to.id}`]));
  expect(await rowsNamed(marta)).toEqual([`ticket ${target.id}`]);
  const { rows } = await marta.api.permissions.people.query({ ...target, search: 'Vesely' });
  expect(rows[0].ways).toEqual([{ kind: 'inherited', type: 'site', permission: 'view', row: null }]);
});

test('an explanation of one’s own access tells nothing of a hidden field', async () => {
  const colleague = await app.addUser({ rank: 0 });
  const explained = ({ api }: typeof noah, id: number, action: string) =>
    api.permissions.explain.query({ type: 'user', id, action }).then(({ explanation }) => explanation);
  const answers = () =>
    Promise.all(['view', 'update'].map((action) => explained(noah, colleague.id, action)));

  const before = await answers();
  expect(before).toMatchObject([{ outcome: 'yes', withheld: true }, { outcome: 'no' }]);
  await app.db.update(users).set({ superuser: true, rank: noah.rank }).where(eq(users.id, colleague.id));
  expect(await answers()).toEqual(before);
  expect(await explained(noah, colleague.id, 'manage')).toMatchObject({ outcome: 'no', withheld: true });
  expect(JSON.stringify(before)).not.toMatch(/“superuser”|“rank”/);
  expect(JSON.stringify(await explained(noah, noah.id, 'update'))).toContain('“id”');
  expect(JSON.stringify(await explained(noah, noah.id, 'manage'))).toContain('“rank”');
});

test('a customer is offered no list of people or groups that they could not open', async () => {
  const { rows } = await clara.api.permissions.subjects.query({ type: 'ticket' });
  const offered = rows.map(({ subject }) => ('row' in subject ? subject.row?.type : subject.kind));
  expect(new Set(offered)).toEqual(new Set(['organization', 'site', 'signedIn']));
  expect(JSON.stringify(rows)).not.toContain('Alder');
});

test('a row that takes a deleted row’s id has none of its history, and lends it no name', async () => {
  const [old, word, title] = [await ticketBy(noah), uniqueWord(), uniqueWord()];
  await noah.api.permissions.grant.mutate({
    ...old,
    to: { user: sofia.id },
    permission: 'viewer',
    reason: word,
  });
  await app.db.execute(sql`create table kept as select * from demo.tickets where id = ${old.id}`);
  await app.db.execute(sql`delete from demo.tickets where id = ${old.id}`);
  await app.db.execute(sql`update kept set title = ${title}`);
  await app.db.execute(sql`insert into demo.tickets overriding system value select * from kept`);

  for (const { api } of [noah, admin]) expect((await api.permissions.history.query(old)).rows).toEqual([]);
  expect((await noah.api.permissions.history.query({ search: word })).rows).toEqual([]);
  expect((await admin.api.permissions.history.query({ search: title })).rows).toEqual([]);
  const { rows } = await admin.api.permissions.history.query({ type: 'ticket', limit: 2 });
  expect(rows).toMatchObject([
    { event: 'revoked', by: 'system', on: { id: old.id, label: null } },
    { event: 'granted', reason: word, on: { id: old.id, label: null } },
  ]);
});

test('a person who takes a deleted person’s id is not named in their history', async () => {
  const [target, old, word] = [await ticketBy(admin), await app.addUser({ superuser: true }), uniqueWord()];
  const { permissions } = await app.as(old);
  await permissions.grant.mutate({ ...target, to: { user: old.id }, permission: 'viewer', reason });
  await app.db.delete(users).where(eq(users.id, old.id));
  await app.db.execute(sql`insert into ${users} (id, name, email) overriding system value
    values (${old.id}, ${word}, ${old.email})`);

  const history = admin.api.permissions.history.query;
  expect((await history(target)).rows).toMatchObject([
    { event: 'revoked', by: 'system', to: { row: null } },
    { event: 'granted', by: null, to: { row: null } },
  ]);
  expect((await history({ search: word })).rows).toEqual([]);
  expect((await history({ to: { user: old.id } })).rows).toEqual([]);
});

test('a name that is unknown or malformed is a bad request, by field', async () => {
  const { permissions } = admin.api;
  const target = await ticketBy(admin);
  const grant = { ...target, to: { user: noah.id }, permission: 'viewer', reason };
  const cases: [string, () => Promise<unknown>][] = [
    ['type', () => permissions.rules.query({ type: 'constructor' })],
    ['type', () => permissions.grants.query({ type: 'nothing' })],
    ['type', () => permissions.history.query({ id: 1 })],
    ['type', () => permissions.subjects.query({ type: 'a\0' })],
    ['type', () => permissions.reachedRows.query({ of: 'public', type: 'helpDesk' })],
    ['action', () => permissions.people.query({ ...target, action: 'fly' })],
    ['action', () => permissions.explain.query({ ...target, action: 'viewer' })],
    ['id', () => permissions.explain.query({ type: 'ticket', id: null, action: 'view' })],
    ['id', () => permissions.people.query({ type: 'helpDesk', id: 1, action: 'audit' })],
    ['id', () => permissions.grant.mutate({ ...grant, id: undefined as never })],
    ['of', () => permissions.reach.query({ of: { ...target, permission: 'owner' } })],
    ['of', () => permissions.reach.query({ of: { user: 'x\0' } })],
    ['permission', () => permissions.grant.mutate({ ...grant, permission: 'toString' })],
    ['to', () => permissions.grant.mutate({ ...grant, to: 'public' })],
    [
      'to',
      () => permissions.grant.mutate({ ...grant, to: { type: 'nothing', id: 1, permission: 'member' } }),
    ],
    ['until', () => permissions.grant.mutate({ ...grant, until: '2001-01-01T00:00:00Z' })],
    ['reason', () => permissions.grant.mutate({ ...grant, reason: ' ' })],
    [
      'includes',
      () => permissions.defineRole.mutate({ type: 'ticket', name: 'pilot', includes: ['fly'], reason }),
    ],
    ['cursor', () => permissions.history.query({ cursor: '1; --' })],
    ['cursor', () => permissions.subjects.query({ cursor: 'x' })],
    ['cursor', () => permissions.people.query({ ...target, cursor: 'x' })],
    ['search', () => permissions.history.query({ search: 'a\0' })],
  ];
  const found = await refusals(cases.map(([, call]) => call));
  expect(found.map(({ code, fields }) => [code, ...Object.keys(fields ?? {})])).toEqual(
    cases.map(([field]) => ['BAD_REQUEST', field]),
  );
});
