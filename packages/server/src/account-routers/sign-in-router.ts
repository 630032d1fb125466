import { AmbitError } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  assertSignsIn,
  type DemoAccount,
  demoIsOpenTo,
  emailAddress,
  givenPassword,
  keepsPasswords,
  makesAccounts,
  maySignIn,
  plainText,
  signInByPassword,
  signInByProvider,
  startSignIn,
} from '../accounts/index.ts';
import { accountTables, forAnyone, forWebProcess, router } from '../procedures/index.ts';
import { signIns } from '../schema/index.ts';
import type { Services } from '../services/index.ts';

const fromBrowser = z.strictObject({
  userAgent: z
    .string()
    .transform((text) => text.replace(/\p{C}/gu, '').slice(0, 400))
    .optional(),
});

/** What the sign-in page and `/api/auth` ask of the API. */
export function signInRouter(services: Services, demoAccounts: readonly DemoAccount[]) {
  const { settings, users } = services;
  const { authenticate, signInUrl = null, signOutUrl = null } = users.config;
  const byUsername = users.config.users?.username !== undefined;
  const signingIn = forWebProcess.use(({ next }) => {
    assertSignsIn(users);
    return next();
  });

  return router({
    methods: forAnyone.query(({ ctx }) => ({
      demoAccounts: demoIsOpenTo(ctx.caller, settings) ? demoAccounts : [],
      singleSignOn: settings.oidc?.name ?? null,
      registrationDomains: keepsPasswords(users) && makesAccounts(users) ? settings.registrationDomains : [],
      /** What people type beside their password. */
      login: byUsername ? ('username' as const) : ('email' as const),
      passwordReset: keepsPasswords(users),
      /** Set where the project's own app signs people in. None of the other methods works then. */
      external: authenticate ? { signInUrl, signOutUrl } : null,
    })),

    byPassword: signingIn
      .input(
        fromBrowser.extend({ email: byUsername ? plainText(254) : emailAddress, password: givenPassword }),
      )
      .mutation(({ ctx, input }) =>
        signInByPassword(accountTables(ctx), services, { ...ctx.caller, userAgent: input.userAgent }, input),
      ),

    byDemo: signingIn.input(fromBrowser.extend({ email: emailAddress })).mutation(async ({ ctx, input }) => {
      const db = accountTables(ctx);
      const user = await users.byEmail(db, input.email);
      if (!user?.demo || !maySignIn(user, ctx.caller, settings)) {
        throw new AmbitError('FORBIDDEN', 'That demo account cannot be used from here.');
      }
      return startSignIn(db, user, 'demo', { ...ctx.caller, userAgent: input.userAgent });
    }),

    byProvider: signingIn
      .input(
        fromBrowser.extend({
          claims: z.record(z.string(), z.unknown()),
          incomplete: z.boolean().optional(),
          groupIds: z.array(z.string()).optional(),
        }),
      )
      .mutation(({ ctx, input }) =>
        signInByProvider(services, ctx.access, { ...ctx.caller, userAgent: input.userAgent }, input),
      ),

    end: forWebProcess.input(z.strictObject({ id: z.uuid() })).mutation(async ({ ctx, input }) => {
      await accountTables(ctx).delete(signIns).where(eq(signIns.id, input.id));
    }),
  });
}
