import { type Access, unrestricted } from '@ambit/permissions';
import { and, eq, sql } from 'drizzle-orm';
import { identities } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, accountById } from '../services/index.ts';
import { createAccount } from './create-account.ts';
import { adoptEarlierLinks } from './identities.ts';
import { followClaimedGroups } from './memberships.ts';
import {
  claimedMembership,
  type Person,
  type ProviderAnswer,
  refusal,
  verifiedPerson,
} from './provider-claims.ts';
import { type Browser, type StartedSignIn, startSignIn } from './sign-ins.ts';

/** `answer` must come from the configured provider, checked by `/api/auth`. */
export async function signInByProvider(
  services: Services,
  visitor: Access,
  browser: Browser,
  answer: ProviderAnswer,
): Promise<StartedSignIn> {
  const { oidc } = services.settings;
  if (!oidc) throw refusal('Single sign-on is not set up.');
  const person = verifiedPerson(oidc, answer.claims);
  const membership = claimedMembership(oidc, answer);
  const issuer = person.iss ?? oidc.issuer;

  return visitor.transaction(async (access) => {
    const { db } = unrestricted(access, 'signing in');
    await adoptEarlierLinks(db, issuer, oidc.issuer);
    const user = await accountOf(services, access, issuer, person);
    if (!user) {
      throw refusal(
        'The account with this address is linked to someone else at the provider. If it is the same person, unlink it.',
      );
    }
    if (!user.active || user.demo) throw refusal("The account is deactivated, or is the demo's.");
    await followClaimedGroups(services, access, user.id, membership);
    return startSignIn(db, user, 'sso', browser);
  });
}

/** An address finds its account only the first time. After that, whoever inherits the address does not. */
async function accountOf(
  services: Services,
  access: Access,
  issuer: string,
  { sub: subject, email, name = email }: Person,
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
