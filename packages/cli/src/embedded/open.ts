import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SetupError } from '@ambit/server/database';
import { claim, exclusively, isRunning } from './claims.js';
import { type Cluster, ensureServer, postmasterOf, stopServer, urlOf } from './cluster.ts';
import { claimsIn, keptSecret } from './data-folder.ts';

export interface EmbeddedPostgres extends AsyncDisposable {
  url: string;
  /** Starts the server again if it has died, and says whether it had. */
  revive(): Promise<boolean>;
}

/**
 * Opens the Postgres of a data folder. Any number of processes may: the first one in starts the
 * server, or adopts one that a killed process left running, and the last one out stops it.
 */
export async function openEmbedded(
  dataDir: string,
  parameters: Cluster['parameters'] = {},
): Promise<EmbeddedPostgres> {
  const claims = claimsIn(dataDir);
  const password = await keptSecret(dataDir, 'postgres-password');
  const cluster = { folder: join(dataDir, 'postgres'), password, parameters };
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => exclusively(claims, 'postgres-control', work);

  const [port, use] = await inTurn(
    async () => [await ensureServer(cluster), claim(claims, 'postgres-use')] as const,
  );
  return {
    url: urlOf(cluster, port),
    async revive() {
      if (isRunning(postmasterOf(cluster).pid)) return false;
      if ((await inTurn(() => ensureServer(cluster))) === port) return true;
      throw new SetupError(`The embedded Postgres died, and its port ${port} is now taken. Start again.`);
    },
    [Symbol.asyncDispose]: () =>
      inTurn(async () => {
        use.release();
        if (use.rivals().length === 0) await stopServer(cluster);
      }),
  };
}

/** A server for tests and benchmarks, whose data is deleted with it and need not survive a power cut. */
export async function openThrowaway({ buffers = '512MB' } = {}): Promise<{ url: string } & AsyncDisposable> {
  const dataDir = mkdtempSync(join(tmpdir(), 'ambit-throwaway-'));
  // JIT is on as it is on other people's servers, so that tests see whether Ambit turns it off.
  const parameters = { fsync: 'off', jit: 'on', max_connections: '200', shared_buffers: buffers };
  const postgres = await openEmbedded(dataDir, parameters);
  return {
    // With no sslmode, as most people's addresses are.
    url: postgres.url.replace(/\?.*/, ''),
    async [Symbol.asyncDispose]() {
      await postgres[Symbol.asyncDispose]();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
