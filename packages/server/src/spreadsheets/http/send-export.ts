import { z } from 'zod';
import { tenantHeader, viewAsHeader } from '../../headers.ts';
import type { Exchange, Handler } from '../../http/index.ts';
import { streamOf } from '../../http/index.ts';
import { exportFormats } from '../contract.ts';
import { type ExportFile, exportFile } from '../export/export-file.ts';
import { openTables, type Selection } from '../export/tables.ts';
import { renewal } from '../renewal.ts';
import { asHttpError, jsonIn, nameIn, queryOf, requireMethod, type SpreadsheetApi } from './request.ts';

const formatSchema = z.enum(exportFormats, `The URL must end with one of: .${exportFormats.join(', .')}`);

/** Gives the handler of `GET /api/export/RESOURCE.FORMAT`. */
export function exportSender(api: SpreadsheetApi, prefix: string): Handler {
  return async (exchange) => {
    const { caller } = exchange;
    requireMethod(exchange, 'GET');
    const query = queryOf(exchange);
    const [, resource = '', extension] = /^(.*)\.(\w+)$/.exec(nameIn(exchange, prefix)) ?? [];
    const format = formatSchema.parse(extension);
    const request = withHeadersFrom(query, exchange.request);
    const { access } = await api.createContext(caller, request);
    const renew = renewal(api.createContext, caller, request, access);

    const tables = await openTables(api.catalog(), access, resource, selectionOf(query), renew);
    const file = exportFile(tables, format);
    const body = streamOf(contentOf(file, exchange), () => file.content.destroy());
    return new Response(body, {
      headers: { 'content-type': file.type, 'content-disposition': attachment(file.name) },
    });
  };
}

/** A browser's download cannot carry a header, so its viewing and its active tenant come in the query. */
function withHeadersFrom(query: URLSearchParams, request: Request): Request {
  const headers = new Headers(request.headers);
  for (const [name, header] of Object.entries({ viewAs: viewAsHeader, tenant: tenantHeader })) {
    const value = query.get(name);
    if (value !== null) headers.set(header, encodeURIComponent(value));
  }
  return new Request(request.url, { headers });
}

/** After a failure the body fails too, which cuts the connection: a part of a file must never pass for the whole. */
async function* contentOf(
  { content, brokenEnd }: ExportFile,
  { share, log }: Exchange,
): AsyncGenerator<Uint8Array> {
  try {
    yield* content;
  } catch (error) {
    if (share.signal.aborted) return;
    const { code } = asHttpError(error);
    if (code === 'UNAUTHORIZED' || code === 'FORBIDDEN') log.info({ code }, 'An export lost its permission');
    else log.error({ error }, 'An export failed');
    if (brokenEnd) yield Buffer.from(brokenEnd);
    // The host may print this error, and the cause can hold a statement's parameters.
    throw new Error('The export was broken off.');
  }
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
