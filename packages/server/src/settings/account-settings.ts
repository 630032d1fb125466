import { z } from 'zod';
import { SetupError } from '../database/index.ts';
import { accountKind } from '../schema/index.ts';

const domains = z
  .string()
  .transform((text) =>
    text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
  )
  .refine(
    (names) => names.every((name) => z.regexes.domain.test(name)),
    'must list domains, such as example.com,example.org',
  )
  .default([]);

export const accountVariables = z.object({
  AMBIT_EMAIL_DOMAINS: domains,
  AMBIT_REGISTRATION_DOMAINS: domains,
  AMBIT_REGISTRATION_KIND: z.enum(accountKind.enumValues, 'must be staff or customer').default('customer'),
  AMBIT_OIDC_ISSUER: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://login.example.com' })
    .optional(),
  AMBIT_OIDC_CLIENT_ID: z.string().optional(),
  AMBIT_OIDC_CLIENT_SECRET: z.string().optional(),
  AMBIT_OIDC_DOMAINS: domains,
  AMBIT_OIDC_TRUST_EMAILS: z.stringbool('must be 1 or 0').default(false),
  AMBIT_OIDC_NAME: z.string().default('single sign-on'),
  AMBIT_OIDC_SCOPES: z.string().default('openid email profile'),
  AMBIT_OIDC_GROUPS_CLAIM: z.string().default('groups'),
});

type Variables = z.infer<typeof accountVariables>;

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  domains: string[];
  /** Takes an address of which the provider does not say whether it is verified. */
  trustEmails: boolean;
  name: string;
  scopes: string;
  groupsClaim: string;
}

export interface AccountSettings {
  /** Where official addresses may be. Empty allows any. */
  emailDomains: string[];
  /** Empty turns self-registration off. */
  registrationDomains: string[];
  registrationKind: Variables['AMBIT_REGISTRATION_KIND'];
  oidc: OidcSettings | undefined;
}

export function accountSettings(env: Variables): AccountSettings {
  for (const name of ['AMBIT_REGISTRATION_DOMAINS', 'AMBIT_OIDC_DOMAINS'] as const) {
    const stray = env[name].find((domain) => !env.AMBIT_EMAIL_DOMAINS.includes(domain));
    if (stray && env.AMBIT_EMAIL_DOMAINS.length > 0) {
      throw new SetupError(`${name} lists ${stray}, which AMBIT_EMAIL_DOMAINS does not allow.`);
    }
  }
  return {
    emailDomains: env.AMBIT_EMAIL_DOMAINS,
    registrationDomains: env.AMBIT_REGISTRATION_DOMAINS,
    registrationKind: env.AMBIT_REGISTRATION_KIND,
    oidc: oidcSettings(env),
  };
}

function oidcSettings(env: Variables): OidcSettings | undefined {
  const {
    AMBIT_OIDC_ISSUER: issuer,
    AMBIT_OIDC_CLIENT_ID: clientId,
    AMBIT_OIDC_CLIENT_SECRET: clientSecret,
  } = env;
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId || !clientSecret || env.AMBIT_OIDC_DOMAINS.length === 0) {
    throw new SetupError(
      'Single sign-on needs all of AMBIT_OIDC_ISSUER, AMBIT_OIDC_CLIENT_ID, AMBIT_OIDC_CLIENT_SECRET and AMBIT_OIDC_DOMAINS.',
    );
  }
  return {
    issuer,
    clientId,
    clientSecret,
    domains: env.AMBIT_OIDC_DOMAINS,
    trustEmails: env.AMBIT_OIDC_TRUST_EMAILS,
    name: env.AMBIT_OIDC_NAME,
    scopes: env.AMBIT_OIDC_SCOPES,
    groupsClaim: env.AMBIT_OIDC_GROUPS_CLAIM,
  };
}
