import { type Ambit, AmbitError, badField, type Database } from '@ambit/permissions';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  assertKeepsPasswords,
  emailAddress,
  givenPassword,
  holdHash,
  inFuture,
  keepsPasswords,
  linkRequests,
  mailLink,
  newPassword,
  passwordConfirmations,
  passwordMatches,
  refund,
  setPassword,
  setPreferredEmail,
  spend,
  storedHash,
} from '../accounts/index.ts';
import {
  accountTables,
  actingUser,
  forAnyone,
  forOneself,
  forOneselfInBrowser,
  isUnscoped,
  router,
} from '../procedures/index.ts';
import { mailedLinks } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, loginOf, type Users } from '../services/index.ts';
import { signInsRouter } from './own-sign-ins-router.ts';
import { tokensRouter } from './tokens-router.ts';

/** One's own account. No procedure here can be pointed at another person. */
export function accountRouter<Id>(services: Services, ambit: Ambit) {
  const { users } = services;
  const ownTable = users.config.users !== undefined;
  const choosingEmail = forOneselfInBrowser(users).use(({ next }) => {
    if (ownTable)
      throw new AmbitError(
        'PRECONDITION_FAILED',
        'Change your address in the app that this account belongs to.',
      );
    return next();
  });

  return router({
    me: forAnyone.use(isUnscoped).query(async ({ ctx }) => {
      const user = await actingUser(users, ctx);
      if (!user) return null;
      const { name, email, kind, staff, superuser } = user;
      const { id, readOnly } = ctx.access.actor;
      // The actor's id has the type of the users table's key, which `Id` is taken from.
      return { id: id as Id, name, email, kind, staff, superuser, readOnly, login: loginOf(user), ownTable };
    }),

    security: forOneself(users).query(async ({ ctx }) => {
      const db = accountTables(ctx);
      const { id, preferredEmail } = ctx.user;
      const [pending] = await db
        .select({ email: mailedLinks.email })
        .from(mailedLinks)
        .where(
          and(
            eq(mailedLinks.userId, id),
            eq(mailedLinks.purpose, 'preferredEmail'),
            inFuture(mailedLinks.expiresAt),
          ),
        );
      const hasPassword = (await storedHash(db, users, id)) !== undefined;
      return {
        hasPassword,
        preferredEmail,
        unconfirmedEmail: pending?.email ?? null,
        /** Passwords are set in the app that the accounts belong to. */
        managedElsewhere: !keepsPasswords(users),
      };
    }),

    changePassword: forOneselfInBrowser(users)
      .input(z.strictObject({ currentPassword: givenPassword, newPassword }))
      .mutation(async ({ ctx, input }) => {
        const db = accountTables(ctx);
        const { user, credential } = ctx;
        assertKeepsPasswords(users);
        const stored = await confirmPassword(db, users, user, input.currentPassword);
        if (!stored) throw new AmbitError('PRECONDITION_FAILED', 'This account has no password to change.');
        await db.transaction(async (tx) => {
          if (!(await holdHash(tx, users, user.id, stored))) throw wrongPassword();
          await setPassword(tx, user.id, input.newPassword, credential.id);
        });
      }),

    /** Reset links follow the preferred address, so choosing one takes the password, as changing that does. */
    preferAddress: choosingEmail
      .input(z.strictObject({ email: emailAddress, currentPassword: givenPassword.default('') }))
      .mutation(async ({ ctx, input: { email, currentPassword } }) => {
        const db = accountTables(ctx);
        const { user } = ctx;
        await confirmPassword(db, users, user, currentPassword);
        await spend(db, linkRequests(email, ctx.caller));
        await mailLink(services, db, { purpose: 'preferredEmail', userId: user.id, email });
      }),

    preferOfficialAddress: choosingEmail.mutation(({ ctx }) =>
      accountTables(ctx).transaction((tx) => setPreferredEmail(tx, ctx.user.id, null)),
    ),

    signIns: signInsRouter(users),
    tokens: tokensRouter(services, ambit),
  });
}

/** Gives the hash that the password matched, or nothing if the account has no password. */
async function confirmPassword(
  db: Database,
  users: Users,
  user: Account,
  password: string,
): Promise<string | undefined> {
  const stored = await storedHash(db, users, user.id);
  if (!stored) return undefined;
  await spend(db, passwordConfirmations(user.id));
  if (!(await passwordMatches(db, users, stored, password))) throw wrongPassword();
  await refund(db, passwordConfirmations(user.id));
  return stored;
}

function wrongPassword(): AmbitError {
  return badField('currentPassword', 'That is not your current password.');
}
