import { AmbitError, type ResourceDescription } from '@ambit/permissions';
import type { metaRouter, permissionsRouter } from '@ambit/permissions/trpc';
import { z } from 'zod';
import type { accountProcedures } from '../account-routers/index.ts';
import { causesOf } from '../database/index.ts';
import type { notificationsRouter } from '../notifications/index.ts';
import { type Context, forAnyone, router } from '../procedures/index.ts';
import type { Services } from '../services/index.ts';
import { currentWork } from '../shares/index.ts';
import type { testerRouter } from '../tester/index.ts';
import { digestsOf } from './digests.ts';

interface Parts<Id> extends Pick<ReturnType<typeof accountProcedures<Id>>, 'account' | 'signIn'> {
  notifications: ReturnType<typeof notificationsRouter>;
  permissions: ReturnType<typeof permissionsRouter>;
  tester: ReturnType<typeof testerRouter>;
  meta: ReturnType<typeof metaRouter>;
}

export interface Site {
  name: string;
  logo: string | null;
}

const aboutRow = z.strictObject({ resource: z.string(), id: z.union([z.string(), z.number(), z.bigint()]) });

/**
 * Each gives in one call what a page of the dashboard needs. They decide nothing themselves: every part comes from
 * the procedure or the operation that gives it alone, with that one's permission.
 */
export function pageProcedures<Id>(
  { catalog, log }: Services,
  site: Site,
  { account, signIn, notifications, permissions, tester, meta }: Parts<Id>,
) {
  const parts = router({ account, signIn, notifications, permissions, tester, meta });

  /** For a part that the page can do without. */
  const optional = <Part>(part: Promise<Part>): Promise<Part | null> =>
    unlessRefused(part).catch((error: unknown) => {
      // A caller who has hung up is no fault, and needs no further parts.
      currentWork()?.signal.throwIfAborted();
      log.error({ error }, 'A part of a page could not be loaded');
      return null;
    });

  async function described({ access }: Context, name: string): Promise<ResourceDescription> {
    const description = await catalog().describeOne(access, name);
    if (!description) throw new AmbitError('NOT_FOUND', 'There is no such resource.');
    return description;
  }

  return {
    /** What surrounds every page. */
    shell: forAnyone.query(async ({ ctx }) => {
      const api = parts.createCaller(ctx);
      return {
        site,
        me: await api.account.me(),
        external: (await api.signIn.methods()).external,
        resources: await api.meta.summaries(),
        tenants: await api.meta.tenants({ limit: 1 }),
        types: await unlessRefused(api.permissions.types()),
        notifications: await api.notifications.offered(),
        unread: await optional(api.notifications.inbox.unread()),
        tester: await optional(api.tester.status()),
      };
    }),

    /** The lists that the home page shows. */
    digests: forAnyone.query(async ({ ctx }) => digestsOf(await catalog().describe(ctx.access))),

    row: forAnyone.input(aboutRow).query(async ({ ctx, input: { resource: name, id } }) => {
      const resource = await described(ctx, name);
      const operations = catalog().open(ctx.access, name);
      const row = await operations.get({ id });
      const mayWrite = resource.can.update || resource.can.delete || resource.actions.length > 0;
      const { subscriptions } = parts.createCaller(ctx).notifications;
      return {
        resource,
        row,
        blocked: (mayWrite && (await optional(operations.blocked({ id })))) || {},
        subscriptions: (await optional(subscriptions.to({ resource: name, id })))?.mine ?? null,
      };
    }),

    /** Apart from `row`, which must not wait for it. `table` describes the resource named by `open`, or else the first. */
    children: forAnyone
      .input(aboutRow.extend({ open: z.string().optional() }))
      .query(async ({ ctx, input: { resource, id, open } }) => {
        await described(ctx, resource);
        const counts = await catalog().childCounts(ctx.access, resource, id);
        const first = open ?? counts[0]?.resource;
        return { counts, table: first ? await catalog().describeOne(ctx.access, first) : null };
      }),
  };
}

function unlessRefused<Part>(part: Promise<Part>): Promise<Part | null> {
  const refusals: unknown[] = ['UNAUTHORIZED', 'FORBIDDEN', 'NOT_FOUND', 'PRECONDITION_FAILED'];
  return part.catch((error: unknown) => {
    if (causesOf(error).some((cause) => 'code' in cause && refusals.includes(cause.code))) return null;
    throw error;
  });
}
