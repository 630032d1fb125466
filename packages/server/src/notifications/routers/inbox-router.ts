import type { Access } from '@ambit/permissions';
import { and, eq, inArray, isNull, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { actorIdOf } from '../../accounts/index.ts';
import { forOneself, router } from '../../procedures/index.ts';
import { notices } from '../../schema/index.ts';
import { reviewHidden, setAside } from '../hidden-notices.ts';
import { noticeTables } from '../permissions.ts';
import { readable, readNotices, type StoredNotice } from '../read-notices.ts';
import type { Topics } from '../topics.ts';
import { type Page, paging, visiblePage } from './paging.ts';

const pageSize = 30;
const mostCounted = 100;

function inInboxOf(access: Access): SQL | undefined {
  return and(eq(notices.userId, actorIdOf(access)), sql`${notices.inInbox}`);
}

async function inboxPage<Shown extends Pick<StoredNotice, 'id' | 'at'>>(
  topics: Topics,
  access: Access,
  {
    unread,
    cursor,
    limit,
  }: { unread?: boolean | undefined; cursor?: string | null | undefined; limit: number },
  read: (topics: Topics, access: Access, stored: StoredNotice[]) => Promise<Shown[]>,
): Promise<Page<Shown>> {
  if (!cursor) await reviewHidden(topics, access);
  return visiblePage(notices, limit, cursor, {
    fetch: ({ after, order, size }) =>
      noticeTables(access)
        .select()
        .from(notices)
        .where(
          and(inInboxOf(access), isNull(notices.hiddenAt), unread ? not(notices.read) : undefined, after),
        )
        .orderBy(...order)
        .limit(size),
    async show(batch: StoredNotice[]) {
      const shown = await read(topics, access, batch);
      await setAside(
        access,
        batch.filter(({ id }) => !shown.some((notice) => notice.id === id)),
      );
      return shown;
    },
  });
}

/** A notice is judged again whenever it is read, so it leaves the inbox, and the count, with the access. */
export function inboxRouter(topics: Topics) {
  return router({
    list: forOneself(topics.users)
      .input(z.strictObject({ unread: z.boolean().optional(), ...paging }).prefault({}))
      .query(({ ctx: { access }, input }) =>
        inboxPage(topics, access, { ...input, limit: pageSize }, readNotices),
      ),

    /** It stops counting at 100. */
    unread: forOneself(topics.users).query(async ({ ctx: { access } }) => {
      const { rows } = await inboxPage(topics, access, { unread: true, limit: mostCounted }, readable);
      return rows.length;
    }),

    /** With no ids, every notice but those that are set aside as hidden, as another tenant's are. */
    mark: forOneself(topics.users)
      .input(z.strictObject({ ids: z.array(z.uuid()).max(200).optional(), read: z.boolean().default(true) }))
      .mutation(async ({ ctx: { access }, input: { ids, read } }) => {
        await noticeTables(access)
          .update(notices)
          .set({ read })
          .where(
            and(
              inInboxOf(access),
              eq(notices.read, !read),
              ids ? inArray(notices.id, ids) : isNull(notices.hiddenAt),
            ),
          );
      }),
  });
}
