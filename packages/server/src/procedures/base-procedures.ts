import { AmbitError, type Database, everyone, signedIn, unrestricted } from '@ambit/permissions';
import { allows, guard, type Permission } from '@ambit/permissions/trpc';
import { actorIdOf } from '../accounts/index.ts';
import { type Account, accountById, type Users } from '../services/index.ts';
import type { Context } from './context.ts';
import { procedure } from './trpc.ts';

export function accountTables({ access }: Pick<Context, 'access'>): Database {
  return unrestricted(
    access,
    'passwords, sign-ins, tokens and links are reached only by their owner or secret',
  ).db;
}

export async function actingUser(users: Users, ctx: Context): Promise<Account | undefined> {
  const id = actorIdOf(ctx.access);
  return id === null ? undefined : accountById(accountTables(ctx), users, id);
}

/** Unlike a rule given to `allows`, this binds superusers too. */
function demands(
  words: string,
  test: (ctx: Context) => unknown,
  refusal: string,
): Permission<unknown, object, Context> {
  return guard(words, ({ ctx }: { ctx: Context }) => {
    if (!test(ctx)) throw new AmbitError('FORBIDDEN', refusal);
  });
}

/** A token's scope names actions on rows, and so never covers what is personal. */
export const isUnscoped = demands(
  'Is not using a scoped token',
  (ctx) => !ctx.credential?.scoped,
  'This token is limited to chosen actions or to one tenant, which leaves out its owner’s account.',
);

export const forAnyone = procedure.use(allows(everyone));

export const forWebProcess = procedure.use(
  demands('Is the web process', (ctx) => ctx.fromWebProcess, 'Sign in on the sign-in page, or use a token.'),
);

/** For what is private to a person, which no ceiling covers: it refuses whoever is only viewing as them. */
export function forOneself(users: Users) {
  return procedure
    .use(demands('Is not viewing as someone else', (ctx) => !ctx.viewing, 'This is shown only to its owner.'))
    .use(allows(signedIn))
    .use(isUnscoped)
    .use(async ({ ctx, next }) => {
      const user = await actingUser(users, ctx);
      if (!user || !ctx.credential) throw new AmbitError('UNAUTHORIZED', 'Sign in to continue.');
      return next({ ctx: { user, credential: ctx.credential } });
    });
}

/** For what would let a leaked token take the account over. */
export function forOneselfInBrowser(users: Users) {
  return forOneself(users).use(
    demands(
      'Is signed in to the dashboard, not by a token',
      (ctx) => ctx.credential?.kind === 'signIn',
      'A token cannot do this. Sign in to the dashboard.',
    ),
  );
}
