import { TRPCError, type TRPCMiddlewareFunction } from '@trpc/server';
import { type Access, withAccess } from '../engine/index.ts';
import { AmbitError } from '../policy/index.ts';
import { asConflict } from '../schema/index.ts';

export interface AmbitContext {
  access: Access;
}

export interface Call<Input, Context = AmbitContext> {
  /** The same as `ctx.access`. */
  access: Access;
  ctx: Context;
  input: Input;
}

/** Throws an `AmbitError` to refuse. What it returns is added to the context. */
export type Check<Input, Added, Context = AmbitContext> = (call: Call<Input, Context>) => Promise<Added>;

/** tRPC middleware that states a permission. Chained, each must pass; `either` gives "or". */
export type Permission<Input = unknown, Added = object, Context = AmbitContext> = TRPCMiddlewareFunction<
  Context,
  object,
  object,
  Added,
  Input
> & {
  readonly ambit: {
    readonly words: string;
    /** @internal */
    readonly check: Check<Input, Added, Context>;
    /** @internal */
    readonly foresight?: Foresight<Context>;
  };
};

/** What can be said of a permission before there is any input. */
interface Foresight<Context> {
  /** The action that it requires on the row that `input.id` names. */
  readonly row?: { type: string; action: string } | undefined;
  /** Throws an `AmbitError` if no input could pass. */
  readonly precheck?: (ctx: Context) => Promise<unknown>;
}

/**
 * A permission of your own. `words` says what it demands, for the description of the procedure.
 *
 * @example guard('The export is not paused', async ({ access }) => { … })
 * @example guard('Is in the office', ({ ctx }: { ctx: MyContext }) => { … })
 */
export function guard<
  Input = unknown,
  Added extends object = object,
  Context extends AmbitContext = AmbitContext,
>(
  words: string,
  check: (call: Call<Input, Context>) => Promise<Added | undefined> | Promise<void> | undefined | void,
): Permission<Input, Added, Context> {
  // A check that returns nothing adds nothing, and then Added is the empty object.
  const run: Check<Input, Added, Context> = async (call) => ((await check(call)) ?? {}) as Added;
  const middleware: TRPCMiddlewareFunction<Context, object, object, Added, Input> = (call) => {
    const { input, next } = call;
    // tRPC's type for it is Context with nothing overwritten, which the compiler cannot see through.
    const ctx = call.ctx as Context;
    return withAccess(ctx.access, async () => {
      const added = await run({ access: ctx.access, ctx, input }).catch((error: unknown) => {
        throw error instanceof AmbitError ? toTrpc(error) : error;
      });
      const result = await next({ ctx: added });
      const cause = result.ok ? undefined : asConflict(result.error.cause);
      if (cause instanceof AmbitError) throw toTrpc(cause);
      return result;
    });
  };
  return Object.assign(middleware, { ambit: { words, check: run } });
}

/** By default the permission reads no input, and so is its own precheck. */
export function foreseeable<Known extends Permission<never>>(
  permission: Known,
  foresight: Foresight<AmbitContext> = { precheck: (ctx) => checkWithoutInput(permission, ctx) },
): Known {
  return Object.assign(permission, { ambit: { ...permission.ambit, foresight } });
}

export function checkWithoutInput({ ambit }: Permission<never>, ctx: AmbitContext): Promise<unknown> {
  const { access } = ctx;
  // Only for a check that reads none.
  return withAccess(access, () => ambit.check({ access, ctx, input: undefined as never }));
}

function toTrpc(error: AmbitError): TRPCError {
  return new TRPCError({ code: error.code, message: error.message, cause: error });
}

export function isPermission(middleware: object): middleware is Permission {
  return 'ambit' in middleware;
}
