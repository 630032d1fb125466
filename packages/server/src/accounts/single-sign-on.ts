import { type Access, AmbitError, unrestricted } from '@ambit/permissions';
import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { identities } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, accountById } from '../services/index.ts';
import { createAccount } from './create-account.ts';
import { emailAddress, inDomains } from './emails.ts';
import { followClaimedGroups } from './memberships.ts';
import { personName, plainText } from './plain-text.ts';
import { type Browser, type StartedSignIn, startSignIn } from './sign-ins.ts';

const verifiedPerson = z.object({
  sub: plainText(255).min(1),
  email: emailAddress,
  // Some providers send the word where the standard has a boolean.
  email_verified: z.literal([true, 'true']),
  name: personName.optional().catch(undefined),
});

const groupNames = z.union([z.array(z.string()), z.string().transform((name) => [name])]).nullish();

/** `claims` must come from the configured provider, checked by `/api/auth`. */
export async function signInByProvider(
  services: Services,
  visitor: Access,
  browser: Browser,
  claims: Record<string, unknown>,
): Promise<StartedSignIn> {
  const { oidc } = services.settings;
  if (!oidc) throw refusal('Single sign-on is not set up.');
  const person = verifiedPerson.safeParse(claims).data;
  if (!person) throw refusal('The provider gave no verified address.');
  if (!inDomains(person.email, oidc.domains)) throw refusal('The address is not in AMBIT_OIDC_DOMAINS.');
  const claimed = groupNames.safeParse(claims[oidc.groupsClaim]);
  if (!claimed.success) throw refusal(`The claim "${oidc.groupsClaim}" is not a list of names.`);

  return visitor.transaction(async (access) => {
    const user = await accountOf(services, access, oidc.issuer, person);
    if (!user?.active || user.demo) throw refusal('The account is closed, or belongs to another identity.');
    await followClaimedGroups(services, access, user.id, claimed.data ?? []);
    return startSignIn(unrestricted(access, 'signing in').db, user, 'sso', browser);
  });
}

/** An address finds its account only the first time. After that, whoever inherits the address does not. */
async function accountOf(
  services: Services,
  access: Access,
  issuer: string,
  { sub: subject, email, name = email }: z.output<typeof verifiedPerson>,
): Promise<Account | undefined> {
  const { db } = unrestricted(access, 'signing in');
  // Two first sign-ins at once would each try to make the account.
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('ambit.identities'), hashtext(${subject}))`);
  const known = async (): Promise<Account | undefined> => {
    const [found] = await db
      .select()
      .from(identities)
      .where(and(eq(identities.issuer, issuer), eq(identities.subject, subject)));
    return found && accountById(db, services.users, found.userId);
  };
  const user = await known();
  if (user) return user;

  const userId =
    (await services.users.byEmail(db, email))?.id ??
    (await createAccount(services, access, { email, name }, 'First single sign-on'));
  await db.insert(identities).values({ issuer, subject, userId }).onConflictDoNothing();
  return known();
}

function refusal(message: string): AmbitError {
  return new AmbitError('FORBIDDEN', message);
}
