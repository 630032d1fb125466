import { z } from 'zod';
import type { Mail } from './mail.ts';
import { writeToMailFolder } from './mail-folder.ts';
import { overSmtp, type SmtpSettings } from './smtp.ts';
import { Undelivered } from './undelivered.ts';

export interface Mailer {
  /** Resolves once the mail server, or the disk, has the message. It makes one try. */
  send(mail: Mail): Promise<void>;
}

export interface MailSettings extends Omit<SmtpSettings, 'smtpUrl'> {
  smtpUrl?: string | undefined;
  dataDir: string;
}

/** Sends over SMTP where a server is set, and otherwise writes to the data folder. */
export function createMailer({ smtpUrl, smtpOAuth, mailFrom, dataDir }: MailSettings): Mailer {
  const deliver = smtpUrl
    ? overSmtp({ smtpUrl, smtpOAuth, mailFrom })
    : (mail: Mail): Promise<void> => writeToMailFolder(dataDir, mailFrom, mail);

  return {
    async send({ id, to, subject, text }) {
      if (!z.email().safeParse(to).success)
        throw new Undelivered('A mail needs exactly one valid address.', { permanent: true });
      if (id !== undefined && !/^[\w-]+$/.test(id))
        throw new Error("A mail's id may hold only letters, digits and hyphens.");
      await deliver({ id, to, subject: oneLine(subject), text });
    },
  };
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}
