import { formatError } from '@ambit/permissions/trpc';
import { initTRPC, TRPCError } from '@trpc/server';
import { nameFault, transformer } from '../http/index.ts';
import type { Context } from './context.ts';

const t = initTRPC.context<Context>().create({
  transformer,
  errorFormatter: (failure) => nameFault(formatError(failure), failure.error),
});

export const router = t.router;

/**
 * The start of every procedure. It states no permission, so the server will not start until one is added.
 *
 * @example procedure.input(byId).use(requires(ticket, 'update')).mutation(({ ctx }) => close(ctx.row))
 */
export const procedure = t.procedure.use(({ ctx, type, next }) => {
  if (type === 'mutation' && ctx.writeRefusal)
    throw new TRPCError({ code: 'FORBIDDEN', message: ctx.writeRefusal });
  return next();
});
