import { AmbitError } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { signIns } from '../../schema/index.ts';
import type { Services } from '../../services.ts';
import { router } from '../../trpc.ts';
import { emailAddress, userByAddress } from '../addresses.ts';
import { type DemoAccount, demoIsOpenTo, maySignIn } from '../demo-accounts.ts';
import { givenPassword } from '../passwords.ts';
import { signInByPassword, startSignIn } from '../sign-ins.ts';
import { signInByProvider } from '../single-sign-on.ts';
import { accountTables, forAnyone, forWebProcess } from './procedures.ts';

const fromBrowser = z.strictObject({
  userAgent: z
    .string()
    .transform((text) => text.replace(/\p{C}/gu, '').slice(0, 400))
    .optional(),
});

/** What next-auth asks of the API, since the web process has no database. */
export function signInRouter(services: Services, demoAccounts: readonly DemoAccount[]) {
  const { settings } = services;
  return router({
    methods: forAnyone.query(({ ctx }) => ({
      demoAccounts: demoIsOpenTo(ctx.caller, settings) ? demoAccounts : [],
      singleSignOn: settings.oidc?.name ?? null,
      registrationDomains: settings.registrationDomains,
    })),

    byPassword: forWebProcess
      .input(fromBrowser.extend({ email: emailAddress, password: givenPassword }))
      .mutation(({ ctx, input }) =>
        signInByPassword(accountTables(ctx), settings, { ...ctx.caller, userAgent: input.userAgent }, input),
      ),

    byDemo: forWebProcess
      .input(fromBrowser.extend({ email: emailAddress }))
      .mutation(async ({ ctx, input }) => {
        const db = accountTables(ctx);
        const user = await userByAddress(db, input.email);
        if (!user?.demo || !maySignIn(user, ctx.caller, settings)) {
          throw new AmbitError('FORBIDDEN', 'That demo account cannot be used from here.');
        }
        return startSignIn(db, user, 'demo', { ...ctx.caller, userAgent: input.userAgent });
      }),

    byProvider: forWebProcess
      .input(fromBrowser.extend({ claims: z.record(z.string(), z.unknown()) }))
      .mutation(({ ctx, input }) =>
        signInByProvider(services, ctx.access, { ...ctx.caller, userAgent: input.userAgent }, input.claims),
      ),

    end: forWebProcess.input(z.strictObject({ id: z.uuid() })).mutation(async ({ ctx, input }) => {
      await accountTables(ctx).delete(signIns).where(eq(signIns.id, input.id));
    }),
  });
}
