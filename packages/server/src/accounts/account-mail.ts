import { randomUUID } from 'node:crypto';
import type { Database } from '@ambit/permissions';
import { z } from 'zod';
import { type Mail, Undelivered } from '../mail/index.ts';
import type { Account, AccountMail, Services } from '../services/index.ts';
import { deliveryEmailOf } from './emails.ts';
import {
  hashOfLink,
  isLinkUsable,
  issueLink,
  linkKinds,
  type NewLink,
  type Purpose,
} from './mailed-links.ts';
import { openCookie, sealCookie } from './sealed-cookie.ts';

// No mail quotes a name or other text of a user's, so none can be made to carry a message to a stranger.
const wording: Record<Purpose, { subject: string; opening: string }> = {
  invitation: {
    subject: 'You are invited to Ambit',
    opening: 'An account has been made for you. Choose a password to start using it:',
  },
  reset: {
    subject: 'Reset your Ambit password',
    opening: 'Someone asked to reset the password of your account. Choose a new one here:',
  },
  registration: {
    subject: 'Confirm your address for Ambit',
    opening: 'Someone asked for an account with this address. Finish making it here:',
  },
  preferredEmail: {
    subject: 'Confirm where your Ambit mail goes',
    opening: 'Someone asked for the mail of their account to come to this address. Confirm that here:',
  },
};

const notes = {
  alreadyRegistered: {
    subject: 'You already have an Ambit account',
    opening: 'Someone asked for a new account with your address. Sign in to the one that you have:',
  },
  singleSignOnOnly: {
    subject: 'Your Ambit account uses single sign-on',
    opening: 'Someone asked to reset your password, but your account has none. Use single sign-on here:',
  },
};

const closing = 'If you did not expect this mail, you can ignore it.';

/** As long as the longest link lasts. */
const keptSeconds = 7 * 24 * 60 * 60;

const sealedMail = z.object({ id: z.string(), to: z.string(), subject: z.string(), text: z.string() });

/** Makes a link, and queues the mail that holds it. */
export function mailLink(services: Services, db: Database, link: NewLink): Promise<void> {
  const { subject, opening } = wording[link.purpose];
  const limits = `The link works once, for ${linkKinds[link.purpose].lasts}.`;
  return db.transaction(async (tx) => {
    const url = await issueLink(tx, services.settings.dashboardUrl, link);
    const mail = { to: link.email, subject, text: `${opening}\n\n${url}\n\n${limits} ${closing}\n` };
    await queue(services, tx, mail, { userId: link.userId, link: hashOfLink(url) });
  });
}

/** Tells an account's owner why the link that was asked for is not coming. */
export function mailNote(
  services: Services,
  db: Database,
  user: Account,
  note: keyof typeof notes,
): Promise<void> {
  const { subject, opening } = notes[note];
  const text = `${opening}\n\n${services.settings.dashboardUrl}/sign-in\n\n${closing}\n`;
  return queue(services, db, { to: deliveryEmailOf(user), subject, text }, { userId: user.id });
}

async function queue(
  services: Services,
  db: Database,
  mail: Mail,
  about: Omit<AccountMail, 'sealed'>,
): Promise<void> {
  const sealed = await sealCookie({ ...mail, id: randomUUID() }, services.settings.secret, keptSeconds);
  await services.queueAccountMail(db, { ...about, sealed });
}

/** Makes one try. A mail whose link has been used, replaced or outlived since it was queued is dropped. */
export async function sendAccountMail(
  { mailer, settings }: Services,
  db: Database,
  { link, sealed }: AccountMail,
): Promise<void> {
  if (link && !(await isLinkUsable(db, link))) return;
  const mail = sealedMail.safeParse(await openCookie(sealed, settings.secret)).data;
  if (!mail)
    throw new Undelivered('The mail is over a week old, or was queued under another AMBIT_SECRET.', {
      permanent: true,
    });
  await mailer.send(mail);
}
