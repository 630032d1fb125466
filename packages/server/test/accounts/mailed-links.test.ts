import { sql } from 'drizzle-orm';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { issueLink } from '../../src/accounts/mailed-links.ts';
import { attempts, mailedLinks } from '../../src/schema/index.ts';
import { startApp } from '../support/app.ts';
import { codeOf, refusalOf } from '../support/refusal.ts';
import { linkTo, password, signIn } from './support.ts';

const app = await startApp({ AMBIT_REGISTRATION_DOMAINS: 'example.org' });
afterAll(app.stop);
beforeEach(() => app.db.delete(attempts));

const admin = await app.as('admin');
const { mailedLink } = app.visitor;
const fresh = 'a brand new password';

async function resetLinkFor(email: string, sentTo = email) {
  await mailedLink.requestReset.mutate({ email });
  return linkTo(app, sentTo);
}

describe('an invitation', () => {
  test('lets a new account choose its password, once', async () => {
    const email = 'invited@example.com';
    const { id } = await admin.user.create.mutate({ values: { name: 'Ivy', email } });
    await admin.user.actions.invite.mutate({ id });
    const secret = await linkTo(app, email);
    expect(await mailedLink.read.query({ secret })).toEqual({
      purpose: 'invitation',
      sentTo: email,
      account: email,
    });

    await mailedLink.setPassword.mutate({ secret, password });
    expect(await signIn(app, email)).toMatchObject({ name: 'Ivy', first: true });
    expect(await codeOf(mailedLink.setPassword.mutate({ secret, password: fresh }))).toBe('NOT_FOUND');
    expect(await codeOf(admin.user.actions.invite.mutate({ id }))).toBe('PRECONDITION_FAILED');
  });

  test('takes an input that is undefined as none, and refuses any other', async () => {
    const { id, email } = await app.addUser();
    const invite = (more: object) => admin.user.actions.invite.mutate({ id, ...more });
    expect((await refusalOf(invite({ input: 'x' }))).fields).toEqual({
      input: 'This action takes no input.',
    });
    expect((await refusalOf(invite({ inptu: 'x' }))).fields).toEqual({ inptu: 'There is no such field.' });
    await invite({ input: undefined, reason: undefined });
    expect(await app.mailTo(email)).toHaveLength(1);
  });

  test('sent to a mistyped address dies when the address is corrected', async () => {
    const { id, email } = await app.addUser();
    await admin.user.actions.invite.mutate({ id });
    const secret = await linkTo(app, email);
    await (await app.inBrowser('admin')).user.update.mutate({
      id,
      values: { email: 'corrected@example.com' },
    });
    expect(await codeOf(mailedLink.read.query({ secret }))).toBe('NOT_FOUND');
  });
});

describe('a password reset', () => {
  test('replaces the password and ends every sign-in', async () => {
    const person = await app.addUser({ password });
    const browser = await app.inBrowser(person);
    await mailedLink.setPassword.mutate({ secret: await resetLinkFor(person.email), password: fresh });
    expect(await browser.account.me.query()).toBeNull();
    expect(await codeOf(signIn(app, person.email))).toBe('UNAUTHORIZED');
    await expect(signIn(app, person.email, fresh)).resolves.toBeDefined();
  });

  test('ends every token, which accepting an invitation does not', async () => {
    const person = await app.addUser();
    const { account } = await app.as(person);
    await admin.user.actions.invite.mutate({ id: person.id });
    await mailedLink.setPassword.mutate({ secret: await linkTo(app, person.email), password });
    expect(await account.me.query()).toMatchObject({ email: person.email });
    await mailedLink.setPassword.mutate({ secret: await resetLinkFor(person.email), password: fresh });
    expect(await codeOf(account.me.query())).toBe('UNAUTHORIZED');
    expect(await admin.account.me.query()).not.toBeNull();
  });

  test('answers alike for every address, and mails only an active account', async () => {
    const addresses = [
      (await app.addUser()).email,
      (await app.addUser({ active: false })).email,
      'no@example.com',
    ];
    const sent = [];
    for (const email of addresses) {
      for (let turn = 0; turn < 5; turn += 1) {
        expect(await mailedLink.requestReset.mutate({ email })).toBeUndefined();
        await app.mailTo(email);
      }
      expect(await codeOf(mailedLink.requestReset.mutate({ email }))).toBe('TOO_MANY_REQUESTS');
      sent.push((await app.mailTo(email)).length);
    }
    expect(sent).toEqual([5, 0, 0]);
  });

  test('links to the configured address, whatever host the request named', async () => {
    const behindProxy = await app.another({
      AMBIT_URL: 'https://desk.example.com',
      AMBIT_TRUSTED_PROXIES: '127.0.0.1',
    });
    const { email } = await app.addUser();
    await behindProxy
      .client({ 'x-forwarded-host': 'elsewhere.example' })
      .mailedLink.requestReset.mutate({ email });
    expect((await behindProxy.mailTo(email))[0].text).toContain('\nhttps://desk.example.com/set-password#');
  });

  test('expires, is replaced by a newer one, and is stored only as a hash', async () => {
    const { email } = await app.addUser({ password });
    const older = await resetLinkFor(email);
    const newer = await resetLinkFor(email);
    expect(JSON.stringify(await app.db.select().from(mailedLinks))).not.toContain(newer);
    expect(await codeOf(mailedLink.read.query({ secret: older }))).toBe('NOT_FOUND');
    await expect(mailedLink.read.query({ secret: newer })).resolves.toBeDefined();

    await app.db.update(mailedLinks).set({ expiresAt: sql`expires_at - interval '1 hour'` });
    expect(await codeOf(mailedLink.setPassword.mutate({ secret: newer, password: fresh }))).toBe('NOT_FOUND');
  });

  test('survives a password that is too short, and works for one of two parallel uses', async () => {
    const secret = await resetLinkFor((await app.addUser()).email);
    expect((await refusalOf(mailedLink.setPassword.mutate({ secret, password: 'short' }))).fields).toEqual({
      password: 'Use at least 12 characters.',
    });
    const uses = [1, 2].map(() => app.client().mailedLink.setPassword.mutate({ secret, password }));
    expect((await Promise.allSettled(uses)).map(({ status }) => status).sort()).toEqual([
      'fulfilled',
      'rejected',
    ]);
  });
});

describe('self-registration', () => {
  test('is off unless a setting allows some domains', async () => {
    const closed = await app.another({ AMBIT_REGISTRATION_DOMAINS: '' });
    const email = 'early@example.org';
    expect(await codeOf(closed.visitor.mailedLink.requestAccount.mutate({ email }))).toBe('FORBIDDEN');

    await mailedLink.requestAccount.mutate({ email });
    const finishing = { secret: await linkTo(app, email), password, name: 'Early' };
    expect(await codeOf(closed.visitor.mailedLink.setPassword.mutate(finishing))).toBe('NOT_FOUND');
  });

  test.each(['a@example.com', 'a@sub.example.org', 'a@notexample.org', 'a@example.org.example.com'])(
    'refuses %s',
    async (email) => {
      const { fields } = await refusalOf(mailedLink.requestAccount.mutate({ email }));
      expect(fields).toEqual({ email: 'Use an address at example.org.' });
    },
  );

  test('gives a customer account that works once its address is confirmed', async () => {
    const email = 'newcomer@example.org';
    await mailedLink.requestAccount.mutate({ email });
    expect(await codeOf(signIn(app, email))).toBe('UNAUTHORIZED');
    const secret = await linkTo(app, email);
    expect((await refusalOf(mailedLink.setPassword.mutate({ secret, password }))).fields).toHaveProperty(
      'name',
    );

    await mailedLink.setPassword.mutate({ secret, password, name: 'Nia' });
    await expect(signIn(app, email)).resolves.toBeDefined();
    expect(await app.user(email)).toMatchObject({
      name: 'Nia',
      kind: 'customer',
      staff: false,
      superuser: false,
    });
  });

  test('with a taken address answers the same, and tells only the owner', async () => {
    const { email } = await app.addUser({ email: 'taken@example.org', password });
    expect(await mailedLink.requestAccount.mutate({ email })).toBeUndefined();
    const [mail] = await app.mailTo(email);
    expect(mail.subject).toBe('You already have an Ambit account');
    expect(mail.text).not.toContain('#');
  });

  test('cannot take an account that was made while its link waited', async () => {
    const email = 'overtaken@example.org';
    await mailedLink.requestAccount.mutate({ email });
    const secret = await linkTo(app, email);
    await app.addUser({ email, superuser: true });
    expect(await codeOf(mailedLink.setPassword.mutate({ secret, password, name: 'Late' }))).toBe('NOT_FOUND');
  });
});

describe('a preferred address', () => {
  test('gets the mail once it is confirmed, while sign-in stays with the official one', async () => {
    const person = await app.addUser({ password });
    const { account } = await app.inBrowser(person);
    const email = 'home@example.net';
    await account.preferAddress.mutate({ email, currentPassword: password });
    const secret = await linkTo(app, email);
    expect(await account.security.query()).toMatchObject({ preferredEmail: null, unconfirmedEmail: email });
    const earlier = await resetLinkFor(person.email);

    await mailedLink.confirmAddress.mutate({ secret });
    expect(await account.security.query()).toMatchObject({ preferredEmail: email, unconfirmedEmail: null });
    expect(await codeOf(mailedLink.read.query({ secret: earlier }))).toBe('NOT_FOUND');
    const later = await resetLinkFor(person.email, email);
    expect(await mailedLink.read.query({ secret: later })).toMatchObject({
      purpose: 'reset',
      account: person.email,
    });
    expect(await linkTo(app, person.email)).toBe(earlier);
    expect(await codeOf(signIn(app, email))).toBe('UNAUTHORIZED');
    await expect(signIn(app, person.email)).resolves.toBeDefined();

    await account.preferOfficialAddress.mutate();
    expect(await codeOf(mailedLink.read.query({ secret: later }))).toBe('NOT_FOUND');
    expect(await resetLinkFor(person.email)).not.toBe(earlier);
  });

  test('outlives a reset that was mailed to it, but not one from the operator', async () => {
    const preferredEmail = 'intruder@example.net';
    const { id, email } = await app.addUser({ password, preferredEmail });
    await mailedLink.setPassword.mutate({ secret: await resetLinkFor(email, preferredEmail), password });
    expect(await app.user(email)).toMatchObject({ preferredEmail });

    const printed = await issueLink(app.db, 'http://127.0.0.1', { purpose: 'reset', userId: id, email });
    await mailedLink.setPassword.mutate({ secret: new URL(printed).hash.slice(1), password: fresh });
    expect(await mailedLink.read.query({ secret: await resetLinkFor(email) })).toMatchObject({
      sentTo: email,
    });
  });

  test('takes the password, and its link sets no password', async () => {
    const person = await app.addUser({ password });
    const { account } = await app.inBrowser(person);
    const email = 'other@example.net';
    const { fields } = await refusalOf(account.preferAddress.mutate({ email, currentPassword: 'wrong' }));
    expect(fields).toHaveProperty('currentPassword');

    await account.preferAddress.mutate({ email, currentPassword: password });
    const secret = await linkTo(app, email);
    expect(await codeOf(mailedLink.setPassword.mutate({ secret, password: fresh }))).toBe('NOT_FOUND');
    await account.changePassword.mutate({ currentPassword: password, newPassword: fresh });
    expect(await codeOf(mailedLink.confirmAddress.mutate({ secret }))).toBe('NOT_FOUND');
  });
});
