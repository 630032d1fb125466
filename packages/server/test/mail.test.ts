import { once } from 'node:events';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { createTransport } from 'nodemailer';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readMailFolder } from '../src/mail/mail-folder.ts';
import { createMailer } from '../src/mail/mailer.ts';
import { smtpOptions } from '../src/mail/smtp.ts';
import { readSettings } from '../src/settings/settings.ts';

const mailFrom = 'Help desk <desk@example.com>';
const hostile = {
  to: 'ada@example.com',
  subject: 'Hello\r\nBcc: eve@example.net',
  text: '<b>Hi</b>\n\nTo: eve\n',
};

async function newFolder() {
  const dataDir = await mkdtemp(join(tmpdir(), 'ambit-mail-'));
  onTestFinished(() => rm(dataDir, { recursive: true }));
  return dataDir;
}

async function smtpServer(options: SMTPServerOptions = {}) {
  const received: { to: string[]; message: string }[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    async onData(stream, { envelope }, done) {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), message: await readText(stream) });
      done();
    },
    ...options,
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise<void>((done) => server.close(done)));
  return { received, host: `127.0.0.1:${server.server.address().port}` };
}

test("over SMTP, users' text stays text in the subject and the body", async () => {
  const { received, host } = await smtpServer();
  const dataDir = await newFolder();
  await createMailer({ smtpUrl: `smtp://ambit:p%40ss@${host}`, mailFrom, dataDir }).send(hostile);

  const [{ to, message }] = received;
  expect(to).toEqual(['ada@example.com']);
  expect(message).toContain(`From: ${mailFrom}\r\n`);
  expect(message).toContain('Subject: Hello Bcc: eve@example.net\r\n');
  expect(message).toContain('Content-Type: text/plain');
  expect(await readdir(dataDir)).toEqual([]);
});

test("a mail server's refusal reaches the caller", async () => {
  const { host } = await smtpServer();
  const mailer = createMailer({
    smtpUrl: `smtp://ambit:wrong@${host}`,
    mailFrom,
    dataDir: await newFolder(),
  });
  await expect(mailer.send(hostile)).rejects.toThrow('Wrong password');
});

test.each<[string, SMTPServerOptions]>([
  ['recipient', { onRcptTo: ({ address }, _, done) => done(new Error(`5.1.1 <${address}> is unknown`)) }],
  ['text', { onData: async (stream, _, done) => done(new Error(`5.1.1 Spam: ${await readText(stream)}`)) }],
])('a refusal that quotes the %s is cut to its codes', async (_, options) => {
  const { host } = await smtpServer(options);
  const smtpUrl = `smtp://ambit:p%40ss@${host}`;
  const mailer = createMailer({ smtpUrl, mailFrom, dataDir: await newFolder() });
  const error = await mailer.send(hostile).catch((thrown) => thrown);
  expect(error.message).toMatch(/^The mail server refused the mail \([45]50 5\.1\.1\)\.$/);
  expect(error.cause).toBeUndefined();
});

test('with no server, mail goes to files that only their owner can read', async () => {
  const dataDir = await newFolder();
  await createMailer({ mailFrom, dataDir }).send(hostile);
  const [mail] = await readMailFolder(dataDir);
  expect(mail).toMatchObject({ ...hostile, subject: 'Hello Bcc: eve@example.net' });
  expect((await stat(join(dataDir, 'mail', mail.id))).mode & 0o077).toBe(0);
});

test.each(['a@example.com, b@example.com', 'a@example.com\nBcc: b@example.com', ''])(
  '%j is no recipient',
  async (to) => {
    const mailer = createMailer({ mailFrom, dataDir: await newFolder() });
    await expect(mailer.send({ ...hostile, to })).rejects.toThrow('exactly one valid address');
  },
);

const refusing = (responseCode: number) => (_address, _session, done) =>
  done(Object.assign(new Error('No'), { responseCode }));

test.each<[string, boolean, SMTPServerOptions]>([
  ['550 to the recipient', true, { onRcptTo: refusing(550) }],
  ['553 to the sender', true, { onMailFrom: refusing(553) }],
  ['450 to the recipient', false, { onRcptTo: refusing(450) }],
  ['530, which asks for a password', false, { onMailFrom: refusing(530) }],
  ['535 to the password', false, { onAuth: refusing(535) }],
  ['554 as the greeting', false, { onConnect: (session, done) => refusing(554)(null, session, done) }],
])('%s is permanent: %s', async (_, permanent, options) => {
  const { host } = await smtpServer(options);
  const mailer = createMailer({ smtpUrl: `smtp://ambit:p%40ss@${host}`, mailFrom, dataDir: '' });
  const { outlook } = await mailer.send(hostile).catch((thrown) => thrown);
  expect(outlook.permanent ?? false).toBe(permanent);
});

describe('TLS', () => {
  // Making a transport connects to nothing.
  test.each([
    ['smtp://me:secret@mail.example.com:587', true],
    ['smtp://mail.example.com', true],
    ['smtp://192.0.2.7:25', true],
    ['smtp://localhost.example.com', true],
    ['smtp://me:secret@localhost?service=Outlook365', true],
    ['smtp://127.0.0.1:25?requireTLS=true', true],
    ['smtp://me:secret@127.0.0.1:25', false],
    ['smtp://localhost:1025', false],
    ['smtp://[::1]:1025', false],
    ['smtp://mail.example.com?requireTLS=false', false],
    ['smtp://mail.example.com?ignoreTLS=true', false],
  ])('is required for %s: %s', (smtpUrl, required) => {
    expect(createTransport(smtpOptions({ smtpUrl })).transporter.options.requireTLS).toBe(required);
  });

  test.each([
    [['STARTTLS'], [], /did not start TLS.*requireTLS=false/],
    [[], [true], /^sent$/],
  ])(
    'where it is required and %j is disabled, no password travels in clear',
    async (disabledCommands, seen, outcome) => {
      const secured: boolean[] = [];
      const { host } = await smtpServer({
        disabledCommands,
        onAuth: (_, { secure }, done) => done(null, { user: secured.push(secure) }),
      });
      // The test server's certificate is its own.
      const smtpUrl = `smtp://ambit:secret@${host}?requireTLS=true&tls.rejectUnauthorized=false`;
      const sending = createMailer({ smtpUrl, mailFrom, dataDir: '' }).send(hostile);
      expect(await sending.then(() => 'sent', String)).toMatch(outcome);
      expect(secured).toEqual(seen);
    },
  );
});

describe('OAuth2', () => {
  const base = { AMBIT_SECRET: 's'.repeat(32), DATABASE_URL: 'postgres://unused' };
  const client = { AMBIT_SMTP_CLIENT_ID: 'ambit', AMBIT_SMTP_CLIENT_SECRET: 'sesame' };

  async function setUp(more: Record<string, string>) {
    const asked: Record<string, string>[] = [];
    const state = { valid: '' };
    const tokens = createServer(async (request, response) => {
      const form = Object.fromEntries(new URLSearchParams(await readText(request)));
      if (form.client_secret !== 'sesame')
        return response.writeHead(401).end(JSON.stringify({ error: 'invalid_client', echo: form }));
      state.valid = `token-${asked.push(form)}`;
      response.end(JSON.stringify({ access_token: state.valid, token_type: 'Bearer', expires_in: 3599 }));
    }).listen(0, '127.0.0.1');
    await once(tokens, 'listening');
    onTestFinished(() => tokens.close().closeAllConnections());
    const { host, received } = await smtpServer({
      authMethods: ['XOAUTH2'],
      onAuth: ({ username, accessToken }, _, done) =>
        done(
          null,
          username === 'desk@example.com' && accessToken === state.valid
            ? { user: username }
            : { data: { status: '401' } },
        ),
    });
    const settings = readSettings({
      ...{ ...base, ...client, AMBIT_SMTP_URL: `smtp://desk%40example.com@${host}` },
      AMBIT_SMTP_TOKEN_URL: `http://127.0.0.1:${tokens.address().port}/token`,
      ...more,
    });
    return { asked, state, received, send: createMailer(settings).send };
  }

  test.each([
    [{ AMBIT_SMTP_REFRESH_TOKEN: 'again' }, { grant_type: 'refresh_token', refresh_token: 'again' }],
    [{ AMBIT_SMTP_SCOPE: 'mail/.default' }, { grant_type: 'client_credentials', scope: 'mail/.default' }],
  ])('with %j, a token is fetched once, and again when it is refused', async (settings, grant) => {
    const { asked, state, received, send } = await setUp(settings);
    await send(hostile);
    await send(hostile);
    expect(asked).toEqual([{ ...grant, client_id: 'ambit', client_secret: 'sesame' }]);
    state.valid = 'revoked';
    await send(hostile);
    expect([asked.length, received.length]).toEqual([2, 3]);
  });

  test('a refused client is named without its secret, and the mail is tried again', async () => {
    const { send } = await setUp({ AMBIT_SMTP_CLIENT_SECRET: 'wrong' });
    await expect(send(hostile)).rejects.toMatchObject({
      message: 'AMBIT_SMTP_TOKEN_URL gave no access token (invalid_client).',
      outlook: { permanent: false },
    });
  });

  test('half of its settings, or a token address in clear, stop the start', () => {
    expect(() => readSettings({ ...base, ...client })).toThrow('SMTP with OAuth2 needs');
    expect(() => readSettings({ ...base, AMBIT_SMTP_TOKEN_URL: 'http://example.com/token' })).toThrow(
      'AMBIT_SMTP_TOKEN_URL must start with https.',
    );
  });
});
