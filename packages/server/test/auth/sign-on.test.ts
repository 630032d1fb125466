import { afterAll, expect, test } from 'vitest';
import { client, startProvider } from '../../../../e2e/accounts/identity-provider.ts';
import { startApp } from '../support/app.ts';

// The provider must know the origin before the server has a port, so `send` plays a proxy at this one.
const url = 'http://ambit.test';
const provider = await startProvider(url, { fay: { email: 'fay@corp.example', email_verified: true } });
const app = await startApp({
  AMBIT_TRUSTED_PROXIES: '127.0.0.1',
  AMBIT_OIDC_ISSUER: provider.issuer,
  AMBIT_OIDC_CLIENT_ID: client.client_id,
  AMBIT_OIDC_CLIENT_SECRET: client.client_secret,
  AMBIT_OIDC_DOMAINS: 'corp.example',
});
afterAll(() => Promise.all([app.stop(), provider.stop()]));

/** Signs on at the provider, and stops just before it follows the way back. */
async function signOn() {
  const jar = new Map<string, string>();
  const cookie = () => [...jar.values()].join('; ');
  async function send(address: string, init?: RequestInit) {
    const headers = { cookie: cookie(), 'x-forwarded-host': 'ambit.test' };
    const response = await fetch(address.replace(RegExp(`^${url}`), app.url), {
      ...init,
      headers,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) jar.set(line.split('=')[0], line.split(';')[0]);
    return response;
  }
  const follow = async (address: string, init?: RequestInit) =>
    new URL((await send(address, init)).headers.get('location'), address).href;

  const { csrfToken } = await (await send(`${url}/api/auth/csrf`)).json();
  const body = new URLSearchParams({ csrfToken, callbackUrl: '/inbox' });
  const page = await follow(await follow(`${url}/api/auth/signin/oidc`, { method: 'POST', body }));
  const wayBack = await follow(await follow(`${page}?as=fay`));
  return {
    wayBack,
    follow,
    who: async () => (await (await send(`${url}/api/auth/session`)).json()).user?.email,
  };
}

const refused = `${url}/api/auth/error?error=OAuthCallback`;

test('the provider’s answer signs in the browser that asked, once', async () => {
  const { wayBack, follow, who } = await signOn();
  expect(await follow(wayBack)).toBe(`${url}/account?welcome=1&next=%2Finbox`);
  expect(await who()).toBe('fay@corp.example');
  expect(await follow(wayBack)).toBe(refused);
});

test('it is of no use in another browser', async () => {
  const [first, second] = [await signOn(), await signOn()];
  expect(await second.follow(first.wayBack)).toBe(refused);
  expect(await second.who()).toBeUndefined();
});
