// What each provider sends when it is set up as docs/single-sign-on.md says.

export interface Person {
  id: string;
  name: string;
  email: string;
  verified: boolean;
  groups: string[];
}

export interface Dialect {
  /** Of the issuer's setting. */
  path: string;
  issuer(origin: string): string;
  /** Other paths with a discovery document, and the issuer that each names. */
  aliases?: Record<string, (origin: string) => string>;
  clientId: string;
  /** Those of the recipe. */
  settings?: Record<string, string>;
  metadata: object;
  callback?(issuer: string): Record<string, string>;
  idToken(person: Person): object;
  userinfo(person: Person, scopes: string[]): object;
  api?(route: string, person: Person, scopes: string[]): object | undefined;
}

const tenant = '3f1c9a52-7be0-4d11-9c3e-5a0d2f6b8e47';
const tenantIssuer = (origin: string) => `${origin}/${tenant}/v2.0`;

/** No `email_verified` anywhere. Groups are ids, and more than 200 are left out of the token. */
const entra: Dialect = {
  path: `/${tenant}/v2.0`,
  issuer: tenantIssuer,
  aliases: { '/corp.example/v2.0': tenantIssuer, '/common/v2.0': (origin) => `${origin}/{tenantid}/v2.0` },
  clientId: '0b7d4c1e-62aa-4f05-8d39-c41e7a90f2d6',
  settings: { AMBIT_OIDC_SCOPES: 'openid email profile User.Read' },
  metadata: {
    token_endpoint_auth_methods_supported: ['client_secret_post', 'private_key_jwt', 'client_secret_basic'],
  },
  callback: () => ({ session_state: '00a1b2c3' }),
  idToken: ({ name, email, verified, groups }) => ({
    ...{ ver: '2.0', tid: tenant, name, email, preferred_username: email, xms_edov: verified },
    ...(groups.length > 200
      ? { _claim_names: { groups: 'src1' }, _claim_sources: { src1: { endpoint: 'urn:retired' } } }
      : groups.length > 0 && { groups }),
  }),
  userinfo: ({ name, email }) => ({ name, email }),
  api: (route, { groups }, scopes) =>
    route === 'POST /v1.0/me/getMemberGroups' && scopes.includes('User.Read') ? { value: groups } : undefined,
};

const googleClaims = ({ name, email, verified }: Person) => ({
  ...{ name, email, email_verified: verified },
  ...(!email.endsWith('@gmail.com') && { hd: email.split('@')[1] }),
});

/** No groups. `hd` is there only for an account that a Workspace manages. The issuer is a name, and is never asked. */
const google: Dialect = {
  path: '',
  issuer: () => 'https://accounts.google.com',
  clientId: 'ambit',
  metadata: { token_endpoint_auth_methods_supported: ['client_secret_post', 'client_secret_basic'] },
  callback: () => ({ authuser: '0', prompt: 'none' }),
  idToken: (person) => ({ azp: 'ambit', ...googleClaims(person) }),
  userinfo: ({ name, email, verified }) => ({ name, email, email_verified: verified }),
};

/** A thin ID token: whether the address is verified, and the groups, are only in userinfo. */
const okta: Dialect = {
  path: '',
  issuer: (origin) => origin,
  clientId: '0oa1b2c3d4e5f6g7h8i9',
  settings: { AMBIT_OIDC_SCOPES: 'openid email profile groups' },
  metadata: { token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'] },
  idToken: ({ name, email }) => ({ ver: 1, amr: ['pwd'], name, email, preferred_username: email }),
  userinfo: ({ name, email, verified, groups }, scopes) => ({
    ...{ name, email, email_verified: verified },
    ...(scopes.includes('groups') && { groups: ['Everyone', ...groups] }),
  }),
};

const keycloakClaims = ({ name, email, verified, groups }: Person) => ({
  ...{ name, email, email_verified: verified, preferred_username: name },
  ...(groups.length > 0 && { groups }),
});

/** It names itself in the callback too, and signs with whichever algorithm the realm chose. */
const keycloak: Dialect = {
  path: '/realms/corp',
  issuer: (origin) => `${origin}/realms/corp`,
  clientId: 'ambit',
  metadata: {
    id_token_signing_alg_values_supported: ['PS384', 'RS384', 'EdDSA', 'ES256', 'RS256', 'HS256'],
    authorization_response_iss_parameter_supported: true,
  },
  callback: (iss) => ({ iss, session_state: '5d6e7f80' }),
  idToken: (person) => ({ typ: 'ID', azp: 'ambit', ...keycloakClaims(person) }),
  userinfo: keycloakClaims,
};

export const dialects = { entra, google, okta, keycloak };
