import { z } from 'zod';
import { codeOf } from '../database/index.ts';
import type { SmtpOAuth } from '../settings/index.ts';

const granted = z.object({ access_token: z.string().min(1), expires_in: z.coerce.number().catch(3600) });
const refused = z.object({ error: z.string().regex(/^\w{1,60}$/) });

const patienceMs = 15_000;
/** A token is renewed this long before it ends. */
const marginSeconds = 60;

/** Gets a token for SMTP's XOAUTH2: by the refresh token if there is one, and otherwise as the client itself. */
export async function fetchAccessToken(oauth: SmtpOAuth): Promise<{ token: string; expiresAt: number }> {
  const { tokenUrl, clientId, clientSecret, refreshToken, scope } = oauth;
  const response = await fetch(tokenUrl, {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
      client_id: clientId,
      client_secret: clientSecret,
      ...(refreshToken && { refresh_token: refreshToken }),
      ...(scope && { scope }),
    }),
    // A redirect would take the secrets along.
    redirect: 'manual',
    signal: AbortSignal.timeout(patienceMs),
  }).catch((error: unknown) => {
    throw new Error(`AMBIT_SMTP_TOKEN_URL did not answer (${codeOf(error) ?? 'no connection'}).`);
  });
  const body: unknown = await response.json().catch(() => undefined);
  const { data } = granted.safeParse(body);
  if (!data) {
    const reason = refused.safeParse(body).data?.error ?? `status ${response.status}`;
    throw new Error(`AMBIT_SMTP_TOKEN_URL gave no access token (${reason}).`);
  }
  return { token: data.access_token, expiresAt: Date.now() + (data.expires_in - marginSeconds) * 1000 };
}
