import { afterAll, expect, test } from 'vitest';
import { readSettings } from '../../src/settings/settings.ts';
import { startApp } from '../support/app.ts';
import { codeOf } from '../support/refusal.ts';
import { groupsOf } from './support.ts';

const oidc = {
  AMBIT_OIDC_ISSUER: 'https://login.example.com',
  AMBIT_OIDC_CLIENT_ID: 'ambit',
  AMBIT_OIDC_CLIENT_SECRET: 'client secret',
  AMBIT_OIDC_DOMAINS: 'example.com',
  AMBIT_OIDC_GROUPS_CLAIM: 'teams',
};
const app = await startApp(oidc);
afterAll(app.stop);

const admin = await app.as('admin');
await app.db.execute('update ambit_accounts.groups set default_for = null');
const [, fitters, , byHand] = await Promise.all(
  [
    { name: 'All staff', defaultFor: 'staff' as const },
    { name: 'Fitters', ssoName: 'fitters' },
    { name: 'Planners', ssoName: 'planners' },
    { name: 'By hand' },
  ].map((values) => admin.group.create.mutate({ values: { ...values, name: `${values.name}!` } })),
);

function signOn(name: string, more: Record<string, unknown> = {}) {
  const claims = { sub: name, email: `${name}@example.com`, email_verified: true, ...more };
  return app.asWebProcess().signIn.byProvider.mutate({ claims });
}

test('a first sign-on makes a staff account in its default and claimed groups', async () => {
  expect(await signOn('fay', { name: 'Fay Wray', teams: ['fitters', 'unknown'] })).toMatchObject({
    first: true,
  });
  const fay = await app.user('fay');
  expect(fay).toMatchObject({ name: 'Fay Wray', kind: 'staff', superuser: false, rank: 0 });
  expect(await groupsOf(app, fay.id)).toEqual(['All staff!', 'Fitters!']);
});

test('mapped groups follow the claim at each sign-on, on the record, and other groups stay', async () => {
  await signOn('gus', { name: 'Gus', teams: 'fitters' });
  const { id } = await app.user('gus');
  await admin.group.link.mutate({ id: byHand.id, values: { members: { add: [id] } } });

  await signOn('gus', { teams: ['planners', 'By hand!'] });
  expect(await groupsOf(app, id)).toEqual(['All staff!', 'By hand!', 'Planners!']);
  const [entry] = (await admin.group.history.query({ id: fitters.id })).rows;
  expect(entry).toMatchObject({
    by: null,
    reason: 'Groups from single sign-on',
    changes: [{ fromLabel: 'Gus' }],
  });

  await signOn('gus');
  expect(await groupsOf(app, id)).toEqual(['All staff!', 'By hand!']);
});

test.each([
  ['an unverified address', { email_verified: false }],
  ['the word "false"', { email_verified: 'false' }],
  ['no word on verification', { email_verified: undefined }],
  ['no address', { email: undefined }],
  ['another domain', { email: 'mal@example.com.example.net' }],
  ['no subject', { sub: '' }],
  ['groups in an unknown shape', { teams: { fitters: true } }],
  ["a demo account's address", { email: 'admin@example.com' }],
])('%s is refused, and no account is made', async (_, claims) => {
  expect(await codeOf(signOn('mal', claims))).toBe('FORBIDDEN');
  await expect(app.user('mal')).rejects.toThrow('No account');
});

test('an existing account is found by its address once, and by its subject from then on', async () => {
  const { email } = await app.addUser({ email: 'Hal@example.com' });
  expect(await signOn('hal')).toMatchObject({ email });
  expect(await signOn('hal', { email: 'renamed@example.com' })).toMatchObject({ email });
  expect(await codeOf(signOn('successor', { email }))).toBe('FORBIDDEN');
});

test('parallel first sign-ons make one account', async () => {
  const results = await Promise.all([signOn('ida'), signOn('ida'), signOn('ida')]);
  expect(results.filter(({ first }) => first)).toHaveLength(1);
});

test('a deactivated account stays out', async () => {
  await app.addUser({ email: 'jo@example.com', active: false });
  expect(await codeOf(signOn('jo'))).toBe('FORBIDDEN');
});

test('a reset gives no password to an account that has only single sign-on', async () => {
  const { email } = await signOn('kim');
  await app.visitor.mailedLink.requestReset.mutate({ email });
  expect(await app.mailTo(email)).toMatchObject([{ subject: 'Your Ambit account uses single sign-on' }]);
});

test('settings that would let in too many, or nobody, stop the start', () => {
  expect(() => readSettings({ ...app.env, AMBIT_OIDC_DOMAINS: '' })).toThrow('needs all of');
  expect(() => readSettings({ ...app.env, AMBIT_OIDC_DOMAINS: '*' })).toThrow(
    'AMBIT_OIDC_DOMAINS must list domains',
  );
  expect(() => readSettings({ ...app.env, AMBIT_EMAIL_DOMAINS: 'example.org' })).toThrow('does not allow');
});
