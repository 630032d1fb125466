import { sql } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { startApp } from '../support/app.ts';
import { codeOf } from '../support/refusal.ts';
import { allPages, castOf, claimsIn, uniqueWord } from './support.ts';

const app = await startApp();
afterAll(app.stop);
const { admin, marta, noah, sofia, auditor, clara, ticketBy, membersOf, idOf } = await castOf(app);
const reason = 'For a test';
const tomorrow = new Date(Date.now() + 86_400_000);

test('a grant opens a row, its revocation closes it, and the history has both reasons', async () => {
  const { permissions } = marta.api;
  const target = await ticketBy(marta);
  const grant = { ...target, to: { user: sofia.id }, permission: 'viewer', reason: 'She knows lifts' };
  expect(await permissions.grant.mutate(grant)).toEqual({ changed: true });
  expect(await permissions.grant.mutate(grant)).toEqual({ changed: false });
  await permissions.grant.mutate({ ...grant, until: tomorrow, reason: 'Only today' });
  const { label } = await sofia.api.ticket.get.query({ id: target.id });

  const { rows } = await permissions.grants.query(target);
  expect(rows).toMatchObject([
    {
      on: { ...target, label },
      to: { row: { label: sofia.name } },
      until: tomorrow,
      ended: false,
      reason: 'Only today',
    },
  ]);
  await permissions.revoke.mutate({ ...target, grantId: rows[0].id, reason: 'Done' });
  expect(await codeOf(sofia.api.ticket.get.query({ id: target.id }))).toBe('NOT_FOUND');

  const by = { type: 'user', id: marta.id, label: marta.name };
  expect((await permissions.history.query(target)).rows).toMatchObject([
    { event: 'revoked', reason: 'Done', by },
    { event: 'changed', reason: 'Only today', by },
    { event: 'granted', reason: 'She knows lifts', by },
  ]);
  const found = await permissions.history.query({ search: `LIFTS reyes marta ${label}` });
  expect(found.rows).toMatchObject([{ event: 'granted' }]);
  expect((await permissions.history.query({ search: `${label} %` })).rows).toEqual([]);
});

test('a grant whose end has passed is listed as ended', async () => {
  const target = await ticketBy(marta);
  await marta.api.permissions.grant.mutate({
    ...target,
    to: { user: sofia.id },
    permission: 'viewer',
    reason,
  });
  const [{ id }] = (await marta.api.permissions.grants.query(target)).rows;
  await app.db.execute(sql`update ambit.grants set expires_at = now() where id = ${id}`);
  expect((await marta.api.permissions.grants.query(target)).rows).toMatchObject([
    { ended: true, by: 'system' },
  ]);
  expect((await marta.api.permissions.people.query({ ...target, search: 'Sofia' })).rows).toEqual([]);
});

test('each person with access comes with every way in which they have it', async () => {
  const target = await ticketBy(marta, { assigneeId: noah.id });
  const grant = { ...target, permission: 'viewer', reason };
  await marta.api.permissions.grant.mutate({ ...grant, to: { user: sofia.id } });
  await marta.api.permissions.grant.mutate({ ...grant, to: await membersOf('South technicians') });
  const { rows } = await marta.api.permissions.people.query(target);
  const of = ({ id }: { id: number }) => rows.find(({ person }) => person.id === id);
  const site = { kind: 'inherited', row: { label: 'Larkspur Harbourside' } };

  expect(of(admin)?.ways).toContainEqual({ kind: 'superuser' });
  expect(of(noah)?.ways).toMatchObject([{ kind: 'holder', role: 'editor', field: 'assigneeId' }, site]);
  expect(of(marta)?.ways).toMatchObject([
    { kind: 'holder', role: 'owner' },
    { ...site, permission: 'manager' },
  ]);
  expect(of(clara)?.ways).toMatchObject([site]);
  expect(of(auditor)?.ways).toMatchObject([
    { kind: 'grant', typeWide: true, to: { row: { label: 'Auditors' } } },
    site,
  ]);
  expect(of(sofia)?.ways).toMatchObject([{ to: { kind: 'holders' } }, { to: { kind: 'user' } }]);
  for (const person of [admin, marta, noah, sofia, auditor, clara]) {
    const { can } = await person.api.ticket.get.query({ id: target.id });
    expect(of(person)?.actions).toEqual(can.filter((action) => action !== 'create'));
  }
});

test('an explanation follows the path to the grant, and says what a refusal lacks', async () => {
  const target = await ticketBy(marta);
  const ask = (userId: number | null, action = 'view') =>
    admin.api.permissions.explain.query({ ...target, action, userId });
  const allowed = await ask(noah.id);
  expect(allowed).toMatchObject({ about: { row: { label: noah.name } }, explanation: { outcome: 'yes' } });
  expect(claimsIn(allowed.explanation).find(({ grant }) => grant)?.grant).toMatchObject({
    permission: 'technician',
    to: { row: { label: 'North technicians' } },
  });
  for (const { explanation } of [await ask(sofia.id), await ask(null), await ask(auditor.id, 'comment')]) {
    expect(explanation.outcome).toBe('no');
    expect(explanation.withheld).toBeUndefined();
    expect(explanation.because).not.toEqual([]);
  }
  const set = await admin.api.permissions.explain.query({
    type: 'helpDesk',
    id: null,
    action: 'audit',
    userId: auditor.id,
  });
  expect(set.explanation.outcome).toBe('yes');
});

test('only what the sharer holds is offered, with an end if their own hold has one', async () => {
  const offered = async ({ api }: typeof admin, target: { type: string; id: number }) =>
    Object.fromEntries(
      (await api.permissions.grantable.query(target)).map(({ name, needsEnd }) => [name, needsEnd]),
    );
  const target = await ticketBy(noah);
  const ownersOwn = ['viewer', 'editor', 'owner', 'view', 'update', 'delete', 'share'];
  expect(await offered(noah, target)).toEqual(Object.fromEntries(ownersOwn.map((name) => [name, false])));
  const grant = { ...target, to: { user: sofia.id }, reason };
  expect(await codeOf(noah.api.permissions.grant.mutate({ ...grant, permission: 'accountant' }))).toBe(
    'FORBIDDEN',
  );

  await noah.api.permissions.grant.mutate({ ...grant, permission: 'owner', until: tomorrow });
  expect(await offered(sofia, target)).toEqual(Object.fromEntries(ownersOwn.map((name) => [name, true])));
  const onward = { ...target, to: { user: auditor.id }, permission: 'viewer', reason };
  expect(await codeOf(sofia.api.permissions.grant.mutate(onward))).toBe('FORBIDDEN');
});

test('a person’s reach is what their own lists show', async () => {
  const of = { user: sofia.id };
  const { counts } = await admin.api.permissions.reach.query({ of });
  for (const type of ['ticket', 'site', 'article'] as const)
    expect(counts).toContainEqual({ type, count: await sofia.api[type].count.query() });
  const { rows } = await admin.api.permissions.reachedRows.query({ of, type: 'site' });
  const own = await sofia.api.site.list.query();
  expect(new Map(rows.map(({ row, actions }) => [row.id, actions]))).toEqual(
    new Map(own.rows.map(({ id, can }) => [id, can.filter((action) => action !== 'create')])),
  );
  const visitor = await admin.api.permissions.reach.query({ of: 'public' });
  expect(visitor.counts).toEqual([{ type: 'article', count: 5 }]);
});

test('a group’s reach is what joining it gives, through parents and other roles', async () => {
  const of = await membersOf('West technicians');
  const recruit = await app.addUser();
  const api = await app.as(recruit);
  expect(await api.ticket.count.query()).toBe(0);
  await admin.api.group.link.mutate({ id: of.id, values: { members: { add: [recruit.id] } }, reason });
  const { counts } = await admin.api.permissions.reach.query({ of });
  for (const type of ['ticket', 'site', 'device'] as const)
    expect(counts).toContainEqual({ type, count: await api[type].count.query() });
  expect(counts.map(({ type }) => type)).not.toContain('article');

  const managers = { type: 'site', id: await idOf('site', 'Larkspur Harbourside'), permission: 'manager' };
  const { rows } = await admin.api.permissions.reachedRows.query({ of: managers, type: 'ticket', limit: 1 });
  expect(rows[0].actions).toContain('seeCosts');
  const auditors = await admin.api.permissions.reach.query({ of: await membersOf('Auditors') });
  expect(auditors.sets).toContainEqual({ type: 'helpDesk', actions: ['audit', 'seeCostReport'] });
});

test('a run-time role joins the matrix, can be granted, and takes its grants when it goes', async () => {
  const { permissions } = admin.api;
  const role = { type: 'ticket', name: 'estimator', reason: uniqueWord() };
  await permissions.defineRole.mutate({ ...role, includes: ['viewer', 'seeCosts'] });
  const { roles } = await noah.api.permissions.rules.query({ type: 'ticket' });
  expect(roles.find(({ name }) => name === 'estimator')).toMatchObject({
    declared: null,
    added: ['viewer', 'seeCosts'],
    allows: ['view', 'seeCosts'],
    allowsIf: ['label', 'comment', 'favourite'],
  });

  const target = await ticketBy(marta);
  await permissions.grant.mutate({
    type: 'ticket',
    id: null,
    to: { user: sofia.id },
    permission: role.name,
    reason,
  });
  expect((await sofia.api.ticket.get.query({ id: target.id })).can).toContain('seeCosts');
  await permissions.removeRole.mutate(role);
  expect(await codeOf(sofia.api.ticket.get.query({ id: target.id }))).toBe('NOT_FOUND');
  const { rows } = await permissions.history.query({ search: role.reason });
  expect(rows.map(({ event }) => event)).toEqual(['roleRemoved', 'revoked', 'roleDefined']);
});

test('pages of three give what one page does', async () => {
  const { permissions } = marta.api;
  const target = await ticketBy(marta);
  const lists: ((paging: {
    cursor?: string | null;
    limit: number;
  }) => Promise<{ rows: unknown[]; nextCursor: string | null }>)[] = [
    (paging) => permissions.people.query({ ...target, ...paging }),
    (paging) => permissions.subjects.query({ search: 'north', ...paging }),
    (paging) => permissions.reachedRows.query({ of: { user: noah.id }, type: 'site', ...paging }),
    (paging) => admin.api.permissions.grants.query({ id: null, ...paging }),
    (paging) => admin.api.permissions.history.query({ type: 'site', ...paging }),
  ];
  for (const list of lists) {
    const { rows } = await list({ limit: 200 });
    expect(rows.length).toBeGreaterThan(3);
    expect(await allPages((cursor) => list({ cursor, limit: 3 }))).toEqual(rows);
  }
});
