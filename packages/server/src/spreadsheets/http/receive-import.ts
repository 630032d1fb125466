import { TRPCError } from '@trpc/server';
import type { Exchange, Handler } from '../../http/index.ts';
import type { ImportEvent, Progress } from '../contract.ts';
import { importFile, requireImporter } from '../import/import-file.ts';
import { importOptions } from '../import/options.ts';
import { renewal } from '../renewal.ts';
import { eventStream } from './event-stream.ts';
import { importSlots } from './import-slots.ts';
import { asHttpError, jsonIn, nameIn, queryOf, requireMethod, type SpreadsheetApi } from './request.ts';
import { assertStatedSize, receiveUpload } from './upload.ts';

const progressInterval = 200;

/** Gives the handler of `POST /api/import/RESOURCE`, whose body is the file. */
export function importReceiver(api: SpreadsheetApi, prefix: string): Handler {
  const inSlot = importSlots();
  return async (exchange) => {
    const { request, caller, share } = exchange;
    const { signal } = share;
    requireMethod(exchange, 'POST');
    const resource = nameIn(exchange, prefix);
    const options = importOptions.parse(jsonIn(queryOf(exchange), 'options') ?? {});
    const { access, writeRefusal } = await api.createContext(caller, request);
    if (writeRefusal) throw new TRPCError({ code: 'FORBIDDEN', message: writeRefusal });
    await requireImporter(api.catalog(), access, resource, options);
    assertStatedSize(request);

    const renew = renewal(api.createContext, caller, request, access);
    return eventStream<ImportEvent>(
      (send) =>
        inSlot(share, async () => {
          const file = await receiveUpload(request, signal);
          const job = { resource, file, options, signal, renew, onProgress: reporter(send) };
          send({ report: await importFile(api.catalog(), await renew(), job) });
        }),
      (error) => ({ error: explain(exchange, error) }),
    );
  };
}

function reporter(send: (event: ImportEvent) => void): (progress: Progress) => void {
  let last = 0;
  return (progress) => {
    if (Date.now() - last < progressInterval) return;
    last = Date.now();
    send({ progress });
  };
}

function explain({ share, log }: Exchange, thrown: unknown): string {
  const error = asHttpError(share.signal.aborted ? share.signal.reason : thrown);
  if (error.code !== 'INTERNAL_SERVER_ERROR') return error.message;
  log.error({ error }, 'An import failed');
  return 'Something went wrong on the server.';
}
