import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@ambit/permissions';
import type PgBoss from 'pg-boss';
import { databaseFault } from '../../database/index.ts';
import type { Log } from '../../log.ts';
import { Undelivered } from '../../mail/index.ts';
import { type Jobs, type QueueName, queueNames } from './jobs.ts';
import { keepAlive, recordFailure } from './outcomes.ts';
import { queueOn } from './queue.ts';

/** A job may be run twice, when its worker dies or stalls. To throw is to be tried again, unless the failure is permanent. */
export type Handlers = { [Name in QueueName]: (job: Jobs[Name]) => Promise<void> };

const jobsAtOnce = 4;
const pollMs = 1000;
const upkeepMs = 30_000;
const heartbeatMs = 30_000;

/**
 * Takes jobs from pg-boss and reports their outcome. Its own `work()` does not await that report, so
 * losing the database at that moment would end the process with an unhandled rejection.
 */
export class Worker {
  readonly #boss: PgBoss;
  readonly #stopping = new AbortController();

  constructor(
    private readonly db: Database,
    private readonly handlers: Handlers,
    private readonly tidy: () => Promise<void>,
    private readonly log: Log,
  ) {
    this.#boss = queueOn(db);
  }

  /** Works until disposed of, and then finishes the jobs in hand. */
  start(queues: readonly QueueName[] = queueNames): AsyncDisposable {
    const loops = [
      this.#repeat(upkeepMs, () => this.upkeep()),
      ...queues.map((name) => this.#repeat(pollMs, () => this.drain(name))),
    ];
    return {
      [Symbol.asyncDispose]: async () => {
        this.#stopping.abort();
        await Promise.all(loops);
      },
    };
  }

  /** Runs the jobs of one queue that are due. */
  async drain<Name extends QueueName>(name: Name): Promise<void> {
    while (!this.#stopping.signal.aborted) {
      const jobs = await this.#boss.fetch<Jobs[Name]>(name, { batchSize: jobsAtOnce, priority: false });
      if (jobs.length === 0) return;
      await Promise.all(jobs.map((job) => this.#run(name, job)));
    }
  }

  /** Puts back the jobs of dead workers, and removes what is old. */
  async upkeep(): Promise<void> {
    await this.#boss.expire();
    await this.tidy();
  }

  async #run<Name extends QueueName>(name: Name, { id, data }: PgBoss.Job<Jobs[Name]>): Promise<void> {
    // A mail server may take longer to answer than a silent worker is given.
    const heartbeat = setInterval(() => keepAlive(this.db, name, id).catch(this.#logFault), heartbeatMs);
    try {
      await this.handlers[name](data);
    } catch (error) {
      this.log.warn({ error, queue: name, job: id }, 'A message could not be delivered');
      const failure =
        error instanceof Undelivered ? error : new Undelivered('A fault on the server. Its log has more.');
      return this.#report(() => recordFailure(this.db, name, id, failure));
    } finally {
      clearInterval(heartbeat);
    }
    return this.#report(() => this.#boss.deleteJob(name, id));
  }

  /** Waits out an outage, or a message that has been sent would be sent again. */
  async #report(outcome: () => Promise<unknown>): Promise<void> {
    do {
      try {
        await outcome();
        return;
      } catch (error) {
        if (!databaseFault(error)) return this.log.error({ error }, 'The outcome of a job was not recorded');
      }
    } while (await this.#pause(pollMs));
  }

  async #repeat(ms: number, work: () => Promise<void>): Promise<void> {
    do {
      await work().catch(this.#logFault);
    } while (await this.#pause(ms));
  }

  readonly #logFault = (error: unknown): void => {
    if (!databaseFault(error)) this.log.error({ error }, 'The notification worker met a fault');
  };

  /** False once the worker is stopping. */
  #pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.#stopping.signal }).catch(() => false);
  }
}
