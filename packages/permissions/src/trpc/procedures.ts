import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server';
import { AmbitError, PolicyError } from '../policy/index.ts';
import { type AmbitContext, checkWithoutInput, isPermission } from './permission.ts';

export interface ProcedureDescription {
  path: string;
  kind: 'query' | 'mutation' | 'subscription';
  /** In words, in the order in which they are checked. */
  permissions: string[];
  /** The parsers given to `.input()`. */
  inputs: readonly unknown[];
  /** What `requires` demands of the row that `input.id` names. */
  row: { type: string; action: string } | undefined;
  /**
   * Why no input would get this context past the permissions, if that can be told. Use it to offer, and never
   * to allow. Only permissions run, so a guard finds nothing that other middleware would add to the context.
   */
  refusal(ctx: AmbitContext): Promise<string | undefined>;
}

/** Every procedure of a router, however deeply nested. */
export function describeProcedures(router: AnyTRPCRouter): ProcedureDescription[] {
  const lazy = Object.keys(router._def.lazy ?? {});
  if (lazy.length > 0)
    throw new PolicyError(`The permissions of lazy routers cannot be checked: ${lazy.join(', ')}.`);
  return Object.entries<AnyTRPCProcedure>(router._def.procedures).map(([path, { _def }]) => {
    // tRPC keeps a procedure's middleware here, though its public type does not say so.
    const middlewares: object[] = Reflect.get(_def, 'middlewares');
    const permissions = middlewares.filter(isPermission);
    return {
      path,
      kind: _def.type,
      permissions: permissions.map(({ ambit }) => ambit.words),
      inputs: _def.inputs,
      row: permissions.map(({ ambit }) => ambit.foresight?.row).find(Boolean),
      refusal: (ctx) => foreseenRefusal(middlewares, ctx),
    };
  });
}

/** A custom guard is run only if it stands before `.input()`, where a call would give it no input either. */
async function foreseenRefusal(
  middlewares: readonly object[],
  ctx: AmbitContext,
): Promise<string | undefined> {
  let hasInput = false;
  try {
    for (const middleware of middlewares) {
      hasInput ||= Reflect.get(middleware, '_type') === 'input';
      if (!isPermission(middleware)) continue;
      const precheck = middleware.ambit.foresight?.precheck;
      if (precheck) await precheck(ctx);
      else if (!hasInput) await checkWithoutInput(middleware, ctx);
    }
    return undefined;
  } catch (error) {
    if (error instanceof AmbitError) return error.message;
    throw error;
  }
}

/** Throws if any procedure states no permission. Call it before the server listens. */
export function assertProtected(router: AnyTRPCRouter): void {
  const open = describeProcedures(router).filter(({ permissions }) => permissions.length === 0);
  if (open.length === 0) return;
  throw new PolicyError(
    `No permission is stated for ${open.map(({ path }) => path).join(', ')}. Add .use(requires(…)) or .use(allows(…)); for a public procedure, allows(everyone).`,
  );
}
