import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@ambit/db/embedded';
import { run } from '../../scripts/test/support/launch.ts';

/** PgBouncer in transaction mode, before every database of the test server. */
export async function startPgBouncer({ lenient = false, tls = false } = {}) {
  const server = new URL(process.env.TEST_DATABASE_URL as string);
  const port = await freePort();
  // It refuses to run as root, so its files must be where "nobody" can read them.
  const folder = mkdtempSync('/tmp/ambit-pgbouncer-');
  const isRoot = process.getuid?.() === 0;
  const write = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const [certificate, key] = [join(folder, 'certificate.pem'), join(folder, 'key.pem')];
  if (tls) {
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=pooler -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-out', certificate, '-keyout', key], {
      stdio: 'ignore',
    });
  }
  const config = write(
    'pgbouncer.ini',
    `[databases]
* = host=${server.hostname} port=${server.port || 5432}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = ${write('users.txt', `"${server.username}" "${decodeURIComponent(server.password)}"\n`)}
pool_mode = transaction
default_pool_size = 12
max_client_conn = 500
server_round_robin = 1
; The library's tests ask for it. Ambit's own processes must not, so they get a pooler without this.
${lenient ? 'ignore_startup_parameters = jit' : ''}
${tls ? `client_tls_sslmode = require\nclient_tls_cert_file = ${certificate}\nclient_tls_key_file = ${key}` : ''}
log_connections = 0
log_disconnections = 0
`,
  );
  if (isRoot) for (const name of ['.', ...readdirSync(folder)]) chownSync(join(folder, name), 65_534, 65_534);
  const pgbouncer = run(
    'pgbouncer',
    [config],
    { PATH: `${process.env.PATH}:/usr/sbin` },
    isRoot ? { uid: 65_534, gid: 65_534, cwd: folder } : {},
  );
  await pgbouncer.untilPrinted('process up').catch((cause) => {
    throw new Error('These tests need PgBouncer: apt-get install pgbouncer', { cause });
  });
  return {
    port,
    certificate,
    before: (databaseUrl: string) =>
      Object.assign(new URL(databaseUrl), {
        host: `127.0.0.1:${port}`,
        ...(tls && { search: 'sslmode=require' }),
      }).href,
    async stop() {
      await pgbouncer.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
