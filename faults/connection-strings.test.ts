import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import config from '../apps/api/ambit.config.ts';
import { openEmbedded } from '../packages/cli/src/embedded/index.ts';
import { handOver } from '../packages/cli/src/embedded/programs.ts';
import { connect, reach } from '../packages/server/src/database/index.ts';
import { createHandler } from '../packages/server/src/index.ts';

// A real Postgres on loopback, whose certificate an authority of this test's own signed for 127.0.0.1.
const folder = mkdtempSync(join(tmpdir(), 'ambit-tls-'));
const files = join(folder, 'prisma');
mkdirSync(files);
const openssl = (line: string) => execFileSync('openssl', line.split(' '), { cwd: files, stdio: 'pipe' });
const certify = (name: string, more = '') =>
  openssl(
    `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem${more}`,
  );
for (const authority of ['ca', 'stranger']) certify(authority);
certify('server', ' -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1');
certify('certified', ' -CA ca.pem -CAkey ca.key');
openssl('pkcs12 -export -in certified.pem -inkey certified.key -out identity.p12 -passout pass:sesame');

// Named as Cloud SQL names it.
const sockets = mkdtempSync(join(tmpdir(), 'shop:europe-west1:'));
chmodSync(sockets, 0o777);
const server = await openEmbedded(folder, { fsync: 'off', unix_socket_directories: sockets });
const { port } = new URL(server.url);
const owner = connect(server.url).$client;
afterAll(async () => {
  await owner.end();
  await server[Symbol.asyncDispose]();
  for (const each of [folder, sockets]) rmSync(each, { recursive: true });
});

for (const name of ['ca.pem', 'server.pem', 'server.key']) {
  copyFileSync(join(files, name), join(folder, 'postgres', name));
  handOver(join(folder, 'postgres', name));
}
writeFileSync(
  join(folder, 'postgres/pg_hba.conf'),
  `host all ambit 127.0.0.1/32 scram-sha-256
hostssl all tenant 127.0.0.1/32 scram-sha-256
hostssl all certified 127.0.0.1/32 cert
hostnossl all plain 127.0.0.1/32 scram-sha-256
local all tenant scram-sha-256
`,
);
for (const statement of [
  ...['tenant', 'certified', 'plain'].map((role) => `create role ${role} login password 'p@ss/w'`),
  'create database shop owner tenant',
  ...Object.entries({
    ssl: 'on',
    ssl_ca_file: 'ca.pem',
    ssl_cert_file: 'server.pem',
    ssl_key_file: 'server.key',
  }).map(([name, value]) => `alter system set ${name} = '${value}'`),
  'select pg_reload_conf()',
])
  await owner.unsafe(statement);

const urlOf = (query: string, { user = 'tenant', host = '127.0.0.1' } = {}) =>
  `postgresql://${user}:p%40ss%2Fw@${host}:${port}/shop?${query.replace(/=@/g, `=${files}/`)}`;
await vi.waitFor(() => reach(urlOf('sslmode=require')), 30_000);

/** Asks on a pool that is opened as the server opens its own. */
async function ask(url: string, query: string, pooled?: boolean) {
  const found = await reach(url);
  const sql = connect(url, { pooled: pooled ?? found.pooled }).$client;
  const [[answer]] = await sql.unsafe(query).values().finally(sql.end);
  return answer;
}
const overTls = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';

// Behind a pooler Ambit sets up TLS itself, and otherwise the driver does.
describe.each([false, true])('a server that takes only TLS, pooled: %s', (pooled) => {
  test.each([
    ['libpq', ''],
    ['libpq', 'sslmode=allow'],
    ['libpq', 'sslmode=verify-ca&sslrootcert=@ca.pem'],
    [
      'libpq',
      'sslmode=require&keepalives=1&keepalives_idle=30&gssencmode=disable&target_session_attrs=read-write',
    ],
    ['libpq', 'sslmode=require&sslnegotiation=direct'],
    [
      'Prisma',
      'schema=public&connection_limit=1&pool_timeout=0&connect_timeout=0&socket_timeout=9&statement_cache_size=0',
    ],
    ['Prisma', 'sslmode=require&sslaccept=accept_invalid_certs&sslcert=@stranger.pem'],
    ['Prisma', 'sslaccept=strict&sslcert=@ca.pem'],
    ['Prisma Postgres', 'sslmode=require&pool=true'],
    ['Heroku', 'sslmode=no-verify'],
    ['node-postgres', 'ssl=no-verify'],
    ['node-postgres', 'uselibpqcompat=true&sslmode=require'],
    ['Neon', 'sslmode=require&channel_binding=require&connect_timeout=15'],
    ['Supabase', 'sslmode=require&pgbouncer=true&supa=base-pooler.x'],
    ['RDS', 'sslmode=verify-full&sslrootcert=@ca.pem'],
  ])('is reached as %s writes it: ?%s', async (_, query) => {
    expect(await ask(urlOf(query), overTls, pooled)).toBe(true);
  });

  test.each(['sslcert=@certified.pem&sslkey=@certified.key', 'sslidentity=@identity.p12&sslpassword=sesame'])(
    'is shown a client certificate with ?%s',
    async (query) => {
      expect(await ask(urlOf(query, { user: 'certified' }), 'select current_user', pooled)).toBe('certified');
    },
  );

  test.each([
    ['sslmode=verify-full', '127.0.0.1', /certificate/],
    ['sslaccept=strict', '127.0.0.1', /certificate/],
    ['ssl=true', '127.0.0.1', /certificate/],
    ['sslrootcert=system', '127.0.0.1', /certificate/],
    ['sslmode=verify-ca&sslrootcert=@stranger.pem', '127.0.0.1', /certificate/],
    ['sslmode=require&sslrootcert=@stranger.pem', '127.0.0.1', /certificate/],
    ['sslmode=verify-full&sslaccept=accept_invalid_certs', '127.0.0.1', /certificate/],
    ['sslmode=verify-full&sslrootcert=@ca.pem', 'localhost', /does not match/],
    ['sslaccept=strict&sslcert=@ca.pem', 'localhost', /does not match/],
    ['sslmode=disable', '127.0.0.1', /no encryption/],
  ])('is refused with ?%s at %s', async (query, host, reason) => {
    const sql = connect(urlOf(query, { host }), { pooled }).$client;
    onTestFinished(() => sql.end({ timeout: 0 }));
    await expect(sql`select 1`).rejects.toThrow(reason);
  });
});

test('verify-ca takes the authority’s certificate under any name', async () => {
  expect(await ask(urlOf('sslmode=verify-ca&sslrootcert=@ca.pem', { host: 'localhost' }), overTls)).toBe(
    true,
  );
});

test('a socket’s folder can be given as the host', async () => {
  expect(
    await ask(urlOf(`host=${sockets}&port=${port}`, { host: 'localhost' }), 'select inet_client_addr()'),
  ).toBeNull();
});

test('a file is also looked for from Prisma’s folder', async () => {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
  expect(await ask(urlOf('sslaccept=strict&sslcert=ca.pem'), overTls)).toBe(true);
});

test('schema= is where a table with no schema is looked for, after public', async () => {
  const sql = connect(urlOf('')).$client;
  await sql
    .unsafe(`create schema "My ""App"""; create table "My ""App""".both as select 'mine' as place;
      create table public.both as select 'public' as place; create table "My ""App""".one as select 'mine' as place`)
    .finally(sql.end);
  const places = 'select b.place || o.place from "both" b, one o';
  expect(await ask(urlOf('schema=My%20%22App%22'), places)).toBe('publicmine');
});

test('pgbouncer=true is believed', async () => {
  expect([await reach(urlOf('pgbouncer=true')), await reach(urlOf('pgbouncer=false'))]).toEqual([
    { pooled: true },
    { pooled: false },
  ]);
});

test('a server setting is passed on, unless Ambit relies on its own', async () => {
  const settings = "select current_setting('work_mem') || ' ' || current_setting('TimeZone')";
  expect(await ask(urlOf('work_mem=7MB&timezone=Asia/Tokyo'), settings)).toBe('7MB UTC');
});

test.each([
  [urlOf('sslmode=requir'), /sslmode must be disable, prefer/],
  [urlOf('sslrootcert=@missing.pem'), /sslrootcert names .*missing\.pem, and there is no such file/],
  [urlOf('sslmode=verify-full'), /Add sslrootcert=FILE/],
  [urlOf('', { user: 'plain' }), /add sslmode=disable/],
  [urlOf('shcema=public'), /unrecognized configuration parameter "shcema"/],
])('mistake %# is named, without the password', async (url, words) => {
  const { message } = await reach(url).catch((error) => error);
  expect(message).toMatch(words);
  expect(message).not.toMatch(/p(@|%40)ss/);
});

test('Ambit sets itself up and answers on the address that a Prisma app has', async () => {
  const DATABASE_URL = urlOf('schema=public&pgbouncer=true&connection_limit=1');
  const env = {
    DATABASE_URL,
    AMBIT_SECRET: 's'.repeat(32),
    AMBIT_DATA_DIR: folder,
    AMBIT_LOG_LEVEL: 'error',
  };
  const handler = createHandler(config, { env });
  onTestFinished(handler.close);
  for (const path of ['trpc/meta.resources', 'health'])
    expect((await handler(new Request(`http://127.0.0.1:3000/api/${path}`))).status).toBe(200);
});

test('once the server has no TLS, it is reached with no sslmode, and never with one that asks for TLS', async () => {
  for (const statement of ['alter system set ssl = off', 'select pg_reload_conf()'])
    await owner.unsafe(statement);
  const plain = { user: 'plain' };
  await vi.waitFor(() => reach(urlOf('', plain)), 30_000);
  expect(await ask(urlOf('', plain), overTls)).toBe(false);
  for (const mode of ['require', 'no-verify', 'verify-full'])
    await expect(reach(urlOf(`sslmode=${mode}`, plain))).rejects.toThrow('does not support SSL');
});
