import { codeOf } from '../database/index.ts';
import type { SmsGateway } from '../settings/index.ts';
import { Undelivered } from './queue/worker.ts';

export interface Sms {
  /** The same for every try, so that a gateway can drop a repeat. */
  id: string;
  to: string;
  text: string;
}

const patienceMs = 15_000;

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
  if (!response.ok) throw new Undelivered(`The SMS gateway answered with status ${response.status}.`);
}
