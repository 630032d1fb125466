import { connect, type Database } from './connect.ts';
import { readConnectionString } from './connection-string.ts';
import { causesOf, codeOf } from './faults.ts';
import { SetupError } from './setup-error.ts';

const oldestVersion = 15;

/**
 * Fails, with one line that says what to do and holds no password, unless the database is fit to use.
 * A pooler shows itself by announcing a process id that is not the server's.
 */
export async function reach(url: string): Promise<{ pooled: boolean }> {
  let db: Database | undefined;
  try {
    const { pooled, connectSeconds } = readConnectionString(url);
    db = connect(url, { poolSize: 1, statementSeconds: connectSeconds + 5, pooled: true });
    const answer = await db.$client`
      select current_setting('server_version_num')::int / 10000 as version, pg_backend_pid() as pid`;
    const { version, pid } = answer[0] ?? {};
    if (version < oldestVersion)
      throw new Error(`it is Postgres ${version}, and Ambit needs ${oldestVersion} or newer`);
    return { pooled: pooled || pid !== answer.state.pid };
  } catch (error) {
    const { host, port, database } = db?.$client.options ?? {};
    const place = db ? `"${database}" at ${host}:${port}` : 'address';
    const reason = causesOf(error)[0]?.message || codeOf(error);
    throw new SetupError(
      `Cannot use the database ${place} (${reason}). ${adviceOn(`${codeOf(error)} ${reason}`)}`,
    );
  } finally {
    await db?.$client.end({ timeout: 0 });
  }
}

function adviceOn(fault: string): string {
  if (/^(UNABLE_TO_\w+|\w*SELF_SIGNED\w+) /.test(fault))
    return "Add sslrootcert=FILE to DATABASE_URL, with the certificate of the server's authority.";
  if (/no pg_hba.conf entry .* SSL encryption/.test(fault))
    return 'Check the user and the database in DATABASE_URL. If the server takes them only without TLS, add sslmode=disable.';
  return 'Check that it is running and that DATABASE_URL is right, or unset DATABASE_URL to use the embedded one.';
}
