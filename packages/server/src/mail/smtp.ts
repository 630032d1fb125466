import { createTransport, type NodemailerError, type SMTPTransportOptions } from 'nodemailer';
import { isLoopback } from '../network/index.ts';
import type { SmtpOAuth } from '../settings/index.ts';
import { fetchAccessToken } from './access-token.ts';
import type { Mail } from './mail.ts';
import { Undelivered } from './undelivered.ts';

export interface SmtpSettings {
  smtpUrl: string;
  smtpOAuth?: SmtpOAuth | undefined;
  mailFrom: string;
}

const timeouts = {
  connectionTimeout: 30_000,
  greetingTimeout: 30_000,
  // What RFC 5321 asks for. A server that scans a message before it answers delivers it even if the sender has gone.
  socketTimeout: 600_000,
};

export function overSmtp(settings: SmtpSettings): (mail: Mail) => Promise<void> {
  const { mailFrom: from } = settings;
  const domain = /@([\w.-]+)\W*$/.exec(from)?.[1] ?? 'localhost';
  const transport = createTransport(smtpOptions(settings), {
    from,
    headers: { 'Auto-Submitted': 'auto-generated' },
  });
  return async ({ id, ...mail }) => {
    await transport.sendMail({ ...mail, messageId: id && `<${id}@${domain}>` }).catch((error) => {
      throw undelivered(error);
    });
  };
}

/** Parameters in the URL win over these. */
export function smtpOptions({ smtpUrl, smtpOAuth }: Omit<SmtpSettings, 'mailFrom'>): SMTPTransportOptions {
  const { hostname, searchParams } = new URL(smtpUrl);
  // `service` names a well-known provider, whose host replaces the URL's.
  const staysOnThisMachine = isLoopback(hostname.toLowerCase()) && !searchParams.has('service');
  const turnedOff = searchParams.get('requireTLS') === 'false' || searchParams.get('ignoreTLS') === 'true';
  return {
    url: smtpUrl,
    ...timeouts,
    // Otherwise whoever is on the way can hide the server's offer of TLS, and read the password and the links.
    requireTLS: !staysOnThisMachine && !turnedOff,
    ...(smtpOAuth && {
      auth: {
        type: 'OAuth2',
        // nodemailer keeps the token, and asks again when it has expired or been refused.
        provisionCallback: (_user, _renew, done) =>
          void fetchAccessToken(smtpOAuth).then(({ token, expiresAt }) => done(null, token, expiresAt), done),
      },
    }),
  };
}

const aboutTheMessage = /^(MAIL FROM|RCPT TO|DATA)/;
const beforeTheRecipient = /^(EHLO|HELO|STARTTLS|AUTH|MAIL FROM)/;
const signInFirst = 530;

/**
 * A 5xx reply to the message is permanent. One to the greeting, to TLS or to the password is not: the operator
 * will mend that, and the mail should then go out by itself.
 */
function undelivered({ message, response, responseCode = 0, command = '' }: NodemailerError): Undelivered {
  const permanent = responseCode >= 500 && responseCode !== signInFirst && aboutTheMessage.test(command);
  if (response && command === 'STARTTLS')
    return new Undelivered(
      'The mail server did not start TLS. To send in clear, add ?requireTLS=false to AMBIT_SMTP_URL.',
    );
  if (!response || beforeTheRecipient.test(command))
    return new Undelivered(message.replace(/\p{Cc}+/gu, ' ').slice(0, 300), { permanent });
  // Failures are logged and shown, so of a reply that could quote the recipient or a link, only the codes are kept.
  const codes = /^\d{3}(?:[ -]\d\.\d{1,3}\.\d{1,3})?/.exec(response)?.[0] ?? 'no status';
  return new Undelivered(`The mail server refused the mail (${codes}).`, { permanent });
}
