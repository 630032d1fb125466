import { once } from 'node:events';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { readMailFolder } from '../src/mail/mail-folder.ts';
import { createMailer } from '../src/mail/mailer.ts';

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
