import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { codeOf, reach, SetupError } from '@ambit/server/database';
import { type Environment, readVariables, type Variables } from '@ambit/server/internal';
import { claim, claimants, claimsIn, exclusively, keptSecret, openEmbedded } from '../embedded/index.ts';
import type { Project } from '../project/index.ts';

/** A data folder with its database running. */
export interface Installation extends AsyncDisposable {
  databaseUrl: string;
  /** What the API and the CLI need in their environment, beyond the operator's own settings. */
  env: Environment;
  /** Starts an embedded database again if it has died, and says whether it had. */
  revive(): Promise<boolean>;
}

/** The operator's settings: the environment, and then .env for what that leaves unset. */
export function loadVariables({ root }: Project): Variables {
  const file = join(root, '.env');
  if (existsSync(file)) process.loadEnvFile(file);
  return { ...readVariables(), AMBIT_DATA_DIR: resolve(root, process.env.AMBIT_DATA_DIR || '.ambit') };
}

export async function openInstallation(variables: Variables): Promise<Installation> {
  const { AMBIT_DATA_DIR } = variables;
  const refuse = (error: unknown): never => refuseFolder(AMBIT_DATA_DIR, error);
  const AMBIT_SECRET = variables.AMBIT_SECRET ?? (await keptSecret(AMBIT_DATA_DIR, 'secret').catch(refuse));
  const env = { AMBIT_DATA_DIR, AMBIT_SECRET };
  // The second is set where a parent process keeps the embedded database running.
  const databaseUrl = variables.DATABASE_URL ?? variables.AMBIT_EMBEDDED_URL;
  if (databaseUrl) {
    await reach(databaseUrl);
    return {
      databaseUrl,
      env,
      revive: async () => false,
      [Symbol.asyncDispose]: async () => {},
    };
  }
  const postgres = await openEmbedded(AMBIT_DATA_DIR).catch(refuse);
  return { ...postgres, databaseUrl: postgres.url, env: { ...env, AMBIT_EMBEDDED_URL: postgres.url } };
}

/** Holds the data folder against a second server, or a restore, until it is disposed of. */
export async function occupy(dataDir: string): Promise<Disposable> {
  const claims = claimsIn(dataDir);
  // In turn, or two that start together would each see the other, and both give up.
  return exclusively(claims, 'server-start', () => {
    const [pid] = claimants(claims, 'server');
    if (pid) {
      throw new SetupError(
        `Ambit is already running on the data folder ${dataDir} (process ${pid}). Stop that one, or set AMBIT_DATA_DIR and PORT for a second copy.`,
      );
    }
    return { [Symbol.dispose]: claim(claims, 'server').release };
  }).catch((error) => refuseFolder(dataDir, error));
}

function refuseFolder(dataDir: string, error: unknown): never {
  const code = codeOf(error) ?? '';
  if (!/^E(ACCES|PERM|ROFS|NOTDIR|EXIST|NOSPC|NOENT)$/.test(code)) throw error;
  throw new SetupError(
    `Cannot use the data folder ${dataDir} (${code}). Run as its owner, or set AMBIT_DATA_DIR to a folder that you may write to.`,
  );
}
