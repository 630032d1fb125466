import type { OAuthConfig } from 'next-auth/providers/oauth';

type Claims = Record<string, unknown>;

/** The provider that the environment names, if any. The API has checked these settings at its start. */
export function oidcProviders(): OAuthConfig<Claims>[] {
  const env = process.env;
  if (!env.AMBIT_OIDC_ISSUER) return [];
  return [
    {
      id: 'oidc',
      name: 'Single sign-on',
      type: 'oauth',
      wellKnown: `${env.AMBIT_OIDC_ISSUER.replace(/\/$/, '')}/.well-known/openid-configuration`,
      clientId: env.AMBIT_OIDC_CLIENT_ID,
      clientSecret: env.AMBIT_OIDC_CLIENT_SECRET,
      authorization: { params: { scope: env.AMBIT_OIDC_SCOPES || 'openid email profile' } },
      checks: ['pkce', 'state', 'nonce'],
      idToken: true,
      httpOptions: { timeout: 10_000 },
      userinfo: {
        // Providers differ in which claims they put in the ID token and which they keep for this endpoint.
        async request({ client, tokens: given }) {
          // next-auth passes openid-client's checked TokenSet, but declares only its fields.
          const tokens = given as Exclude<Parameters<typeof client.userinfo>[0], string>;
          const signed = tokens.claims();
          if (!client.issuer.metadata.userinfo_endpoint) return signed;
          return mergeClaims(signed, await client.userinfo(tokens));
        },
      },
      profile: ({ sub }) => ({ id: String(sub) }),
    },
  ];
}

/** An address is taken together with its own `email_verified`, never with the other source's. */
function mergeClaims(signed: Claims, fetched: Claims): Claims {
  const { email, email_verified } = 'email_verified' in signed ? signed : fetched;
  return { ...fetched, ...signed, email, email_verified };
}
