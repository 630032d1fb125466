import type { Ambit, Resource } from '@ambit/permissions';
import { eq } from 'drizzle-orm';
import { deliveryEmailOf, sendAccountMail } from '../accounts/index.ts';
import { notices } from '../schema/index.ts';
import type { Services } from '../services/index.ts';
import { type Account, accountById } from '../services/index.ts';
import { announce } from './announce.ts';
import { channelsOf } from './channels.ts';
import { mailOf, smsOf } from './messages.ts';
import { noticeTables } from './permissions.ts';
import { prune } from './pruning.ts';
import { type Handlers, Worker } from './queue/worker.ts';
import { type Notice, readNotices } from './read-notices.ts';
import type { Delivery } from './records.ts';
import { sendSms } from './sms.ts';
import { topicsOf } from './topics.ts';

interface WorkerApp extends Services {
  ambit: Ambit;
  resources: Record<string, Resource>;
}

export function noticeWorker(app: WorkerApp): Worker {
  const { ambit, settings, mailer } = app;
  const topics = topicsOf(app, app.resources);
  const db = noticeTables(ambit);

  /** Each try reads the person, their choice and their permissions afresh. */
  function over(
    channel: 'mail' | 'sms',
    send: (notice: Notice, user: Account) => Promise<void>,
  ): Handlers['mail'] {
    return async ({ noticeId, userId }: Delivery) => {
      const stored = await db.select().from(notices).where(eq(notices.id, noticeId));
      const user = await accountById(db, app.users, userId);
      if (!user || !(await channelsOf(db, userId))[channel]) return;
      const [notice] = await readNotices(topics, await ambit.access({ userId }), stored);
      if (notice) await send(notice, user);
    };
  }

  const handlers: Handlers = {
    notice: (write) => announce(ambit, topics, write),
    mail: over('mail', async (notice, user) => {
      const to = deliveryEmailOf(user);
      if (to) await mailer.send({ id: notice.id, to, ...mailOf(notice, settings.dashboardUrl) });
    }),
    account: (mail) => sendAccountMail(app, db, mail),
    sms: over('sms', async (notice, { phone }) => {
      if (phone)
        await sendSms(settings.smsGateway, {
          id: notice.id,
          to: phone,
          text: smsOf(notice, settings.dashboardUrl),
        });
    }),
  };

  return new Worker(db, handlers, () => prune(db, settings.dataDir), app.log);
}
