import { randomUUID } from 'node:crypto';
import { grant, revoke } from '@ambit/permissions';
import { site } from '../../../../apps/api/src/demo/resources/site.ts';
import { sites, tickets } from '../../../db/src/demo/index.ts';
import { noticeWorker } from '../../src/notifications/notice-worker.ts';
import { jobs } from '../../src/notifications/queue/job-table.ts';
import { queueNames } from '../../src/notifications/queue/jobs.ts';
import { subscriptions, type User } from '../../src/schema/index.ts';
import type { TestApp } from '../support/app.ts';

/** Helpers that give each test a site, people and tickets of its own. No worker runs until `work` is called. */
export async function deskOf(app: TestApp) {
  const worker = noticeWorker(app);
  const admin = await app.as('admin');

  async function person(values: Partial<User> = {}) {
    const user = await app.addUser(values);
    const api = await app.as(user);
    return {
      ...user,
      api,
      subscriptions: api.notifications.subscriptions,
      channels: api.notifications.channels,
      inbox: async () => (await api.notifications.inbox.list.query()).rows,
      headlines: async () =>
        (await api.notifications.inbox.list.query()).rows.map(({ headline }) => headline),
      unread: () => api.notifications.inbox.unread.query(),
    };
  }

  async function newSite() {
    const [{ id }] = await app.db
      .insert(sites)
      .values({ name: 'Depot', code: randomUUID().slice(0, 8) })
      .returning();
    const viewing = (user: { id: number }) => ({
      on: id,
      to: { user: user.id },
      role: 'viewer' as const,
      reason: 'Test',
    });
    return {
      id,
      admit: (user: { id: number }) => grant(app.system, site, viewing(user)),
      expel: (user: { id: number }) => revoke(app.system, site, viewing(user)),
      /** Old enough to be deleted. */
      async ticket(title = 'Lift is stuck') {
        const [made] = await app.db
          .insert(tickets)
          .values({ title, siteId: id, createdAt: new Date('2001-01-01') })
          .returning();
        return made.id;
      },
    };
  }

  return {
    admin,
    worker,
    person,
    newSite,
    /** Someone who sees a ticket through its site, and subscribes to it. */
    async follower(values: Partial<User> = {}) {
      const [reader, depot] = await Promise.all([person(values), newSite()]);
      await depot.admit(reader);
      const id = await depot.ticket();
      await reader.subscriptions.subscribe.mutate({ resource: 'ticket', id, kinds: ['update', 'delete'] });
      return { reader, depot, id };
    },
    raise: (id: number) => admin.ticket.update.mutate({ id, values: { priority: 'urgent' } }),
    async work() {
      for (const name of queueNames) await worker.drain(name);
    },
    jobs: () => app.db.select().from(jobs),
    async reset() {
      await app.db.delete(subscriptions);
      await app.db.delete(jobs);
    },
  };
}
