import { afterAll, describe, expect, test } from 'vitest';
import { openCookie, sealCookie } from '../../src/accounts/sealed-cookie.ts';
import { limits } from '../../src/shares/limits.ts';
import { startApp } from '../support/app.ts';

const app = await startApp();
afterAll(app.stop);

const password = 'a long enough password';

/** Keeps cookies and follows no redirect. */
function browser(url = app.url) {
  const jar = new Map<string, string>();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');
  async function send(route: string, init: RequestInit = {}) {
    const headers = { cookie: cookie(), ...init.headers };
    const response = await fetch(`${url}/api/auth/${route}`, { ...init, headers, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return response;
  }
  const token = async () => (await (await send('csrf')).json()).csrfToken;
  const post = async (route: string, fields: Record<string, string> = {}) =>
    send(route, { method: 'POST', body: new URLSearchParams({ csrfToken: await token(), ...fields }) });
  const who = async () => (await app.client({ cookie: cookie() }).account.me.query())?.email;
  return { jar, cookie, send, token, post, who };
}

const demo = { email: 'auditor@example.com' };

test('a password signs in, first by way of the profile, and signing out ends it for a copied cookie too', async () => {
  const { email, name } = await app.addUser({ password });
  const { post, send, who, cookie } = browser();
  const form = { email, password, callbackUrl: '/r/ticket?q=a' };

  const first = await post('callback/credentials', form);
  expect(first.headers.get('location')).toBe(`${app.url}/account?welcome=1&next=%2Fr%2Fticket%3Fq%3Da`);
  expect(first.headers.get('set-cookie')).toMatch(
    /^ambit-\d+\.session=.*Max-Age=1209600.*HttpOnly; SameSite=Lax$/,
  );
  const second = await post('callback/credentials', { ...form, json: 'true' });
  expect(await second.json()).toEqual({ url: `${app.url}/r/ticket?q=a` });
  expect(await (await send('session')).json()).toEqual({
    user: { name, email },
    expires: expect.any(String),
  });

  const copy = cookie();
  expect(await (await send('signout')).text()).toContain('<form method="post">');
  expect(await who()).toBe(email);
  await post('signout');
  expect(cookie()).not.toContain('session');
  expect(await (await send('session', { headers: { cookie: copy } })).json()).toEqual({});
});

test('a wrong password gives a code, which leads to the sign-in page', async () => {
  const { post, send, who } = browser();
  const response = await post('callback/credentials', { ...demo, password, json: 'true' });
  expect([response.status, await response.json(), await who()]).toEqual([
    401,
    { url: `${app.url}/api/auth/error?error=UNAUTHORIZED` },
    undefined,
  ]);
  const page = new URL((await send('error?error=UNAUTHORIZED')).headers.get('location'));
  expect([page.pathname, page.searchParams.get('error')]).toEqual(['/sign-in', 'UNAUTHORIZED']);
});

describe('a form without this browser’s token', () => {
  test.each(['', 'a guess'])('neither signs in nor out: %j', async (csrfToken) => {
    const { post, who } = browser();
    await post('callback/demo', { ...demo, csrfToken });
    expect(await who()).toBeUndefined();
    await post('callback/demo', demo);
    await post('signout', { csrfToken });
    expect(await who()).toBe(demo.email);
  });

  test('is refused with a cookie that the server did not make', async () => {
    const { send, token, jar, who } = browser();
    await token();
    for (const name of jar.keys()) jar.set(name, 'mine|0000');
    await send('callback/demo', {
      method: 'POST',
      body: new URLSearchParams({ ...demo, csrfToken: 'mine' }),
    });
    expect(await who()).toBeUndefined();
  });
});

test.each(['//elsewhere.example', 'https://elsewhere.example/', '/\\elsewhere.example', 'http://['])(
  'a sign-in does not lead to %s',
  async (callbackUrl) => {
    const response = await browser().post('callback/demo', { ...demo, callbackUrl });
    expect(response.headers.get('location')).toBe(app.url);
  },
);

test('a form may be JSON, and a bad one is refused', async () => {
  const { send, token, who } = browser();
  const post = (body: string) =>
    send('callback/demo', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  for (const body of ['{', 'null']) {
    expect((await post(body)).headers.get('location')).toBe(`${app.url}/api/auth/signin?csrf=true`);
  }
  await post(JSON.stringify({ ...demo, csrfToken: await token() }));
  expect(await who()).toBe(demo.email);
  expect((await post('x'.repeat(limits.bodyBytes + 1))).status).toBe(413);
});

test('single sign-on has routes only where it is set up, and says when its provider is away', async () => {
  expect(Object.keys(await (await browser().send('providers')).json())).toEqual(['credentials', 'demo']);
  expect((await browser().post('signin/oidc')).status).toBe(400);

  // This server answers, but is no provider.
  const { url } = await app.another({
    AMBIT_OIDC_ISSUER: app.url,
    AMBIT_OIDC_CLIENT_ID: 'ambit',
    AMBIT_OIDC_CLIENT_SECRET: 'secret',
    AMBIT_OIDC_DOMAINS: 'example.com',
  });
  const { post, send } = browser(url);
  expect((await post('signin/oidc')).headers.get('location')).toBe(`${url}/api/auth/error?error=OAuthSignin`);
  const unasked = await send('callback/oidc?code=a&state=b');
  expect(unasked.headers.get('location')).toBe(`${url}/api/auth/error?error=OAuthCallback`);
});

test('a cookie that next-auth 4.24 made still opens, and an expired one does not', async () => {
  const secret = 'the secret of a released installation';
  const made =
    'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..o54aXBCd-RJkEOk1.DVg5LQEl5qNyLywj7W9KkBVsK8CKjnVPu1TaRMYGubwVxUGuOt6IERemOS_hU9QdxGFi7l7z4wlLf5vZ_xgJ9u11h5jcqagsgqQVgOMo8BsY1Ohf2N0uS4Q7iw5XJ3oDxw9cOCBoYJeNyERx9tch756t3QkugNnn2uzLatcNIZj3xA.Z4aVPbBYFwODh7nAtzNmEg';
  expect(await openCookie(made, secret)).toMatchObject({ signInId: '5d1c3a52-7a0e-4c56-9f0b-0c1f6f1b7e11' });
  expect(await openCookie(await sealCookie({}, secret, -60), secret)).toBeUndefined();
});
