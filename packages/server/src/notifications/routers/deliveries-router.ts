import type { Access } from '@ambit/permissions';
import { requires } from '@ambit/permissions/trpc';
import { and, count, desc, eq, inArray, lt, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { fromNow, keyTypeOf, now } from '../../accounts/index.ts';
import { procedure, router } from '../../procedures/index.ts';
import type { Users } from '../../services/index.ts';
import { noticeTables, notifications } from '../permissions.ts';
import { hasFailed, isWaiting, jobs } from '../queue/job-table.ts';
import { queueNames } from '../queue/jobs.ts';

const mostShown = 200;
const recipientIn = ({ key }: Users): SQL => sql`(${jobs.data} ->> 'userId')::${sql.raw(keyTypeOf(key))}`;
const forAdministrators = procedure.use(requires(notifications, 'manageDeliveries'));
const ids = z.array(z.uuid()).max(mostShown);

/** Jobs that have failed at least once, but for those to a person whom the caller may not see. */
async function failing(users: Users, access: Access, only?: string[]): Promise<SQL | undefined> {
  const visible = sql`(select ${users.key} from ${users.table} where ${await access.scope(users.types.user, 'view')})`;
  return and(
    hasFailed,
    or(eq(jobs.name, 'notice'), sql`${recipientIn(users)} in ${visible}`),
    only && inArray(jobs.id, only),
  );
}

/** It says who was not reached and why. What the notice says is for its reader alone. */
export function deliveriesRouter(users: Users) {
  return router({
    /** `countUpTo` stops `total` there, so that a poll costs the same however many have failed. */
    failures: forAdministrators
      .input(z.strictObject({ countUpTo: z.int().min(1).optional() }).prefault({}))
      .query(async ({ ctx: { access }, input }) => {
        const db = noticeTables(access);
        const where = await failing(users, access);
        const { table, key, account } = users;
        const person = sql<string | null>`${account.name}`;
        const { id, name, state, retryCount, createdOn, startAfter, output } = jobs;
        const found = await db
          .select({ id, name, state, retryCount, createdOn, startAfter, output, person })
          .from(jobs)
          .leftJoin(table, eq(key, recipientIn(users)))
          .where(where)
          .orderBy(desc(createdOn), id)
          .limit(mostShown);
        const counted = db
          .select({ id })
          .from(jobs)
          .where(where)
          .limit(input.countUpTo ?? Number.MAX_SAFE_INTEGER);
        const [all] = await db.select({ count: count() }).from(counted.as('counted'));
        const overdue = and(inArray(name, [...queueNames]), isWaiting, lt(startAfter, fromNow('-5 minutes')));
        const [waiting] = await db.select({ id }).from(jobs).where(overdue).limit(1);
        return {
          rows: found.map((job) => ({
            id: job.id,
            channel: job.name === 'account' ? ('mail' as const) : job.name,
            /** An invitation, a reset or the like, and no notice. */
            accountMail: job.name === 'account',
            person: job.person,
            queuedAt: job.createdOn,
            tries: job.retryCount + 1,
            /** Null once it has been given up. */
            nextTryAt: job.state === 'retry' ? job.startAfter : null,
            reason: job.output?.reason ?? 'The worker stopped before it had finished.',
          })),
          total: all?.count ?? 0,
          /** Work has waited for five minutes: no worker runs, or it cannot keep up. */
          stalled: waiting !== undefined,
        };
      }),

    /** Brings the next try forward, or gives one more to a delivery that was given up. With no ids, all of them. */
    retry: forAdministrators
      .input(z.strictObject({ ids: ids.optional() }))
      .mutation(async ({ ctx: { access }, input }) => {
        await noticeTables(access)
          .update(jobs)
          .set({
            state: 'retry',
            startAfter: now,
            completedOn: null,
            retryLimit: sql`greatest(${jobs.retryLimit}, ${jobs.retryCount} + 1)`,
          })
          .where(await failing(users, access, input.ids));
      }),

    discard: forAdministrators.input(z.strictObject({ ids })).mutation(async ({ ctx: { access }, input }) => {
      await noticeTables(access)
        .delete(jobs)
        .where(await failing(users, access, input.ids));
    }),
  });
}
