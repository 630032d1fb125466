import type { AccountMail } from '../../services/index.ts';
import type { Delivery, Write } from '../records.ts';

export interface Jobs {
  /** Turns a write into a notice for each follower. */
  notice: Write;
  mail: Delivery;
  sms: Delivery;
  /** Apart from `mail`, so that a reset link never waits behind a backlog of notices. */
  account: AccountMail;
}

export type QueueName = keyof Jobs;

export const queueNames: readonly QueueName[] = ['notice', 'mail', 'sms', 'account'];

export const queueSchema = 'ambit_queue';
