import type { IncomingMessage } from 'node:http';
import { TRPCError } from '@trpc/server';
import type { Exchange } from '../../http/exchange.ts';
import { fileTooLarge, type ImportEvent, importLimits, importPrefix, type Progress } from '../contract.ts';
import { importFile } from '../import/import-file.ts';
import { importOptions } from '../import/options.ts';
import { asHttpError, jsonIn, nameIn, queryOf, requireMethod, type SpreadsheetApi } from './request.ts';

const progressInterval = 200;

/** Gives the handler of `POST /api/import/RESOURCE`, whose body is the file. */
export function importReceiver(api: SpreadsheetApi): (exchange: Exchange) => Promise<void> {
  let running = 0;
  return async (exchange) => {
    const { request, response, caller } = exchange;
    requireMethod(exchange, 'POST');
    const left = new AbortController();
    response.once('close', () => left.abort());
    const options = importOptions.parse(jsonIn(queryOf(exchange), 'options') ?? {});
    const { access, writeRefusal } = await api.createContext(caller, request.headers);
    if (writeRefusal) throw new TRPCError({ code: 'FORBIDDEN', message: writeRefusal });
    if (access.actor.id === null)
      throw new TRPCError({ code: 'UNAUTHORIZED', message: 'Sign in to import a file.' });

    // Before the file is read, so that only so many are ever held in memory.
    if (running >= importLimits.atOnce) {
      throw new TRPCError({
        code: 'TOO_MANY_REQUESTS',
        message: `At most ${importLimits.atOnce} imports may run at once. Try again shortly.`,
      });
    }
    running += 1;
    try {
      const file = await bodyOf(request);
      const job = { resource: nameIn(exchange, importPrefix), file, options, signal: left.signal };
      send(exchange, {
        report: await importFile(api.catalog(), access, { ...job, onProgress: reporter(exchange) }),
      });
    } catch (error) {
      if (!response.headersSent) throw error;
      if (!left.signal.aborted) send(exchange, { error: explain(exchange, error) });
    } finally {
      running -= 1;
    }
    response.end();
  };
}

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = new TRPCError({ code: 'PAYLOAD_TOO_LARGE', message: fileTooLarge });
  if (Number(request.headers['content-length']) > importLimits.fileBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  // Destroying the request would take the answer with it.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > importLimits.fileBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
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
