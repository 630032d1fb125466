import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dashboardHtml } from '@ambit/dashboard/html';
import { webHeaderBytes } from '@ambit/server/internal';
import type { StartWeb } from '../launcher/index.ts';
import { type Asset, publicAssets } from './assets.ts';
import { type Bundle, buildDashboard, staticPrefix, versionPath, watchDashboard } from './build.ts';

interface Site {
  /** None while, in development, it has yet to compile. */
  bundle?: Bundle;
  pictures: Map<string, Asset>;
  version: string;
}

/** Serves the dashboard, with the project's slots, as a static bundle that is kept in memory. */
export const startStandalone: StartWeb = async (project, mode) => {
  const site: Site = { pictures: new Map(), version: '' };
  const show = (bundle = site.bundle): void => {
    Object.assign(site, { bundle, pictures: new Map(publicAssets(project)), version: randomUUID() });
  };
  console.error('Building the dashboard…');
  const watcher =
    mode === 'dev' ? await watchDashboard(project, show) : void show(await buildDashboard(project));

  const server = createServer({ maxHeaderSize: webHeaderBytes }, (request, response) =>
    answer(site, request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    // Only a server on a pipe has a string for its address.
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    reload: show,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await watcher?.[Symbol.asyncDispose]();
    },
  };
};

function answer(
  { bundle, pictures, version }: Site,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const { method, url = '', headers } = request;
  const [path = ''] = url.split('?');
  const say = (status: number, text: string, type = 'text/plain'): void =>
    void response
      .writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' })
      .end(text);

  const asset = bundle?.assets.get(path) ?? pictures.get(path);
  if (path.startsWith('/api/')) say(404, 'Not found.');
  else if (method !== 'GET' && method !== 'HEAD') say(405, 'Pages can only be read.');
  else if (asset) sendAsset(asset, request, response);
  else if (path === versionPath) say(200, version);
  else if (path.startsWith(staticPrefix)) say(404, 'Not found.');
  else if (!bundle) say(503, 'The dashboard does not compile. The terminal says why.');
  else
    say(
      200,
      dashboardHtml({ ...bundle, nonce: String(headers['x-nonce']), cookie: headers.cookie }),
      'text/html',
    );
}

function sendAsset(
  { type, body, gzipped }: Asset,
  { headers }: IncomingMessage,
  response: ServerResponse,
): void {
  const takesGzip = /\bgzip\b/.test(headers['accept-encoding'] ?? '');
  response.writeHead(200, {
    'content-type': type,
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'accept-encoding',
    ...(takesGzip && { 'content-encoding': 'gzip' }),
  });
  response.end(takesGzip ? gzipped : body);
}
