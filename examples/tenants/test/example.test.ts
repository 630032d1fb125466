import { expect, test } from 'vitest';
import { codeOf, refusalOf } from '../../../packages/server/test/support/refusal.ts';
import { defineArchivist, projectReader, visitorOf } from '../client.ts';
import { ACME, BID, GLOBEX, labels, OFFICE, ROBOTS, reason, startExample, WEBSITE } from './support.ts';

const app = await startExample();
const [olga, adam, mia] = [await app.in(ACME, 'olga'), await app.in(ACME, 'adam'), await app.in(ACME, 'mia')];
const tomorrow = new Date(Date.now() + 86_400_000);

test('each sees the projects and the people of the active organization alone', async () => {
  expect(await labels(mia.project)).toEqual(['New website', 'Office move']);
  expect(await labels(adam.user)).toEqual(['Adam', 'Importer', 'Mia', 'Olga']);
  const inGlobex = await app.in(GLOBEX, 'adam');
  expect([
    await labels(inGlobex.project),
    await labels(inGlobex.user),
    await labels(inGlobex.member),
  ]).toEqual([['Warehouse robots'], ['Adam', 'Gus'], ['Adam', 'Gus']]);
  const intruder = await app.in(GLOBEX, 'mia');
  expect([await labels(intruder.project), await labels(intruder.user)]).toEqual([[], ['Mia']]);
  expect(await codeOf(mia.user.get.query({ id: (await app.user('gus')).id }))).toBe('NOT_FOUND');
});

test('an invitation gives nothing until its addressee accepts it, and only an owner invites an owner', async () => {
  const values = { organizationId: ACME, email: 'Nina@example.com' };
  expect(await codeOf(mia.member.create.mutate({ values }))).toBe('FORBIDDEN');
  expect((await refusalOf(adam.member.create.mutate({ values: { ...values, role: 'owner' } }))).message).toBe(
    'Only an owner can invite an owner.',
  );
  const { id } = await adam.member.create.mutate({ values });
  expect(await codeOf(adam.member.update.mutate({ id, values: { role: 'owner' } }))).toBe('FORBIDDEN');
  expect(await codeOf(mia.member.actions.accept.mutate({ id }))).toBe('FORBIDDEN');

  const nina = await app.in(ACME, 'nina');
  expect([await labels(nina.member), await labels(nina.organization), await labels(nina.project)]).toEqual([
    ['nina@example.com'],
    ['Acme'],
    [],
  ]);
  expect(await nina.meta.tenants.query({})).toMatchObject({ active: null, rows: [] });
  await nina.member.actions.accept.mutate({ id });
  expect(await labels(nina.project)).toEqual(['New website', 'Office move']);

  const to = { user: (await app.user('nina')).id };
  await adam.permissions.grant.mutate({ type: 'project', id: BID, to, permission: 'viewer', reason });
  await nina.member.delete.mutate({ id });
  expect([await labels(nina.project), await labels(nina.organization)]).toEqual([[], []]);
});

test('whoever creates an organization owns it, and cannot leave it with no owner', async () => {
  const { id } = await (await app.in(undefined, 'nina')).organization.create.mutate({
    values: { name: 'Initech' },
  });
  const nina = await app.in(id, 'nina');
  const [own] = (await nina.member.list.query()).rows;
  expect((await refusalOf(nina.member.delete.mutate({ id: own.id }))).message).toBe(
    'An organization needs an owner.',
  );
  await nina.organization.delete.mutate({ id });
  expect((await refusalOf(adam.member.delete.mutate({ id: 1 }))).message).toBe(
    'Only an owner can change or remove an owner.',
  );
});

test('a member leads the project that they create, and an archived one says why it is closed', async () => {
  const { id } = await mia.project.create.mutate({ values: { organizationId: ACME, name: 'Picnic' } });
  await mia.project.update.mutate({ id, values: { private: true, contactId: 2 } });
  await mia.project.delete.mutate({ id });
  expect(await olga.project.blocked.query({ id: OFFICE })).toEqual({ update: 'This project is archived.' });
});

test('a new row is offered no organization but the active one', async () => {
  const { rows } = await adam.project.options.query({ field: 'organizationId', for: 'form' });
  expect(rows).toEqual([{ id: ACME, label: 'Acme' }]);
});

test('a custom role exists only in its organization', async () => {
  await defineArchivist(adam, ACME);
  const to = { user: (await app.user('mia')).id };
  await adam.permissions.grant.mutate({ type: 'project', id: OFFICE, to, permission: 'archivist', reason });
  expect(await mia.project.actions.archive.mutate({ id: OFFICE })).toMatchObject({
    values: { archived: false },
  });
  const offers = await (await app.in(GLOBEX, 'gus')).permissions.grantable.query({
    type: 'project',
    id: ROBOTS,
  });
  expect(offers.map(({ name }) => name)).not.toContain('archivist');
});

test('a scoped token reads one organization’s projects', async () => {
  const board = await projectReader(app.url, adam, GLOBEX);
  expect([await labels(board.project), await labels(board.member)]).toEqual([['Warehouse robots'], []]);
});

test('a share link opens one project with no account, until it is revoked', async () => {
  const visitor = await visitorOf(app.url, adam, BID, tomorrow);
  expect(await visitor.meta.link.query()).toEqual({ type: 'project', id: BID, until: tomorrow });
  expect(await labels(visitor.project)).toEqual(['Takeover bid']);
  expect(await codeOf(visitor.project.get.query({ id: WEBSITE }))).toBe('UNAUTHORIZED');
  expect(await codeOf(visitor.project.update.mutate({ id: BID, values: { name: 'x' } }))).toBe(
    'UNAUTHORIZED',
  );

  const target = { type: 'project', id: BID };
  const [link] = (await olga.permissions.grants.query(target)).rows;
  await olga.permissions.revoke.mutate({ ...target, grantId: link.id, reason });
  expect((await refusalOf(visitor.meta.link.query())).message).toBe(
    'This link is unknown, has ended or was revoked.',
  );
});
