import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';

export interface ReceivedMail {
  to: string[];
  /** The header lines as they were sent, unfolded. */
  headers: string[];
  subject: string;
  text: string;
}

/** A real SMTP server on loopback, which can go away and come back on the same port. */
export async function mailServer(options: SMTPServerOptions = {}) {
  const received: ReceivedMail[] = [];
  const arrived: Omit<ReceivedMail, 'to'>[] = [];
  let server: SMTPServer | undefined;
  let port = 0;

  const control = {
    received,
    /** Every message that was sent whole, accepted or not. */
    arrived,
    /** The code with which messages are refused, while it is set. */
    refusal: undefined as number | undefined,
    url: '',
    /** Runs once a message has arrived. It is accepted, and counts as received, only when this resolves. */
    beforeAccepting: async () => {},
    async start() {
      server = new SMTPServer({
        authOptional: true,
        disabledCommands: ['STARTTLS'],
        disableReverseLookup: true,
        closeTimeout: 1,
        async onData(stream, { envelope }, done) {
          const message = parse(await text(stream));
          arrived.push(message);
          await control.beforeAccepting();
          if (control.refusal)
            return done(Object.assign(new Error('Refused'), { responseCode: control.refusal }));
          received.push({ to: envelope.rcptTo.map(({ address }) => address), ...message });
          done();
        },
        ...options,
      });
      // A sender that is killed resets its connection.
      server.on('error', () => {});
      const listener = server.listen(port, '127.0.0.1');
      await once(listener, 'listening');
      ({ port } = listener.address() as AddressInfo);
      control.url = `smtp://127.0.0.1:${port}`;
    },
    stop: () => new Promise<void>((done) => (server ? server.close(done) : done())),
    to: (address: string) => received.filter(({ to }) => to.includes(address)),
  };
  await control.start();
  return control;
}

function parse(message: string) {
  const end = message.indexOf('\r\n\r\n');
  const headers = message
    .slice(0, end)
    .replace(/\r\n[ \t]/g, ' ')
    .split('\r\n');
  const header = (name: string) =>
    headers.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2) ?? '';
  const subject = header('Subject')
    .replaceAll('?= =?', '?==?')
    .replace(/=\?UTF-8\?([QB])\?(.*?)\?=(?==\?UTF-8|$)/g, (_, encoding, word) =>
      encoding === 'B' ? Buffer.from(word, 'base64').toString() : unquote(word.replaceAll('_', ' ')),
    );
  const body = message.slice(end + 4);
  const decoded =
    header('Content-Transfer-Encoding') === 'base64' ? Buffer.from(body, 'base64').toString() : unquote(body);
  return { headers, subject, text: decoded.replaceAll('\r\n', '\n') };
}

function unquote(quoted: string) {
  const bytes = quoted
    .replaceAll('=\r\n', '')
    .replace(/=([0-9A-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

/** An SMS gateway on loopback. It keeps every request, and answers each with `status`. */
export async function smsGateway() {
  const requests: { path?: string; headers: IncomingHttpHeaders; body: { to: string; text: string } }[] = [];
  const server = createServer(async (request, response) => {
    const body = (await json(request)) as { to: string; text: string };
    requests.push({ path: request.url, headers: request.headers, body });
    response.writeHead(control.status, { location: '/elsewhere', ...control.headers }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const control = {
    requests,
    status: 202,
    headers: {} as Record<string, string>,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/send?key=hush`,
    stop: () => server.close().closeAllConnections(),
  };
  return control;
}
