import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { identities } from '../../src/schema/index.ts';
import { groupsOf } from '../accounts/support.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { clientSecret, startMockProvider, type Twists } from './mock-provider.ts';
import { dialects, type Person } from './provider-dialects.ts';

const app = await startApp({ AMBIT_LOG_LEVEL: 'silent', AMBIT_POOL_SIZE: '3' });
const admin = await app.as('admin');
await app.db.execute('update ambit_accounts.groups set default_for = null');
const [fitters, planners] = [randomUUID(), randomUUID()];
for (const [name, ssoName] of Object.entries({ Fitters: fitters, Planners: planners, Named: 'named' }))
  await admin.group.create.mutate({ values: { name, ssoName } });

type Name = keyof typeof dialects;
const names = Object.keys(dialects) as Name[];
const mocks = Object.fromEntries(
  await Promise.all(names.map(async (name) => [name, await startMockProvider(dialects[name])] as const)),
);
afterAll(() => Promise.all([app.stop(), ...names.map((name) => mocks[name].stop())]));

function newPerson(more: Partial<Person> = {}): Person {
  const id = randomUUID();
  return { id, name: 'Fay Wray', email: `${id}@corp.example`, verified: true, groups: [], ...more };
}

const groupsNow = async ({ email }: Person) => groupsOf(app, (await app.user(email)).id);
const issuerSetting = (name: Name) => mocks[name].origin + dialects[name].path;

/** A server that is set up by the provider's recipe, and a way to sign on there in a new browser. */
async function serverFor(name: Name, settings: Record<string, string> = {}, mock = mocks[name]) {
  const server = await app.another({
    AMBIT_OIDC_ISSUER: mock.origin + dialects[name].path,
    AMBIT_OIDC_CLIENT_ID: dialects[name].clientId,
    AMBIT_OIDC_CLIENT_SECRET: clientSecret,
    AMBIT_OIDC_DOMAINS: 'corp.example,gmail.com',
    ...dialects[name].settings,
    ...settings,
  });

  async function browse(person: Person, twists: Twists = {}) {
    mock.next = { person, twists };
    const jar = new Map<string, string>();
    const cookie = () => [...jar.values()].join('; ');
    async function send(address: string, init?: RequestInit) {
      const response = await fetch(address, { ...init, headers: { cookie: cookie() }, redirect: 'manual' });
      for (const line of response.headers.getSetCookie()) jar.set(line.split('=')[0], line.split(';')[0]);
      return response;
    }
    const body = new URLSearchParams(await (await send(`${server.url}/api/auth/csrf`)).json());
    let address = (await send(`${server.url}/api/auth/signin/oidc`, { method: 'POST', body })).headers.get(
      'location',
    );
    while (/\/(authorize|callback\/oidc)\?/.test(address))
      address = (await send(address)).headers.get('location');
    const who = async () => (await server.client({ cookie: cookie() }).account.me.query())?.email;
    return { who, error: new URL(address).searchParams.get('error') };
  }

  /** The address of the account that the browser ends up with, or the error that the sign-in page is given. */
  async function signOn(person: Person, twists?: Twists) {
    const { who, error } = await browse(person, twists);
    return (await who()) ?? error;
  }
  return { ...server, browse, signOn };
}

const servers = {
  entra: await serverFor('entra'),
  google: await serverFor('google'),
  okta: await serverFor('okta'),
  keycloak: await serverFor('keycloak'),
};
const { entra, google, okta, keycloak } = servers;

describe.each(names)('%s, set up by its recipe,', (name) => {
  const { signOn } = servers[name];

  test('signs a person on, and knows them again under a new address', async () => {
    const person = newPerson();
    expect(await signOn(person)).toBe(person.email);
    expect(await app.user(person.email)).toMatchObject({ name: 'Fay Wray', staff: true, superuser: false });
    expect(await signOn({ ...person, email: newPerson().email })).toBe(person.email);
  });

  test('refuses an unverified address, another domain, and a token for another client or issuer', async () => {
    expect(await signOn(newPerson({ verified: false }))).toBe('FORBIDDEN');
    expect(await signOn(newPerson({ email: 'otto@other.example' }))).toBe('FORBIDDEN');
    expect(await signOn(newPerson(), { token: { aud: 'another' } })).toBe('OAuthCallback');
    expect(await signOn(newPerson(), { token: { iss: 'urn:another' } })).toBe('OAuthCallback');
  });
});

test.each(['entra', 'okta', 'keycloak'] as const)('groups follow %s, down to none', async (name) => {
  const person = newPerson();
  for (const [groups, expected] of [
    [
      [fitters, planners],
      ['Fitters', 'Planners'],
    ],
    [[planners], ['Planners']],
    [[], []],
  ]) {
    await servers[name].signOn({ ...person, groups });
    expect(await groupsNow(person)).toEqual(expected);
  }
});

describe('Entra ID', () => {
  test.each([
    ['1', true],
    ['true', true],
    ['0', false],
    [undefined, false],
  ])('with xms_edov %j is accepted: %s', async (xms_edov, accepted) => {
    const person = newPerson();
    expect(await entra.signOn(person, { token: { xms_edov } })).toBe(accepted ? person.email : 'FORBIDDEN');
  });

  test('is believed without that claim where the setting trusts it, but never against its own word', async () => {
    const { signOn } = await serverFor('entra', { AMBIT_OIDC_TRUST_EMAILS: '1' });
    const [person, silent] = [newPerson(), { token: { xms_edov: undefined } }];
    expect(await signOn(person, silent)).toBe(person.email);
    expect(await signOn(newPerson({ verified: false }))).toBe('FORBIDDEN');
    expect(await signOn(newPerson({ email: 'otto@other.example' }), silent)).toBe('FORBIDDEN');
  });

  const many = Array.from({ length: 200 }, () => randomUUID());

  test('is asked for the groups that did not fit in the token', async () => {
    const person = newPerson({ groups: [fitters, 'named'] });
    await entra.signOn(person);
    expect(await entra.signOn({ ...person, groups: [...many, planners] })).toBe(person.email);
    expect(await groupsNow(person)).toEqual(['Named', 'Planners']);
  });

  test('leaves the groups as they were if it will not give those', async () => {
    const { signOn } = await serverFor('entra', { AMBIT_OIDC_SCOPES: 'openid email profile' });
    const person = newPerson({ groups: [fitters] });
    await signOn(person);
    expect(await signOn({ ...person, groups: [...many, fitters] })).toBe(person.email);
    expect(await signOn({ ...person, groups: [] }, { token: { hasgroups: true } })).toBe(person.email);
    expect(await groupsNow(person)).toEqual(['Fitters']);
  });

  test('needs no userinfo, even to tell that the last group is gone', async () => {
    const person = newPerson({ groups: [fitters] });
    await entra.signOn(person);
    expect(await entra.signOn({ ...person, groups: [] }, { userinfoStatus: 401 })).toBe(person.email);
    expect(await groupsNow(person)).toEqual([]);
  });

  test('is refused as "common", before anyone is sent there', async () => {
    const { signOn } = await serverFor('entra', { AMBIT_OIDC_ISSUER: `${mocks.entra.origin}/common/v2.0` });
    expect(await signOn(newPerson())).toBe('OAuthSignin');
  });
});

describe('Google', () => {
  test.each([undefined, 'other.example'])(
    'gives no account to a company address whose hd is %s',
    async (hd) => {
      const [boss, stranger] = [newPerson(), newPerson()];
      await app.addUser({ email: boss.email, superuser: true });
      for (const person of [boss, stranger])
        expect(await google.signOn(person, { token: { hd } })).toBe('FORBIDDEN');
      await expect(app.user(stranger.email)).rejects.toThrow('No account');
      expect(await google.signOn(boss)).toBe(boss.email);
    },
  );

  test('needs no hd for its own addresses', async () => {
    expect(await google.signOn(newPerson({ email: 'fay@gmail.com' }))).toBe('fay@gmail.com');
  });

  test('is known by its client id too', async () => {
    const clientId = '1234-abcd.apps.googleusercontent.com';
    const mock = await startMockProvider({ ...dialects.google, clientId, issuer: (origin) => origin });
    onTestFinished(mock.stop);
    const { signOn } = await serverFor('google', { AMBIT_OIDC_CLIENT_ID: clientId }, mock);
    const person = newPerson();
    expect(await signOn(person, { token: { azp: clientId, hd: undefined } })).toBe('FORBIDDEN');
    expect(await signOn(person, { token: { azp: clientId } })).toBe(person.email);
  });
});

test('an ES256 token is accepted, if the key is the provider’s', async () => {
  const person = newPerson();
  expect(await keycloak.signOn(person, { alg: 'ES256', foreignKey: true })).toBe('OAuthCallback');
  expect(await keycloak.signOn(person, { alg: 'ES256' })).toBe(person.email);
});

test.each([401, 500])(
  'when userinfo answers %d, a complete ID token is enough, and a thin one is not',
  async (status) => {
    const [person, failing] = [newPerson({ groups: [fitters] }), { userinfoStatus: status }];
    expect(await okta.signOn(person, failing)).toBe('FORBIDDEN');
    expect(await keycloak.signOn(person, failing)).toBe(person.email);
    expect(await groupsNow(person)).toEqual(['Fitters']);

    expect(await okta.signOn(person, { ...failing, token: { email_verified: true } })).toBe(person.email);
    expect(await groupsNow(person)).toEqual(['Fitters']);
  },
);

test('userinfo’s word on one address does not verify another in the token', async () => {
  const [person, boss] = [newPerson(), await app.addUser({ email: newPerson().email })];
  expect(await okta.signOn(person, { token: { email: boss.email } })).toBe(person.email);
});

test('groups can be Keycloak’s realm roles', async () => {
  const { signOn } = await serverFor('keycloak', { AMBIT_OIDC_GROUPS_CLAIM: 'realm_access.roles' });
  const person = newPerson({ groups: [fitters] });
  await signOn(person, { token: { realm_access: { roles: ['named'] } } });
  expect(await groupsNow(person)).toEqual(['Named']);
});

describe('links follow the token’s issuer', () => {
  test.each([
    ['a slash', `${issuerSetting('entra')}/`],
    ['the document’s address', `${issuerSetting('entra')}/.well-known/openid-configuration`],
    ['the tenant’s domain', `${mocks.entra.origin}/corp.example/v2.0`],
  ])('when the setting changes to %s', async (_, AMBIT_OIDC_ISSUER) => {
    const person = newPerson();
    await entra.signOn(person);
    const { signOn } = await serverFor('entra', { AMBIT_OIDC_ISSUER });
    expect(await signOn(newPerson({ email: person.email }))).toBe('FORBIDDEN');
    expect(await signOn({ ...person, email: newPerson().email })).toBe(person.email);
  });

  test('and so do those that an earlier release stored under the setting', async () => {
    const person = newPerson();
    const { id: userId } = await app.addUser({ email: person.email });
    await app.db
      .insert(identities)
      .values({ issuer: `${issuerSetting('keycloak')}/`, subject: person.id, userId });
    expect(await keycloak.signOn(newPerson({ email: person.email }))).toBe('FORBIDDEN');
    expect(await keycloak.signOn({ ...person, email: newPerson().email })).toBe(person.email);
    expect(await app.db.select().from(identities).where(eq(identities.userId, userId))).toEqual([
      { issuer: issuerSetting('keycloak'), subject: person.id, userId },
    ]);
  });
});

describe('an account that was made again at the provider', () => {
  test('gets in once an administrator unlinks it, which ends its sign-ons and is recorded', async () => {
    const before = newPerson();
    const after = newPerson({ email: before.email });
    const earlier = await okta.browse(before);
    expect(await okta.signOn(after)).toBe('FORBIDDEN');

    const { id } = await app.user(before.email);
    const { user } = await okta.inBrowser('admin');
    await user.actions.unlink.mutate({ id, reason: 'Rehired' });
    expect(await earlier.who()).toBeUndefined();
    expect((await user.history.query({ id })).rows[0]).toMatchObject({ action: 'unlink', reason: 'Rehired' });
    expect(await codeOf(user.actions.unlink.mutate({ id }))).toBe('PRECONDITION_FAILED');
    expect(await okta.signOn(after)).toBe(before.email);
    expect(await okta.signOn(before)).toBe('FORBIDDEN');
  });

  test('is unlinked by no token, manager or owner', async () => {
    const person = newPerson();
    await okta.signOn(person);
    const { id } = await app.user(person.email);
    const { message } = await refusalOf((await okta.as('admin')).user.actions.unlink.mutate({ id }));
    expect(message).toContain('A token cannot unlink');
    for (const who of ['manager.north', person.email])
      expect(await codeOf((await okta.inBrowser(who)).user.actions.unlink.mutate({ id }))).toBe('FORBIDDEN');
    expect(await okta.signOn(newPerson({ email: person.email }))).toBe('FORBIDDEN');
  });
});
