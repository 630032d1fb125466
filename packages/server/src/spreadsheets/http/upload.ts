import { TRPCError } from '@trpc/server';
import { chunksOf, following } from '../../http/index.ts';
import { fileTooLarge, importLimits } from '../contract.ts';

const tooLarge = (): TRPCError => new TRPCError({ code: 'PAYLOAD_TOO_LARGE', message: fileTooLarge });

export function assertStatedSize({ headers }: Request): void {
  if (Number(headers.get('content-length')) > importLimits.fileBytes) throw tooLarge();
}

/** The request's body. One that stalls or trickles is refused, since it keeps a slot from others. */
export async function receiveUpload(request: Request, signal: AbortSignal): Promise<Buffer> {
  const { fileBytes, stallBytes, stallSeconds } = importLimits;
  const file = Buffer.allocUnsafe(Number(request.headers.get('content-length') ?? fileBytes));
  let [size, sizeAtLastCheck] = [0, 0];

  const reading = following(signal);
  const checks = setInterval(() => {
    const message = `The upload stalled: less than ${stallBytes / 1024} kB came in ${stallSeconds} seconds.`;
    if (size - sizeAtLastCheck < stallBytes) reading.abort(new TRPCError({ code: 'TIMEOUT', message }));
    sizeAtLastCheck = size;
  }, stallSeconds * 1000);
  try {
    for await (const chunk of chunksOf(request, reading.signal)) {
      if (size + chunk.length > file.length) throw tooLarge();
      file.set(chunk, size);
      size += chunk.length;
    }
    return file.subarray(0, size);
  } finally {
    clearInterval(checks);
  }
}
