/** What this needs of a postgres.js query, which is sent when it is first awaited. */
export interface Statement extends Promise<unknown> {
  cancel(): unknown;
}

type Send = (signal: AbortSignal) => Promise<unknown>;

/** Most statements end sooner by themselves, and a cancel request costs Postgres a process. */
const cancelEveryMs = 150;

/** The same statement, but awaiting it calls `schedule`, which sends it when its time has come. */
export function deferred<Query extends Statement>(
  query: Query,
  schedule: (send: Send) => Promise<unknown>,
): Query {
  const then = query.then.bind(query);
  let outcome: Promise<unknown> | undefined;
  // biome-ignore lint/suspicious/noThenProperty: it is a promise already
  query.then = (fulfilled, rejected) => {
    outcome ??= schedule((signal) => sendUntil(signal, query, () => then()));
    return outcome.then(fulfilled, rejected);
  };
  return query;
}

/**
 * A cancel request is repeated, since one that comes before the statement has begun is lost: that happens
 * while a pooler keeps it waiting. None can hit another's statement, because the driver sends nothing more
 * on the connection until the server has dealt with the request, and closes it if the server does not.
 */
async function sendUntil(
  signal: AbortSignal,
  query: Statement,
  send: () => Promise<unknown>,
): Promise<unknown> {
  signal.throwIfAborted();
  let timer: NodeJS.Timeout | undefined;
  let ended = false;
  const cancelSoon = (): void => {
    if (ended) return;
    timer = setTimeout(() => Promise.resolve(query.cancel()).then(cancelSoon, cancelSoon), cancelEveryMs);
  };
  signal.addEventListener('abort', cancelSoon);
  try {
    return await send();
  } finally {
    ended = true;
    clearTimeout(timer);
    signal.removeEventListener('abort', cancelSoon);
  }
}
