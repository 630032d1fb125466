import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import type { Dialect, Person } from './provider-dialects.ts';

export const clientSecret = 'Ab8Q~a.secret-with_marks';

/** What goes differently at one sign-on. */
export interface Twists {
  /** Laid over the ID token's claims. Undefined removes one. */
  token?: Record<string, unknown>;
  userinfoStatus?: number;
  alg?: 'ES256';
  /** The token is signed with a key that the provider does not publish. */
  foreignKey?: boolean;
}

const keys = { RS256: await generateKeyPair('RS256'), ES256: await generateKeyPair('ES256') };
const foreignKey = await generateKeyPair('ES256');
const published = await Promise.all(
  Object.entries(keys).map(async ([kid, { publicKey }]) => ({
    ...(await exportJWK(publicKey)),
    kid,
    use: 'sig',
  })),
);

/** An OpenID provider on loopback that answers as `dialect` says. Whoever is `next` is signed in at once. */
export async function startMockProvider(dialect: Dialect) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const issuer = dialect.issuer(origin);
  const visits = new Map<string, { asked: URLSearchParams; person: Person; twists: Twists }>();
  const control = {
    origin,
    next: undefined as { person: Person; twists: Twists },
    stop: () => server.close().closeAllConnections(),
  };

  server.on('request', async (request, response) => {
    const { pathname, searchParams: asked } = new URL(request.url, origin);
    const answer = (status: number, body: object, headers = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(body));
    const [scheme, credential = ''] = request.headers.authorization?.split(' ') ?? [];

    if (pathname.endsWith('/.well-known/openid-configuration')) {
      const base = pathname.replace('/.well-known/openid-configuration', '');
      if (base !== dialect.path && !dialect.aliases?.[base]) return answer(404, {});
      return answer(200, {
        issuer: dialect.aliases?.[base]?.(origin) ?? issuer,
        authorization_endpoint: `${origin}/authorize`,
        token_endpoint: `${origin}/token`,
        userinfo_endpoint: `${origin}/userinfo`,
        jwks_uri: `${origin}/keys`,
        response_types_supported: ['code'],
        id_token_signing_alg_values_supported: ['RS256'],
        ...dialect.metadata,
      });
    }
    if (pathname === '/keys') return answer(200, { keys: published });
    if (pathname === '/authorize') {
      const code = randomUUID();
      visits.set(code, { asked, ...control.next });
      const query = new URLSearchParams({ code, state: asked.get('state'), ...dialect.callback?.(issuer) });
      return answer(302, {}, { location: `${asked.get('redirect_uri')}?${query}` });
    }
    if (pathname === '/token') {
      const form = new URLSearchParams(await text(request));
      const visit = visits.get(form.get('code'));
      const challenge = createHash('sha256').update(form.get('code_verifier')).digest('base64url');
      if (scheme !== 'Basic' || atob(credential) !== `${dialect.clientId}:${clientSecret}`)
        return answer(401, { error: 'invalid_client' });
      if (visit?.asked.get('code_challenge') !== challenge) return answer(400, { error: 'invalid_grant' });
      const { person, twists } = visit;
      const alg = twists.alg ?? 'RS256';
      const claims = { iss: issuer, aud: dialect.clientId, sub: person.id, nonce: visit.asked.get('nonce') };
      const id_token = await new SignJWT({ ...claims, ...dialect.idToken(person), ...twists.token })
        .setProtectedHeader({ alg, kid: alg })
        .setIssuedAt()
        .setExpirationTime('1h')
        .sign((twists.foreignKey ? foreignKey : keys[alg]).privateKey);
      return answer(200, {
        token_type: 'Bearer',
        expires_in: 3599,
        access_token: form.get('code'),
        id_token,
      });
    }

    const visit = visits.get(credential);
    if (!visit) return answer(401, {});
    const scopes = visit.asked.get('scope').split(' ');
    if (pathname === '/userinfo') {
      const { userinfoStatus } = visit.twists;
      if (userinfoStatus)
        return answer(userinfoStatus, {}, { 'www-authenticate': 'Bearer error="invalid_token"' });
      return answer(200, { sub: visit.person.id, ...dialect.userinfo(visit.person, scopes) });
    }
    const other = dialect.api?.(`${request.method} ${pathname}`, visit.person, scopes);
    return answer(other ? 200 : 403, other ?? { error: { code: 'Authorization_RequestDenied' } });
  });
  return control;
}
