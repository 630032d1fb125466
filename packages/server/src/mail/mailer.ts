import { createTransport } from 'nodemailer';
import { z } from 'zod';
import type { Mail } from './mail.ts';
import { writeToMailFolder } from './mail-folder.ts';

export interface Mailer {
  /** Resolves once the mail server, or the disk, has the message. It makes one try. */
  send(mail: Mail): Promise<void>;
}

export interface MailSettings {
  smtpUrl?: string | undefined;
  mailFrom: string;
  dataDir: string;
}

const patienceMs = 15_000;

/** Sends over SMTP where a server is set, and otherwise writes to the data folder. */
export function createMailer({ smtpUrl, mailFrom, dataDir }: MailSettings): Mailer {
  const deliver = smtpUrl
    ? overSmtp(smtpUrl, mailFrom)
    : (mail: Mail): Promise<void> => writeToMailFolder(dataDir, mailFrom, mail);

  return {
    async send({ to, subject, text }) {
      if (!z.email().safeParse(to).success) throw new Error('A mail needs exactly one valid address.');
      await deliver({ to, subject: oneLine(subject), text });
    },
  };
}

function overSmtp(smtpUrl: string, from: string): Mailer['send'] {
  // Given a URL, nodemailer takes its options from that URL alone.
  const url = new URL(smtpUrl);
  for (const timeout of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!url.searchParams.has(timeout)) url.searchParams.set(timeout, String(patienceMs));
  }
  const transport = createTransport(url.href, { from, headers: { 'Auto-Submitted': 'auto-generated' } });
  return async (mail) => {
    await transport.sendMail(mail).catch((error: SmtpError) => {
      throw withoutReply(error);
    });
  };
}

interface SmtpError extends Error {
  command?: string;
  response?: string;
}

const beforeTheRecipient = /^(EHLO|HELO|STARTTLS|AUTH|MAIL FROM)/;

/** Failures are logged and shown, so of a reply that could quote the recipient or a link, only the codes are kept. */
function withoutReply(error: SmtpError): Error {
  if (!error.response || beforeTheRecipient.test(error.command ?? '')) return error;
  const codes = /^\d{3}(?:[ -]\d\.\d{1,3}\.\d{1,3})?/.exec(error.response)?.[0] ?? 'no status';
  return new Error(`The mail server refused the mail (${codes}).`);
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}
