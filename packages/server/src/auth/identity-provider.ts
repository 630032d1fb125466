import * as oidc from 'openid-client';
import { type Claims, claimAt, isHeldElsewhere, type ProviderAnswer } from '../accounts/index.ts';
import type { OidcSettings } from '../settings/index.ts';
import { entraGroupIds } from './entra-groups.ts';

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

/** Who the provider says came back to `callback`. It throws unless every check on the ID token holds. */
export async function providerAnswer(
  settings: OidcSettings,
  callback: URL,
  checks: Checks,
  warn: (what: string, error: unknown) => void,
): Promise<ProviderAnswer> {
  const provider = await discover(settings);
  const tokens = await oidc.authorizationCodeGrant(provider, callback, {
    expectedState: checks.state,
    expectedNonce: checks.nonce,
    pkceCodeVerifier: checks.verifier,
  });
  const signed = tokens.claims();
  if (!signed) throw new Error('The provider sent no ID token.');

  // Providers differ in which claims they put in the ID token and which they keep for this endpoint.
  const fetched = provider.serverMetadata().userinfo_endpoint
    ? await oidc.fetchUserInfo(provider, tokens.access_token, signed.sub).catch((error: unknown) => {
        if (!signed.email) throw error;
        warn("The provider's userinfo failed, so only its ID token is used.", error);
      })
    : {};
  const claims = merged(signed, fetched ?? {});
  // Entra ID, which names the tenant in `tid`, has nothing there that the token lacks.
  if (!('tid' in signed)) return { claims, incomplete: !fetched };

  const { groupsClaim } = settings;
  if (claimAt(claims, groupsClaim) || !isHeldElsewhere(claims, groupsClaim)) return { claims };
  const groupIds = await entraGroupIds(provider, tokens.access_token).catch((error: unknown) => {
    warn(
      'Too many groups for the token, so they stay as they were. Add User.Read to AMBIT_OIDC_SCOPES.',
      error,
    );
    return undefined;
  });
  return { claims, groupIds };
}

/** An address is taken together with what its own source says of it, never with what the other says. */
function merged(signed: Claims, fetched: Claims): Claims {
  const hasVerdict = 'email_verified' in signed || 'xms_edov' in signed;
  const { email, email_verified, xms_edov } =
    (signed.email && hasVerdict) || !fetched.email ? signed : fetched;
  return { ...fetched, ...signed, email, email_verified, xms_edov };
}

const wellKnown = '/.well-known/openid-configuration';

async function discover(settings: OidcSettings): Promise<oidc.Configuration> {
  // Providers' consoles show the document's own address as often as the issuer.
  const document = new URL(settings.issuer.replace(wellKnown, '').replace(/\/*$/, wellKnown));
  const plainHttp = document.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  const provider = await oidc.discovery(
    document,
    settings.clientId,
    undefined,
    clientAuthentication(settings),
    {
      timeout: 10,
      // The first makes it check the ID token's signature.
      execute: [oidc.enableNonRepudiationChecks, ...plainHttp],
    },
  );
  if (provider.serverMetadata().issuer.includes('{tenantid}'))
    throw new Error(
      'AMBIT_OIDC_ISSUER must hold the id of your tenant, in place of "common" or "organizations".',
    );
  return provider;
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
