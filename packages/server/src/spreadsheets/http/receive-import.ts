import { TRPCError } from '@trpc/server';
import type { Exchange } from '../../http/exchange.ts';
import { type ImportEvent, importPrefix, type Progress } from '../contract.ts';
import { importFile, requireImporter } from '../import/import-file.ts';
import { importOptions } from '../import/options.ts';
import { renewal } from '../renewal.ts';
import { importSlots } from './import-slots.ts';
import { asHttpError, jsonIn, nameIn, queryOf, requireMethod, type SpreadsheetApi } from './request.ts';
import { assertStatedSize, receiveUpload } from './upload.ts';

const progressInterval = 200;

/** Gives the handler of `POST /api/import/RESOURCE`, whose body is the file. */
export function importReceiver(api: SpreadsheetApi): (exchange: Exchange) => Promise<void> {
  const inSlot = importSlots();
  return async (exchange) => {
    const { request, response, caller, share } = exchange;
    const { signal } = share;
    requireMethod(exchange, 'POST');
    const resource = nameIn(exchange, importPrefix);
    const options = importOptions.parse(jsonIn(queryOf(exchange), 'options') ?? {});
    const { access, writeRefusal } = await api.createContext(caller, request.headers);
    if (writeRefusal) throw new TRPCError({ code: 'FORBIDDEN', message: writeRefusal });
    await requireImporter(api.catalog(), access, resource);
    assertStatedSize(request);

    const renew = renewal(api.createContext, caller, request.headers, access);
    try {
      await inSlot(share, async () => {
        const file = await receiveUpload(request, signal);
        const job = { resource, file, options, signal, renew, onProgress: reporter(exchange) };
        send(exchange, { report: await importFile(api.catalog(), await renew(), job) });
      });
    } catch (error) {
      if (!response.headersSent) throw error;
      if (!signal.aborted) send(exchange, { error: explain(exchange, error) });
    }
    response.end();
  };
}

function send({ response }: Exchange, event: ImportEvent): void {
  // The second header asks nginx to pass each line on as it comes.
  if (!response.headersSent)
    response.writeHead(200, { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' });
  response.write(`${JSON.stringify(event)}\n`);
}

function reporter(exchange: Exchange): (progress: Progress) => void {
  let last = 0;
  return (progress) => {
    if (Date.now() - last < progressInterval) return;
    last = Date.now();
    send(exchange, { progress });
  };
}

function explain({ log }: Exchange, thrown: unknown): string {
  const error = asHttpError(thrown);
  if (error.code !== 'INTERNAL_SERVER_ERROR') return error.message;
  log.error({ error }, 'An import failed');
  return 'Something went wrong on the server.';
}
