import { AmbitError, type Resource } from '@ambit/permissions';
import { guard } from '@ambit/permissions/trpc';
import { readMailFolder } from '../../mail/index.ts';
import { forAnyone, forOneselfInBrowser, router } from '../../procedures/index.ts';
import type { Services } from '../../services/index.ts';
import { notifications } from '../permissions.ts';
import { topicsOf } from '../topics.ts';
import { channelsRouter } from './channels-router.ts';
import { deliveriesRouter } from './deliveries-router.ts';
import { inboxRouter } from './inbox-router.ts';
import { subscriptionsRouter } from './subscriptions-router.ts';

export function notificationsRouter(services: Services, resources: Record<string, Resource>) {
  const { settings } = services;
  const topics = topicsOf(services, resources);
  const hasMailbox = settings.demo && !settings.smtpUrl;
  const inTheDemo = guard('The demo is on, with no mail server', () => {
    if (!hasMailbox) throw new AmbitError('NOT_FOUND', 'Only the demo shows its mail.');
  });

  return router({
    /** Which of the parts below the caller has a use for. */
    offered: forAnyone.query(async ({ ctx: { access, credential } }) => ({
      inbox: credential !== undefined && !credential.scoped,
      mailbox: hasMailbox && credential?.kind === 'signIn',
      subscribeOthers: await access.can(notifications, 'subscribeOthers'),
      deliveries: await access.can(notifications, 'manageDeliveries'),
    })),

    inbox: inboxRouter(topics),
    subscriptions: subscriptionsRouter(topics),
    channels: channelsRouter(services),
    deliveries: deliveriesRouter(services.users),

    /** It holds password links. So it refuses tokens, and only a superuser reads other people's mail. */
    mailbox: forOneselfInBrowser(services.users)
      .use(inTheDemo)
      .query(async ({ ctx: { user } }) => {
        const own = [user.email, user.preferredEmail].map((address) => address?.toLowerCase());
        const mail = await readMailFolder(settings.dataDir);
        return mail.filter(({ to }) => user.superuser || own.includes(to.toLowerCase()));
      }),
  });
}
