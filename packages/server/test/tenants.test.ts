import { actor, actorWhere, createAmbit, everyone, not, objectType, policy, where } from '@ambit/permissions';
import { allows } from '@ambit/permissions/trpc';
import { eq, sql } from 'drizzle-orm';
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { organizations } from '../../../examples/tenants/ambit/schema/index.ts';
import example from '../../../examples/tenants/ambit.config.ts';
import {
  ACME,
  BID,
  GLOBEX,
  labels,
  reason,
  startExample,
  WEBSITE,
} from '../../../examples/tenants/test/support.ts';
import { issueLink } from '../src/accounts/mailed-links.ts';
import { setPassword } from '../src/accounts/passwords.ts';
import { limitsDiffer } from '../src/accounts/write-limits.ts';
import { createApp } from '../src/app/app.ts';
import { linkHeader, tenantHeader, viewAsHeader } from '../src/client.ts';
import { procedure } from '../src/index.ts';
import { identities, signIns, tokens, users } from '../src/schema/index.ts';
import { otherAppsDatabase } from './own-users/project.ts';
import { codeOf, refusalOf } from './support/refusal.ts';

const config = {
  ...example,
  requested: ({ headers }: Request) => JSON.parse(headers.get('x-values') ?? '{}'),
  procedures: { facts: procedure.use(allows(everyone)).query(({ ctx }) => ctx.access.request) },
};
const app = await startExample(config, {
  AMBIT_OIDC_ISSUER: 'https://id.example.com',
  AMBIT_OIDC_CLIENT_ID: 'ambit',
  AMBIT_OIDC_CLIENT_SECRET: 'unused',
  AMBIT_OIDC_DOMAINS: 'example.com',
});
const [olga, adam, root] = [
  await app.in(ACME, 'olga'),
  await app.in(ACME, 'adam'),
  await app.in(undefined, 'root'),
];
const address = '127.0.0.1';
const giving = (values: object) => ({ 'x-values': JSON.stringify(values) });
const tokenOf = async (maker, input: object, headers = {}) =>
  app.client(headers, (await maker.account.tokens.create.mutate({ name: 'Test', ...input })).token);

describe('the values of a request', () => {
  test('come from the config, which cannot say the address or the credential', async () => {
    const forged = giving({ regions: [1], address: '192.0.2.1', credential: 'signIn' });
    expect(await (await app.as('mia', forged)).facts.query()).toEqual({
      regions: [1],
      address,
      credential: 'token',
    });
    expect(await app.client(forged).facts.query()).toEqual({ regions: [1], address });
  });

  test('name an active tenant only if the caller is a member of it, whoever names it', async () => {
    const activeFor = async (who: string, headers) =>
      (await (await app.as(who, headers)).facts.query()).organization;
    expect(await activeFor('adam', { [tenantHeader]: '2' })).toBe(GLOBEX);
    expect(await activeFor('adam', { [tenantHeader]: '2', ...giving({ organization: ACME }) })).toBe(ACME);
    expect(await activeFor('mia', giving({ organization: GLOBEX }))).toBeUndefined();
    expect(await activeFor('mia', giving({ organization: [ACME] }))).toBeUndefined();
    for (const id of ['2', '99', 'x', '%E0%A4%A', '%00', '1 or true', ''])
      expect(await activeFor('mia', { [tenantHeader]: id })).toBeUndefined();
    expect(await app.client({ [tenantHeader]: '1' }).facts.query()).toEqual({ address });
  });

  test('reach a viewing, whose tenant must be the viewed person’s', async () => {
    const { id } = await root.viewAs.start.mutate({ userId: (await app.user('mia')).id });
    const viewing = (tenant: string) =>
      app.inBrowser('root', { [viewAsHeader]: id, [tenantHeader]: tenant, ...giving({ plan: 'gold' }) });
    expect(await (await viewing('1')).facts.query()).toMatchObject({ organization: ACME, plan: 'gold' });
    expect(await (await viewing('2')).facts.query()).toEqual({ address, credential: 'signIn', plan: 'gold' });
  });

  test('reach exports and imports', async () => {
    const authorization = `Bearer ${await app.token('adam')}`;
    const send = async (path: string, headers = {}, body?: string) =>
      (
        await fetch(`${app.url}/api${path}`, {
          headers: { authorization, ...headers },
          method: body ? 'POST' : 'GET',
          body,
        })
      ).text();
    const file = 'Organization,Name\n2,Imported\n';
    expect(await send('/import/project', { [tenantHeader]: '1' }, file)).toContain('"written":false');
    expect(await send('/import/project', giving({ organization: GLOBEX }), file)).toContain('"written":true');
    const exported = await send('/export/project.csv?tenant=2');
    expect([exported.includes('Imported'), exported.includes('New website')]).toEqual([true, false]);
    expect(await send('/export/project.csv', giving({ organization: ACME }))).toContain('New website');
  });

  test('a header cannot be made to set the credential', () => {
    const options = {
      actions: ['view'],
      roles: { member: [] },
      asTenant: { members: 'member', active: 'credential' },
    };
    const rules = policy(objectType('club', organizations, options), () => ({}));
    expect(() => createApp({ ...app, config: { resources: [{ rules }] } })).toThrow(
      'cannot be address or credential',
    );
  });
});

describe('a scoped token', () => {
  const actions = [['project', 'view']];

  test.each([
    ['an administrator', adam],
    ['a superuser', root],
  ])('of %s stays in its tenant and its actions, whatever the header says', async (_, maker) => {
    const inAcme = await tokenOf(maker, { tenant: ACME }, { [tenantHeader]: '2' });
    expect([await labels(inAcme.organization), await labels(inAcme.project)]).toEqual([
      ['Acme'],
      ['New website', 'Office move', 'Takeover bid'],
    ]);
    await inAcme.project.update.mutate({ id: WEBSITE, values: { notes: 'By token' } });
    const reader = await tokenOf(maker, { actions }, { [tenantHeader]: '1' });
    expect((await reader.project.get.query({ id: BID })).can).toEqual(['view']);
    expect(await codeOf(reader.project.delete.mutate({ id: BID }))).toBe('FORBIDDEN');
  });

  test.each([
    { tenant: ACME },
    {
      actions: [
        ['user', 'viewAs'],
        ['user', 'view'],
      ],
    },
  ])('limited to %j reaches nothing personal', async (scope) => {
    const { id } = await root.viewAs.start.mutate({ userId: (await app.user('gus')).id });
    const { account, notifications, viewAs, meta } = await tokenOf(root, scope);
    for (const call of [
      () => account.me.query(),
      () => meta.shell.query(),
      () => account.security.query(),
      () => account.tokens.list.query(),
      () => account.tokens.create.mutate({ name: 'Wider' }),
      () => account.signIns.revokeOthers.mutate(),
      () => notifications.inbox.list.query({}),
      () => notifications.subscriptions.subscribe.mutate({ resource: 'project', kinds: ['update'] }),
      () => notifications.channels.get.query(),
      () => viewAs.start.mutate({ userId: null }),
      async () => (await tokenOf(root, scope, { [viewAsHeader]: id })).project.list.query(),
    ])
      expect(await codeOf(call())).toBe('FORBIDDEN');
  });

  test('is refused a scope that does not exist, or that its maker cannot see', async () => {
    const fieldsOf = async (scope) => Object.keys((await refusalOf(tokenOf(olga, scope))).fields ?? {});
    expect(await fieldsOf({ actions: [['project', 'lead']] })).toEqual(['actions']);
    expect(await fieldsOf({ actions: [] })).toEqual(['actions']);
    expect(await fieldsOf({ tenant: ACME, actions: [['user', 'editProfile']] })).toEqual(['actions']);
    for (const tenant of [GLOBEX, 99, 'x']) expect(await fieldsOf({ tenant })).toEqual(['tenant']);
  });

  test('is listed with its scope, and denies once that no longer fits the policies', async () => {
    const api = await tokenOf(olga, { name: 'Ageing', tenant: ACME, actions });
    const listed = async () => (await olga.account.tokens.list.query())[0].scope;
    expect(await listed()).toEqual({
      actions,
      tenant: { type: 'organization', id: '1', label: 'Acme' },
      outdated: false,
    });
    for (const scope of [
      { actions: [...actions, ['project', 'gone']] },
      { actions: [['gone', 'view']] },
      { actions, tenant: { type: 'project', id: '1' } },
      { actions, newer: true },
      {},
    ]) {
      await app.db.update(tokens).set({ scope }).where(eq(tokens.name, 'Ageing'));
      expect(await codeOf(api.project.list.query())).toBe('UNAUTHORIZED');
      expect(await listed()).toMatchObject({ outdated: true });
    }
  });

  test('no longer makes its tenant the active one once its owner has left', async () => {
    const api = await tokenOf(adam, { tenant: GLOBEX });
    await (await app.in(GLOBEX, 'gus')).member.delete.mutate({ id: 6 });
    expect([(await api.facts.query()).organization, await labels(api.project)]).toEqual([undefined, []]);
  });
});

test('a share link makes a visitor, even beside a credential', async () => {
  const until = new Date(Date.now() + 60_000);
  const { secret } = await adam.permissions.createLink.mutate({
    type: 'project',
    id: BID,
    permission: 'editor',
    until,
    reason,
  });
  const api = await app.inBrowser('root', { [linkHeader]: secret });
  expect([await api.account.me.query(), await labels(api.project)]).toEqual([null, ['Takeover bid']]);
  await api.project.update.mutate({ id: BID, values: { notes: 'By link' } });
  const elsewhere = app.client({ [linkHeader]: secret, origin: 'https://elsewhere.example' });
  expect(await codeOf(elsewhere.project.update.mutate({ id: BID, values: { notes: 'x' } }))).toBe(
    'FORBIDDEN',
  );
  expect(await codeOf((await app.inBrowser('root', { [linkHeader]: '' })).project.list.query())).toBe(
    'UNAUTHORIZED',
  );
});

describe('a service account', async () => {
  const email = 'robot@example.com';
  const { id } = await root.user.create.mutate({
    values: { name: 'Robot', email, service: true, kind: 'customer' },
  });
  const web = app.asWebProcess();

  test('cannot be signed in to, by any route', async () => {
    const password = 'set by plain SQL somehow';
    await setPassword(app.db, id, password);
    expect(await codeOf(web.signIn.byPassword.mutate({ email, password }))).toBe('UNAUTHORIZED');
    expect(await codeOf(web.signIn.byDemo.mutate({ email: 'importer@example.com' }))).toBe('FORBIDDEN');
    const claims = { sub: 'robot', email, email_verified: true };
    expect((await refusalOf(web.signIn.byProvider.mutate({ claims }))).message).toMatch('service account');
    expect(await app.db.$count(identities)).toBe(0);

    expect((await refusalOf(root.user.actions.invite.mutate({ id }))).message).toMatch('service account');
    await app.visitor.mailedLink.requestReset.mutate({ email });
    expect(await app.mailTo(email)).toEqual([]);
    const secret = new URL(
      await issueLink(app.db, app.url, { purpose: 'reset', userId: id, email }),
    ).hash.slice(1);
    expect(await codeOf(app.visitor.mailedLink.setPassword.mutate({ secret, password }))).toBe('NOT_FOUND');

    const [planted] = await app.db
      .insert(signIns)
      .values({ userId: id, method: 'password', expiresAt: sql`now() + '1 day'` })
      .returning();
    expect(await app.client({ cookie: await app.cookieOf(planted.id) }).account.me.query()).toBeNull();
    expect(await codeOf(root.user.update.mutate({ id, values: { service: false } }))).toBe('BAD_REQUEST');
  });

  test('is no stand-in for the last superuser', async () => {
    await root.user.update.mutate({ id, values: { superuser: true } });
    const demotion = root.user.update.mutate({
      id: (await app.user('root')).id,
      values: { superuser: false },
    });
    expect(await codeOf(demotion)).toBe('PRECONDITION_FAILED');
    await root.user.update.mutate({ id, values: { superuser: false } });
  });

  test('gets no token that would give its maker more than they hold', async () => {
    const serviceAccount = (await app.user('importer')).id;
    const inAcme = { serviceAccount, tenant: ACME };
    expect(await codeOf(tokenOf(adam, inAcme))).toBe('FORBIDDEN');
    expect(await codeOf(tokenOf(olga, { ...inAcme, serviceAccount: id }))).toBe('NOT_FOUND');
    expect(await codeOf(tokenOf(root, { serviceAccount: (await app.user('mia')).id }))).toBe('FORBIDDEN');
    expect(await codeOf(tokenOf(await app.as('root'), { serviceAccount }))).toBe('FORBIDDEN');
    expect((await refusalOf(tokenOf(olga, { serviceAccount }))).fields).toHaveProperty('tenant');
    await tokenOf(olga, inAcme);

    const to = { user: serviceAccount };
    await app.db
      .$client`insert into members (organization_id, email) values (${ACME}, 'importer@example.com')`;
    expect((await refusalOf(tokenOf(olga, inAcme))).message).toMatch('"accept" on member');
    await olga.permissions.grant.mutate({ type: 'project', id: BID, to, permission: 'viewer', reason });
    const reader = await tokenOf(olga, { ...inAcme, actions: [['project', 'view']] });
    expect(await labels(reader.project)).toContain('Takeover bid');
  });

  test('and its tokens outlive their maker', async () => {
    const maker = await app.addUser({ name: 'Leaver', superuser: true });
    const api = await tokenOf(await app.inBrowser(maker), { serviceAccount: id });
    const invitation = await adam.member.create.mutate({ values: { organizationId: ACME, email } });
    await api.member.actions.accept.mutate({ id: invitation.id });
    await root.user.delete.mutate({ id: maker.id });
    expect(await labels(api.organization)).toEqual(['Acme']);

    const [listed] = await root.account.tokens.list.query({ serviceAccount: id });
    expect(listed.maker).toBe('Leaver');
    expect(await codeOf(adam.account.tokens.revoke.mutate({ id: listed.id, serviceAccount: id }))).toBe(
      'FORBIDDEN',
    );
    await root.account.tokens.revoke.mutate({ id: listed.id, serviceAccount: id });
    expect(await codeOf(api.organization.list.query())).toBe('UNAUTHORIZED');
  });

  test('that is in two tenants has its tokens looked after by each of them alone', async () => {
    const { id: serviceAccount } = await root.user.create.mutate({
      values: { name: 'Shared', email: 'shared@example.com', service: true, kind: 'customer' },
    });
    const { id: olgaId } = await app.user('olga');
    await app.db.$client`insert into members (organization_id, user_id, email)
      values (${ACME}, ${serviceAccount}, 'shared@example.com'), (${GLOBEX}, ${serviceAccount}, 'shared@example.com'), (${GLOBEX}, ${olgaId}, 'olga@example.com')`;
    onTestFinished(
      () => app.db.$client`delete from members where organization_id = ${GLOBEX} and user_id = ${olgaId}`,
    );
    const actions = [['organization', 'view']];
    expect((await refusalOf(tokenOf(olga, { serviceAccount, actions, tenant: GLOBEX }))).message).toMatch(
      '"share"',
    );
    for (const tenant of [undefined, GLOBEX, ACME]) await tokenOf(root, { serviceAccount, actions, tenant });

    const [own, ...others] = await root.account.tokens.list.query({ serviceAccount });
    expect(await olga.account.tokens.list.query({ serviceAccount })).toEqual([own]);
    for (const { id } of others)
      expect(await codeOf(olga.account.tokens.revoke.mutate({ id, serviceAccount }))).toBe('NOT_FOUND');
    await olga.account.tokens.revoke.mutate({ id: own.id, serviceAccount });
  });

  test('is told apart from its maker by a column that limits what each may write', async () => {
    const type = objectType('named', organizations, { actions: ['update'] });
    const people = { table: users, key: users.id };
    const access = await createAmbit({ db: app.db, users: people, policies: [] }).access({ userId: null });
    const accounts = [(await app.user('olga')).id, (await app.user('importer')).id];
    const differ = (after) =>
      limitsDiffer(
        { users: people, policies: [policy(type, () => ({ update: { allow: everyone, after } }))] },
        access,
        [type, 'update'],
        accounts,
      );
    expect(await differ(not(where(organizations.name, '=', actor(users.name))))).toBe(true);
    expect(await differ(actorWhere(users.active))).toBe(false);
  });

  test('in a project’s own table is whom the config says, and `authenticate` cannot name one', async () => {
    const database = await otherAppsDatabase(`
      create table people (id int primary key, email text, kind text, boss boolean);
      insert into people values (1, 'boss@example.com', 'person', true), (2, 'bot@example.com', 'bot', false)`);
    onTestFinished(database.drop);
    const table = pgTable('people', {
      id: integer().primaryKey(),
      email: text(),
      kind: text(),
      boss: boolean(),
    });
    const own = await database.start({
      users: {
        table,
        key: table.id,
        email: table.email,
        superuser: table.boss,
        service: eq(table.kind, 'bot'),
      },
      authenticate: ({ headers }) => headers.get('x-user'),
    });
    for (const key of ['2', '02', '+2'])
      expect(await own.client({ 'x-user': key }).account.me.query()).toBeNull();
    const { token } = await own
      .client({ 'x-user': '1' })
      .account.tokens.create.mutate({ name: 'Bot', serviceAccount: 2 });
    expect(await own.client({}, token).account.me.query()).toMatchObject({ email: 'bot@example.com' });
  });
});
