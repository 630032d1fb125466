import { AmbitError } from '@ambit/permissions';
import { z } from 'zod';
import type { OidcSettings } from '../settings/index.ts';
import { emailAddress, inDomains } from './emails.ts';
import { personName, plainText } from './plain-text.ts';

export type Claims = Record<string, unknown>;

/** What `/api/auth` has learnt from the provider, and checked. */
export interface ProviderAnswer {
  claims: Claims;
  /** The provider failed to give some of them, so a claim that is missing may have a value all the same. */
  incomplete?: boolean | undefined;
  /** The ids of the person's groups, fetched from Entra ID because they were too many for the token. */
  groupIds?: string[] | undefined;
}

const person = z.object({
  iss: plainText(2000).optional(),
  sub: plainText(255).min(1),
  email: emailAddress,
  name: personName.optional().catch(undefined),
});

export type Person = z.output<typeof person>;

export function refusal(message: string): AmbitError {
  return new AmbitError('FORBIDDEN', message);
}

/** Throws unless the provider vouches for an address in one of the allowed domains. */
export function verifiedPerson(oidc: OidcSettings, claims: Claims): Person {
  const { data } = person.safeParse(claims);
  if (!data) throw refusal('The provider gave no subject, or no address in the claim "email".');
  if (!inDomains(data.email, oidc.domains)) throw refusal('The address is not in AMBIT_OIDC_DOMAINS.');

  // Entra ID never sends the standard claim. Its own says that the owner of the address's domain is verified.
  const verdicts = [claims.email_verified, claims.xms_edov].filter((each) => each != null);
  if (!verdicts.every(isTrue)) throw refusal('The provider says that the address is not verified.');
  if (verdicts.length === 0 && !oidc.trustEmails) {
    throw refusal(
      'The provider did not say that the address is verified. Have it send email_verified or xms_edov, or set AMBIT_OIDC_TRUST_EMAILS=1.',
    );
  }
  // Anyone can open a personal Google account under a company address, and it stays verified after they leave.
  const isManaged = typeof claims.hd === 'string' && oidc.domains.includes(claims.hd.toLowerCase());
  if (isGoogle(oidc, data) && !isManaged && !inDomains(data.email, ['gmail.com', 'googlemail.com']))
    throw refusal('This Google account belongs to no Workspace in AMBIT_OIDC_DOMAINS (the claim "hd").');
  return data;
}

/** Some providers send a word or a digit where the standard has a boolean. */
function isTrue(claim: unknown): boolean {
  return claim === true || claim === 'true' || claim === 1 || claim === '1';
}

function isGoogle({ issuer, clientId }: OidcSettings, { iss = issuer }: Person): boolean {
  return (
    /^(https:\/\/)?accounts\.google\.com\/?$/.test(iss) || clientId.endsWith('.apps.googleusercontent.com')
  );
}

/** Whether the person is in the provider's group of this name. Undefined where the provider has not said. */
export type Membership = (name: string) => boolean | undefined;

const groupNames = z.union([z.array(z.string()), z.string().transform((name) => [name])]).nullish();

export function claimedMembership(
  { groupsClaim }: OidcSettings,
  { claims, incomplete, groupIds }: ProviderAnswer,
): Membership {
  const { success, data: names } = groupNames.safeParse(claimAt(claims, groupsClaim));
  if (!success) throw refusal(`The claim "${groupsClaim}" is not a list of names.`);
  if (names) return (name) => names.includes(name);
  // Ids say nothing of a group that is mapped by its name.
  if (groupIds) return (name) => (z.guid().safeParse(name).success ? groupIds.includes(name) : undefined);
  // Most providers leave the claim out for someone who is in no group.
  return () => (incomplete || isHeldElsewhere(claims, groupsClaim) ? undefined : false);
}

/** Whether the token says that it was too small for this claim, as Entra ID's does past 200 groups. */
export function isHeldElsewhere(claims: Claims, name: string): boolean {
  return Object.hasOwn(Object(claims._claim_names), name) || (name === 'groups' && isTrue(claims.hasgroups));
}

/** A name with dots, such as Keycloak's `realm_access.roles`, is a path unless a claim has that very name. */
export function claimAt(claims: Claims, name: string): unknown {
  const path = Object.hasOwn(claims, name) ? [name] : name.split('.');
  return path.reduce<unknown>((value, key) => Object(value)[key], claims);
}
