import type { Sql, TransactionSql } from 'postgres';
import { currentWork, runAs, type Work } from './current-work.ts';
import { deferred, type Statement } from './statements.ts';
import { Turns } from './turns.ts';

/** `unsafe`, whose overloads cannot be passed on as they are typed. */
type Sender = (...args: unknown[]) => Statement;
type Body = (tx: TransactionSql) => unknown;
/** `begin` and `savepoint`, whose last argument is the body. */
type Opener = (...args: unknown[]) => Promise<unknown>;

const shared = new WeakSet<Sql>();

/**
 * Makes a pool serve the current work: each statement or transaction takes one of its holder's connections,
 * and stops when its caller hangs up. Drizzle sends everything through `unsafe`, `begin` and `savepoint`,
 * so changing those covers every query, whoever wrote it. Outside a request the pool is as it was.
 */
export function sharePool(pool: Sql): void {
  if (shared.has(pool)) return;
  shared.add(pool);
  const waitSeconds = Number(pool.options.queue_timeout);

  const unsafe = pool.unsafe as Sender;
  const unsafeInTurn: Sender = (...args) => {
    const work = currentWork();
    if (!work) return unsafe(...args);
    return deferred(unsafe(...args), (send) => withConnection(work, waitSeconds, () => send(work.signal)));
  };

  const begin = pool.begin as Opener;
  const beginInTurn: Opener = (...args) => {
    const work = currentWork();
    if (!work) return begin(...args);
    // A body that also queries the pool gets one spare connection. If it waited for its holder's, a few
    // such transactions would wait for each other.
    const inner = { holder: work.holder, signal: work.signal, connections: new Turns(1) };
    return withConnection(work, waitSeconds, () =>
      runAs(inner, () => stoppable(begin, work.signal)(...args)),
    );
  };
  Object.assign(pool, { unsafe: unsafeInTurn, begin: beginInTurn });
}

async function withConnection<Result>(
  work: Work,
  seconds: number,
  use: () => Promise<Result>,
): Promise<Result> {
  const { connections, holder, signal } = work;
  const release = await connections.take(holder, signal, seconds ? { seconds, refusal: tooBusy } : undefined);
  try {
    return await use();
  } finally {
    release();
  }
}

/** With the code that the driver gives to a wait for the whole pool. */
function tooBusy(): Error {
  return Object.assign(new Error('Waited too long for a connection.'), { code: 'QUEUE_TIMEOUT' });
}

/** The body of a transaction or savepoint fails, and so rolls back, if its caller has gone by its end. */
function stoppable(open: Opener, signal: AbortSignal): Opener {
  return async (...args) => {
    signal.throwIfAborted();
    const body = args.at(-1) as Body;
    return open(...args.slice(0, -1), async (tx: TransactionSql) => {
      const unsafe = tx.unsafe as Sender;
      const unsafeUntilAborted: Sender = (...query) => deferred(unsafe(...query), (send) => send(signal));
      Object.assign(tx, { unsafe: unsafeUntilAborted, savepoint: stoppable(tx.savepoint as Opener, signal) });
      const result = await body(tx);
      signal.throwIfAborted();
      return result;
    });
  };
}
