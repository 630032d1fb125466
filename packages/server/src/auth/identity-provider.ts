import * as oidc from 'openid-client';
import type { OidcSettings } from '../settings/index.ts';

type Claims = Record<string, unknown>;

/** What ties the provider's answer to the browser that asked. */
export type Checks = { state: string; nonce: string; verifier: string };

/** The provider's own sign-in page, and what to check when the browser comes back from it. */
export async function authorizationRequest(
  settings: OidcSettings,
  redirectUri: string,
): Promise<{ url: string; checks: Checks }> {
  const [state, nonce, verifier] = [oidc.randomState(), oidc.randomNonce(), oidc.randomPKCECodeVerifier()];
  const url = oidc.buildAuthorizationUrl(await discover(settings), {
    redirect_uri: redirectUri,
    scope: settings.scopes,
    state,
    nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  return { url: url.href, checks: { state, nonce, verifier } };
}

/** Who the provider says came back to `callback`. It throws unless every check holds. */
export async function verifiedClaims(settings: OidcSettings, callback: URL, checks: Checks): Promise<Claims> {
  const provider = await discover(settings);
  const tokens = await oidc.authorizationCodeGrant(provider, callback, {
    expectedState: checks.state,
    expectedNonce: checks.nonce,
    pkceCodeVerifier: checks.verifier,
  });
  const signed = tokens.claims();
  if (!signed) throw new Error('The provider sent no ID token.');
  if (!provider.serverMetadata().userinfo_endpoint) return signed;
  // Providers differ in which claims they put in the ID token and which they keep for this endpoint.
  const fetched = await oidc.fetchUserInfo(provider, tokens.access_token, signed.sub);
  // An address is taken together with its own `email_verified`, never with the other source's.
  const { email, email_verified } = 'email_verified' in signed ? signed : fetched;
  return { ...fetched, ...signed, email, email_verified };
}

function discover(settings: OidcSettings): Promise<oidc.Configuration> {
  const document = new URL(`${settings.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`);
  const plainHttp = document.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  return oidc.discovery(document, settings.clientId, undefined, clientAuthentication(settings), {
    timeout: 10,
    // The first makes it check the ID token's signature.
    execute: [oidc.enableNonRepudiationChecks, ...plainHttp],
  });
}

/** Basic, unless the provider says that it has no such thing. */
function clientAuthentication({ clientId, clientSecret }: OidcSettings): oidc.ClientAuth {
  return (server, client, body, headers) => {
    if (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') === false) {
      return oidc.ClientSecretPost(clientSecret)(server, client, body, headers);
    }
    // The library's own Basic also escapes "-", "." and "_", which some providers do not undo.
    const pair = [clientId, clientSecret].map((part) => encodeURIComponent(part).replaceAll('%20', '+'));
    headers.set('authorization', `Basic ${btoa(pair.join(':'))}`);
  };
}
