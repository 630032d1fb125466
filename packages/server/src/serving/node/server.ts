import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Log } from '../../log.ts';
import type { Settings } from '../../settings/index.ts';
import { limits } from '../../shares/index.ts';
import { frontDoor } from '../front-door.ts';
import { watchHealth } from '../health.ts';
import type { Api } from '../routes.ts';
import { tunnel } from '../web-proxy.ts';
import { paceArrivals } from './arrivals.ts';
import { explainListenError } from './listen-error.ts';
import { nodeListener } from './listener.ts';
import { explainUnreadRequests } from './unread-requests.ts';

/** A connection that finds this many waiting to be accepted is dropped, and tried again only a second later. */
const backlog = 4096;

/** Listens on the one public port. Disposing of it lets running requests finish first. */
export async function serve(settings: Settings, api: Api, log: Log): Promise<AsyncDisposable> {
  const health = watchHealth(settings.databaseUrl, log);
  const server = createServer({
    maxHeaderSize: limits.headerBytes,
    headersTimeout: limits.headerSeconds * 1000,
    requestTimeout: limits.uploadSeconds * 1000,
    // Longer than a reverse proxy keeps its connections, or it would send on one that is closing.
    keepAliveTimeout: 125_000,
  });
  server.on('request', nodeListener(settings, paceArrivals(server), frontDoor(settings, api, health, log)));
  explainUnreadRequests(server);

  const tunnels = new Set<Duplex>();
  const { development, webUrl } = settings;
  if (development && webUrl) {
    server.on('upgrade', (request, socket, head) => {
      tunnels.add(socket.once('close', () => tunnels.delete(socket)));
      tunnel(webUrl, request, socket, head);
    });
  }

  const drain = drainer(server);
  await once(server.listen(settings.port, settings.host, backlog), 'listening').catch((error) => {
    throw explainListenError(error, settings);
  });
  return {
    async [Symbol.asyncDispose]() {
      for (const socket of tunnels) socket.destroy();
      await drain();
      await health.close();
    },
  };
}

/** Node's own `close` would also wait for connections that a browser has opened and never used. */
function drainer(server: Server): () => Promise<void> {
  let running = 0;
  const closeIfDone = (): void => {
    if (!server.listening && running === 0) server.closeAllConnections();
  };
  server.prependListener('request', (_, response) => {
    running += 1;
    if (!server.listening) response.setHeader('connection', 'close');
    response.once('close', () => {
      running -= 1;
      closeIfDone();
    });
  });
  return async () => {
    const deadline = setTimeout(() => server.closeAllConnections(), limits.drainSeconds * 1000);
    const closed = once(server.close(), 'close');
    closeIfDone();
    await closed;
    clearTimeout(deadline);
  };
}
