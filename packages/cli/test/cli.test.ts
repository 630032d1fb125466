import { Command } from 'commander';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../../scripts/test/support/launch.ts';
import { groupsOf, password, secretIn, signIn } from '../../server/test/accounts/support.ts';
import { startApp } from '../../server/test/support/app.ts';
import { codeOf } from '../../server/test/support/refusal.ts';
import { scratchDatabase } from '../../server/test/support/scratch.ts';
import { tokenCommands } from '../src/cli/token.ts';
import { userCommands } from '../src/cli/user.ts';

const app = await startApp();
afterAll(app.stop);

const node = (args: string[], env = {}) => run(process.execPath, args, { ...app.env, ...env }).ended;

const inOwnProcess = (line: string) => node(['scripts/run.js', 'ambit', ...line.split(' ')]);

/** Runs a command here, which spares the seconds that a process takes to load, and gives what it printed. */
async function ambit(line: string, on: Omit<typeof app, 'another'> = app) {
  const program = new Command().exitOverride();
  for (const add of [userCommands, tokenCommands]) add(program, async () => on);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await program.parseAsync(line.split(' '), { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

test('"user create" makes an account in its default groups, and prints its link', async () => {
  await (await app.as('admin')).group.create.mutate({
    values: { name: 'Newcomers', defaultFor: 'customer' },
  });
  const secret = secretIn(await ambit('user create first@example.com --kind customer'));
  await app.visitor.mailedLink.setPassword.mutate({ secret, password });
  await expect(signIn(app, 'first@example.com')).resolves.toMatchObject({ name: 'first' });
  expect(await groupsOf(app, (await app.user('first')).id)).toContain('Newcomers');
});

test('"token create" prints the token alone, which "user deactivate" ends', async () => {
  await ambit('user create root@example.com --superuser');
  const { stdout, stderr } = await inOwnProcess('token create ROOT@example.com --read-only --days 3');
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^ambit_ro_[\w-]{43}\n$/), '']);
  const { account } = app.client({}, stdout.trim());
  expect(await account.me.query()).toMatchObject({
    email: 'root@example.com',
    superuser: true,
    readOnly: true,
  });

  await ambit('user deactivate root@example.com');
  expect(await codeOf(account.me.query())).toBe('UNAUTHORIZED');
  await expect(ambit('token create root@example.com')).rejects.toThrow('is deactivated');
});

test('a service account gets no link and no default group, and its token is limited as asked', async () => {
  expect(await ambit('user create robot@example.com --service --kind customer')).toBe(
    'Created robot@example.com.',
  );
  expect(await groupsOf(app, (await app.user('robot')).id)).toEqual([]);
  await expect(ambit('user reset robot@example.com')).rejects.toThrow('is a service account');

  const create = 'token create robot@example.com';
  const api = app.client({}, await ambit(`${create} --action user.view --action user.seeDetails`));
  expect((await api.user.get.query({ id: (await app.user('robot')).id })).can).toEqual([
    'view',
    'seeDetails',
  ]);
  await expect(ambit(`${create} --action view`)).rejects.toThrow('takes a type and an action');
  await expect(ambit(`${create} --action user.fly`)).rejects.toThrow('no action user.fly');
  await expect(ambit(`${create} --tenant 1`)).rejects.toThrow('no tenants');
});

test('"user unlink" lets a new subject claim an account', async () => {
  const withProvider = await app.another({
    AMBIT_OIDC_ISSUER: 'http://127.0.0.1/never-asked',
    AMBIT_OIDC_CLIENT_ID: 'ambit',
    AMBIT_OIDC_CLIENT_SECRET: 'secret',
    AMBIT_OIDC_DOMAINS: 'example.com',
  });
  const email = 'rehired@example.com';
  const signOn = (sub: string) =>
    withProvider.asWebProcess().signIn.byProvider.mutate({ claims: { sub, email, email_verified: true } });
  await signOn('old');
  await expect(ambit(`user unlink ${email}`)).rejects.toThrow('Single sign-on is not set up');
  expect(await ambit(`user unlink ${email}`, withProvider)).toBe(`Unlinked ${email}.`);
  expect(await signOn('new')).toMatchObject({ email });
});

test('"user reset" lets someone back in without mail', async () => {
  const { email } = await app.addUser({ password: 'long since forgotten' });
  await app.visitor.mailedLink.setPassword.mutate({
    secret: secretIn(await ambit(`user reset ${email}`)),
    password,
  });
  await expect(signIn(app, email)).resolves.toBeDefined();
});

test.each([
  ['user create nonsense', 'Enter an address such as name@example.com.'],
  ['user create Admin@example.com', 'already has an account'],
  ['user deactivate admin@example.com', 'This is the last active superuser.'],
  ['token create nobody@example.com', 'No account has the address nobody@example.com.'],
])('"%s" is refused', async (line, message) => {
  await expect(ambit(line)).rejects.toThrow(message);
});

test('a refusal is one line and a failing status', async () => {
  expect(await inOwnProcess('token create admin@example.com --days soon')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'Give a whole number of days from 1 to 3650.\n',
  });
});

test.each([
  ['the server', ['--import', 'tsx', 'apps/api/src/main.ts']],
  ['the CLI', ['scripts/run.js', 'ambit', 'doctor']],
])('%s tells a database user who may not create schemas what to grant, in one line', async (_, args) => {
  const { url, sql } = await scratchDatabase();
  const role = `guest_${crypto.randomUUID().slice(0, 8)}`;
  await sql.unsafe(`create role ${role} login password 'guest'`);
  onTestFinished(async () => void (await sql.unsafe(`drop role ${role}`)));
  const asGuest = Object.assign(new URL(url), { username: role, password: 'guest' });
  const { code, stderr } = await node(args, { DATABASE_URL: asGuest.href });
  expect(code).not.toBe(0);
  expect(stderr).toMatch(new RegExp(`^The database user .*GRANT CREATE ON DATABASE .* TO "${role}".*\n$`));
});

test("the typed client's example runs", async () => {
  const env = { AMBIT_URL: app.url, AMBIT_TOKEN: await app.token('tech.north') };
  const { code, stdout, stderr } = await node(['--import', 'tsx', 'docs/examples/client.ts'], env);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^Noah Okafor sees \d+ open tickets/);
  expect(stdout).toContain('Opened "The lobby door sticks"');
  expect(stdout).toContain('BAD_REQUEST');
});
