import { codeOf } from '../database/index.ts';
import { Undelivered } from '../mail/index.ts';
import type { SmsGateway } from '../settings/index.ts';

export interface Sms {
  /** The same for every try, so that a gateway can drop a repeat. */
  id: string;
  to: string;
  text: string;
}

const patienceMs = 60_000;

/** Of the 4xx statuses, those that are no verdict on the message: a wrong token, a timeout, a try in progress, a limit. */
const temporaryRefusals = [401, 408, 409, 425, 429];

/** Makes one try. No error quotes the gateway's address or its answer, since either may hold a secret. */
export async function sendSms(gateway: SmsGateway | undefined, { id, to, text }: Sms): Promise<void> {
  if (!gateway) throw new Undelivered('The worker has no AMBIT_SMS_URL.');
  const response = await fetch(gateway.url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'idempotency-key': id,
      ...(gateway.token && { authorization: `Bearer ${gateway.token}` }),
    },
    body: JSON.stringify({ to, text }),
    // Only the operator says where messages go.
    redirect: 'manual',
    signal: AbortSignal.timeout(patienceMs),
  }).catch((error: unknown) => {
    const cause = error instanceof DOMException ? 'timed out' : (codeOf(error) ?? 'no connection');
    throw new Undelivered(`The SMS gateway did not answer (${cause}).`);
  });
  await response.body?.cancel();
  const { ok, status, headers } = response;
  if (ok) return;
  throw new Undelivered(`The SMS gateway answered with status ${status}.`, {
    permanent: status >= 400 && status < 500 && !temporaryRefusals.includes(status),
    retryAfterSeconds: secondsIn(headers.get('retry-after') ?? ''),
  });
}

/** The header holds a number of seconds, or a date. */
function secondsIn(retryAfter: string): number | undefined {
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : undefined;
}
