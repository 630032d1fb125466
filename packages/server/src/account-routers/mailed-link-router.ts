import { type Access, AmbitError, badField, type Database } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  assertKeepsPasswords,
  assertMakesAccounts,
  createAccount,
  deadLink,
  deliveryEmailOf,
  emailAddress,
  emailIn,
  forgive,
  inDomains,
  isLinked,
  linkRequests,
  type MailedLink,
  mailLink,
  mailNote,
  newPassword,
  passwordGuesses,
  personName,
  readLink,
  redeemLink,
  setPassword,
  setPreferredEmail,
  spend,
  storedHash,
} from '../accounts/index.ts';
import { accountTables, forAnyone, router } from '../procedures/index.ts';
import type { UserId } from '../schema/index.ts';
import { tokens } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, accountById, loginOf, type Users } from '../services/index.ts';

const withSecret = z.strictObject({ secret: z.string().max(200) });

/** Asking for a link looks nothing up before it answers, so not even its timing tells who has an account. */
export function mailedLinkRouter(services: Services) {
  const { settings, background, users } = services;
  return router({
    requestReset: forAnyone
      .input(z.strictObject({ email: emailAddress }))
      .mutation(async ({ ctx, input }) => {
        assertKeepsPasswords(users);
        const db = accountTables(ctx);
        await spend(db, linkRequests(input.email, ctx.caller));
        background.run(() => mailReset(services, db, input.email));
      }),

    requestAccount: forAnyone
      .input(z.strictObject({ email: emailIn(settings.registrationDomains) }))
      .mutation(async ({ ctx, input }) => {
        if (settings.registrationDomains.length === 0) {
          throw new AmbitError('FORBIDDEN', 'Accounts are by invitation only.');
        }
        assertKeepsPasswords(users);
        assertMakesAccounts(users);
        const db = accountTables(ctx);
        await spend(db, linkRequests(input.email, ctx.caller));
        background.run(() => mailRegistration(services, db, input.email));
      }),

    /** Reading a link does not use it up, since mail scanners open links too. */
    read: forAnyone.input(withSecret).query(async ({ ctx, input }) => {
      const db = accountTables(ctx);
      const link = await readLink(db, input.secret);
      const account = link.userId === null ? link.email : loginOf(await ownerOf(db, users, link));
      return { purpose: link.purpose, sentTo: link.email, account };
    }),

    setPassword: forAnyone
      .input(withSecret.extend({ password: newPassword, name: personName.optional() }))
      .mutation(({ ctx, input }) =>
        ctx.access.transaction(async (access) => {
          assertKeepsPasswords(users);
          const tx = accountTables({ access });
          const link = await redeemLink(tx, input.secret, ['invitation', 'reset', 'registration']);
          const userId = link.userId ?? (await register(services, access, link.email, input.name));
          const owner = await ownerOf(tx, users, { userId });
          const { preferredEmail } = owner;
          const email = loginOf(owner);
          await setPassword(tx, userId, input.password);
          // A reset may follow a break-in, and whoever broke in may have made a token.
          if (link.purpose === 'reset') await tx.delete(tokens).where(eq(tokens.userId, userId));
          // The operator's link wins an account back. An intruder's address must not get the next one.
          if (preferredEmail && preferredEmail !== link.email) await setPreferredEmail(tx, userId, null);
          const { pair, account } = passwordGuesses(email, ctx.caller);
          await forgive(tx, [pair, account]);
          return { email };
        }),
      ),

    confirmAddress: forAnyone.input(withSecret).mutation(({ ctx, input }) =>
      ctx.access.transaction(async (access) => {
        const tx = accountTables({ access });
        const link = await redeemLink(tx, input.secret, ['preferredEmail']);
        const { id } = await ownerOf(tx, users, link);
        await setPreferredEmail(tx, id, link.email);
      }),
    ),
  });
}

async function mailReset(services: Services, db: Database, email: string): Promise<void> {
  const user = await services.users.byEmail(db, email);
  if (!user?.active || user.service) return;
  const to = deliveryEmailOf(user);
  // A password would let someone in after their provider had shut them out.
  const providerOnly =
    services.settings.oidc &&
    !(await storedHash(db, services.users, user.id)) &&
    (await isLinked(db, user.id));
  if (providerOnly) await mailNote(services, db, user, 'singleSignOnOnly');
  else await mailLink(services, db, { purpose: 'reset', userId: user.id, email: to });
}

async function mailRegistration(services: Services, db: Database, email: string): Promise<void> {
  const user = await services.users.byEmail(db, email);
  if (!user) await mailLink(services, db, { purpose: 'registration', userId: null, email });
  else if (user.active && !user.service) await mailNote(services, db, user, 'alreadyRegistered');
}

/** No account exists before this point, so nobody can lie in wait in one under another's address. */
async function register(services: Services, access: Access, email: string, name?: string): Promise<UserId> {
  const { registrationDomains, registrationKind: kind } = services.settings;
  const taken = await services.users.byEmail(accountTables({ access }), email);
  if (taken || !inDomains(email, registrationDomains)) throw deadLink();
  if (!name) throw badField('name', 'Enter a name.');
  return createAccount(services, access, { email, name, kind }, 'Self-registration');
}

async function ownerOf(db: Database, users: Users, { userId }: Pick<MailedLink, 'userId'>): Promise<Account> {
  const owner = userId === null ? undefined : await accountById(db, users, userId);
  if (!owner?.active || owner.service) throw deadLink();
  return owner;
}
