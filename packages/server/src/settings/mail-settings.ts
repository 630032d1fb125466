import { z } from 'zod';
import { SetupError } from '../database/index.ts';
import { isLoopback } from '../network/index.ts';

export const mailVariables = z.object({
  AMBIT_SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must look like smtps://user:password@host:465' })
    .optional(),
  AMBIT_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, 'must look like Ambit <ambit@example.com>')
    .default('Ambit <ambit@localhost>'),
  AMBIT_SMTP_TOKEN_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://example.com/token', abort: true })
    .refine((url) => url.startsWith('https:') || isLoopback(new URL(url).hostname), 'must start with https')
    .optional(),
  AMBIT_SMTP_CLIENT_ID: z.string().optional(),
  AMBIT_SMTP_CLIENT_SECRET: z.string().optional(),
  AMBIT_SMTP_REFRESH_TOKEN: z.string().optional(),
  AMBIT_SMTP_SCOPE: z.string().optional(),
});

type Variables = z.infer<typeof mailVariables>;

/** How to get the OAuth2 token that stands in for the mail server's password. */
export interface SmtpOAuth {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  refreshToken?: string | undefined;
  scope?: string | undefined;
}

export interface MailSettings {
  smtpUrl: string | undefined;
  smtpOAuth: SmtpOAuth | undefined;
  mailFrom: string;
}

export function mailSettings(env: Variables): MailSettings {
  return { smtpUrl: env.AMBIT_SMTP_URL, smtpOAuth: smtpOAuth(env), mailFrom: env.AMBIT_MAIL_FROM };
}

function smtpOAuth(env: Variables): SmtpOAuth | undefined {
  const {
    AMBIT_SMTP_URL: url,
    AMBIT_SMTP_TOKEN_URL: tokenUrl,
    AMBIT_SMTP_CLIENT_ID: clientId,
    AMBIT_SMTP_CLIENT_SECRET: clientSecret,
    AMBIT_SMTP_REFRESH_TOKEN: refreshToken,
    AMBIT_SMTP_SCOPE: scope,
  } = env;
  if (![tokenUrl, clientId, clientSecret, refreshToken, scope].some(Boolean)) return undefined;
  if (!tokenUrl || !clientId || !clientSecret || !url || !new URL(url).username) {
    throw new SetupError(
      'SMTP with OAuth2 needs AMBIT_SMTP_TOKEN_URL, AMBIT_SMTP_CLIENT_ID, AMBIT_SMTP_CLIENT_SECRET, and the mailbox in AMBIT_SMTP_URL, as in smtp://you%40example.com@host:587.',
    );
  }
  return { tokenUrl, clientId, clientSecret, refreshToken, scope };
}
