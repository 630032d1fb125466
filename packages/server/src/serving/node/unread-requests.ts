import { type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { limits } from '../../shares/index.ts';

const refusals: Record<string, [status: number, message: string]> = {
  HPE_HEADER_OVERFLOW: [
    431,
    `A request's address and headers may be at most ${limits.headerBytes / 1024} kB. In a browser, delete this site's cookies.`,
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [
    408,
    `A request's headers must arrive within ${limits.headerSeconds} s, and all of it within ${limits.uploadSeconds} s.`,
  ],
};

/** Node refuses a request that it cannot read before any handler has it, and by itself would not say why. */
export function explainUnreadRequests(server: Server): void {
  const latest = new WeakMap<Duplex, ServerResponse>();
  server.on('request', ({ socket }, response) => latest.set(socket, response));
  server.on('clientError', ({ code = '' }: NodeJS.ErrnoException, socket) => {
    const response = latest.get(socket);
    const isAnswering = response?.headersSent && !response.writableFinished;
    if (!socket.writable || isAnswering) return void socket.destroy();
    const [status, message] = refusals[code] ?? [400, 'This is not a well-formed HTTP request.'];
    const head = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
      'connection: close',
      'content-type: text/plain; charset=utf-8',
      `content-length: ${Buffer.byteLength(message)}`,
    ];
    socket.end([...head, '', message].join('\r\n'), () => socket.destroy());
  });
}
