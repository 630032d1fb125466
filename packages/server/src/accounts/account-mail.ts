import { AmbitError, type Database } from '@ambit/permissions';
import type { Mail } from '../mail/index.ts';
import type { Services } from '../services/index.ts';
import { issueLink, linkKinds, type NewLink, type Purpose } from './mailed-links.ts';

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

export async function mailLink(services: Services, db: Database, link: NewLink): Promise<void> {
  const { subject, opening } = wording[link.purpose];
  const url = await issueLink(db, services.settings.dashboardUrl, link);
  const limits = `The link works once, for ${linkKinds[link.purpose].lasts}.`;
  await post(services, { to: link.email, subject, text: `${opening}\n\n${url}\n\n${limits} ${closing}\n` });
}

/** Tells an account's owner why the link that was asked for is not coming. */
export function mailNote(services: Services, to: string, note: keyof typeof notes): Promise<void> {
  const { subject, opening } = notes[note];
  return post(services, {
    to,
    subject,
    text: `${opening}\n\n${services.settings.dashboardUrl}/sign-in\n\n${closing}\n`,
  });
}

async function post({ mailer, log }: Services, mail: Mail): Promise<void> {
  try {
    await mailer.send(mail);
  } catch (error) {
    log.error({ error }, 'A mail could not be sent');
    throw new AmbitError('PRECONDITION_FAILED', "The mail could not be sent. The server's log says why.");
  }
}
