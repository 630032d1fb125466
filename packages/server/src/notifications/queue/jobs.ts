import type { Delivery, Write } from '../records.ts';

export interface Jobs {
  /** Turns a write into a notice for each follower. */
  notice: Write;
  mail: Delivery;
  sms: Delivery;
}

export type QueueName = keyof Jobs;

export const queueNames: readonly QueueName[] = ['notice', 'mail', 'sms'];

export const queueSchema = 'ambit_queue';
