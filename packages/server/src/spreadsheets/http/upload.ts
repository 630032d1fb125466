import type { IncomingMessage } from 'node:http';
import { TRPCError } from '@trpc/server';
import { fileTooLarge, importLimits } from '../contract.ts';

const tooLarge = (): TRPCError => new TRPCError({ code: 'PAYLOAD_TOO_LARGE', message: fileTooLarge });

export function assertStatedSize({ headers }: IncomingMessage): void {
  if (Number(headers['content-length']) > importLimits.fileBytes) throw tooLarge();
}

/** The request's body. One that stalls or trickles is refused, since it keeps a slot from others. */
export function receiveUpload(request: IncomingMessage, signal: AbortSignal): Promise<Buffer> {
  const { fileBytes, stallBytes, stallSeconds } = importLimits;
  const file = Buffer.allocUnsafe(Number(request.headers['content-length'] ?? fileBytes));
  let [size, sizeAtLastCheck] = [0, 0];

  return new Promise((resolve, reject) => {
    const finish = (refusal?: unknown): void => {
      clearInterval(checks);
      signal.removeEventListener('abort', giveUp);
      request.off('data', keep).off('end', finish);
      if (refusal) reject(refusal);
      else resolve(file.subarray(0, size));
    };
    const keep = (chunk: Buffer): void => {
      if (size + chunk.length > file.length) finish(tooLarge());
      else size += chunk.copy(file, size);
    };
    const giveUp = (): void => finish(signal.reason);
    const checks = setInterval(() => {
      const message = `The upload stalled: less than ${stallBytes / 1024} kB came in ${stallSeconds} seconds.`;
      if (size - sizeAtLastCheck < stallBytes) finish(new TRPCError({ code: 'TIMEOUT', message }));
      sizeAtLastCheck = size;
    }, stallSeconds * 1000);
    signal.addEventListener('abort', giveUp);
    request.on('data', keep).on('end', finish);
  });
}
