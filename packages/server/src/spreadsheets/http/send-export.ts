import { once } from 'node:events';
import { z } from 'zod';
import { viewAsHeader } from '../../client.ts';
import type { Exchange } from '../../http/exchange.ts';
import { exportFormats, exportPrefix } from '../contract.ts';
import { exportFile } from '../export/export-file.ts';
import { openTables, type Selection } from '../export/tables.ts';
import { renewal } from '../renewal.ts';
import { asHttpError, jsonIn, nameIn, queryOf, requireMethod, type SpreadsheetApi } from './request.ts';

const formatSchema = z.enum(exportFormats, `The address must end with one of: .${exportFormats.join(', .')}`);

/** `GET /api/export/RESOURCE.FORMAT` */
export async function sendExport(api: SpreadsheetApi, exchange: Exchange): Promise<void> {
  const { request, response, caller, share, log } = exchange;
  requireMethod(exchange, 'GET');
  const query = queryOf(exchange);
  const [, resource = '', extension] = /^(.*)\.(\w+)$/.exec(nameIn(exchange, exportPrefix)) ?? [];
  const format = formatSchema.parse(extension);
  // A browser's download cannot carry a header.
  const viewing = query.has('viewAs') && { [viewAsHeader]: query.get('viewAs') ?? '' };
  const headers = { ...request.headers, ...viewing };
  const { access } = await api.createContext(caller, headers);
  const renew = renewal(api.createContext, caller, headers, access);

  const tables = await openTables(api.catalog(), access, resource, selectionOf(query), renew);
  const { name, type, content, brokenEnd } = exportFile(tables, format);
  response.writeHead(200, { 'content-type': type, 'content-disposition': attachment(name) });
  try {
    for await (const chunk of content) {
      if (!response.write(chunk)) await once(response, 'drain', { signal: share.signal });
    }
    response.end();
  } catch (error) {
    if (share.signal.aborted) return;
    const { code } = asHttpError(error);
    if (code === 'UNAUTHORIZED' || code === 'FORBIDDEN') log.info({ code }, 'An export lost its permission');
    else log.error({ error }, 'An export failed');
    breakOff(exchange, brokenEnd);
  }
}

/** Cuts the connection, so that a part of a file can never pass for the whole. */
function breakOff({ response }: Exchange, lastWords = ''): void {
  response.write(lastWords, () => {
    // An answer to HTTP/1.0 has no chunks, and closing its connection is how it ends well.
    if (response.chunkedEncoding) response.destroy();
    else response.socket?.resetAndDestroy();
  });
}

function selectionOf(query: URLSearchParams): Selection {
  return {
    // `list` checks these two, whatever they hold.
    filter: jsonIn(query, 'filter') as Selection['filter'],
    sort: jsonIn(query, 'sort') as Selection['sort'],
    search: query.get('search') ?? undefined,
    fields: query.has('field') ? query.getAll('field') : undefined,
    children: query.getAll('child'),
  };
}

function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
  return `attachment; filename="${name.replace(/[^\w .-]/g, '_')}"; filename*=UTF-8''${encoded}`;
}
