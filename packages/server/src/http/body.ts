import { limits, refusals } from '../shares/index.ts';
import type { Exchange } from './exchange.ts';
import { chunksOf, following } from './streams.ts';

const [quote, backslash, comma, bracket, brace] = Buffer.from('"\\,[{');

/** Waits for the caller's turn to send such a body, or refuses. */
type Admit = (kind: 'largeBodies' | 'slowBodies') => Promise<void>;

/** Reads a body. One that is large or slow to arrive occupies memory, so it counts against its caller's share. */
export async function readBody(
  { request, share, responseHeaders }: Exchange,
  admit: Admit,
): Promise<Buffer<ArrayBuffer>> {
  if (!request.body) return Buffer.alloc(0);
  const reading = following(share.signal);
  const refuse = (refusal: unknown): void => {
    responseHeaders.set('connection', 'close');
    reading.abort(refusal);
  };
  const slow = setTimeout(() => admit('slowBodies').catch(refuse), limits.slowBodySeconds * 1000);
  const whenLarge = (): Promise<void> => {
    clearTimeout(slow);
    return admit('largeBodies');
  };
  try {
    return Buffer.concat(await readChunks(request, reading.signal, whenLarge));
  } finally {
    clearTimeout(slow);
  }
}

/**
 * Refuses as soon as a limit is passed. JSON's values are counted unparsed, since 4 MB of `{},` parse to
 * 100 MB of objects. The rest of a large body stays unread until `whenLarge` resolves.
 */
async function readChunks(
  request: Request,
  signal: AbortSignal,
  whenLarge: () => Promise<void>,
): Promise<Uint8Array[]> {
  if (Number(request.headers.get('content-length')) > limits.bodyBytes) throw refusals.body();
  const isJson = request.headers.get('content-type')?.toLowerCase().includes('json');
  const countValues = valueCounter();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of chunksOf(request, signal)) {
    const wasSmall = bytes <= limits.largeBodyBytes;
    bytes += chunk.length;
    if (bytes > limits.bodyBytes) throw refusals.body();
    if (isJson && countValues(chunk) > limits.inputValues) throw refusals.values();
    if (wasSmall && bytes > limits.largeBodyBytes) await whenLarge();
    chunks.push(chunk);
  }
  return chunks;
}

/** Every value but the outermost follows a comma or an opening bracket. */
function valueCounter(): (chunk: Uint8Array) => number {
  let count = 0;
  let inString = false;
  let escaped = false;
  return (chunk) => {
    for (const byte of chunk) {
      if (escaped) escaped = false;
      else if (byte === quote) inString = !inString;
      else if (inString) escaped = byte === backslash;
      else if (byte === comma || byte === bracket || byte === brace) count += 1;
    }
    return count;
  };
}
