import { AsyncResource } from 'node:async_hooks';

/**
 * A body that asks for each chunk only when it is read. Whoever reads it, the chunks are made in the
 * context of this call, so their statements count against this request's share.
 */
export function streamOf(
  chunks: AsyncIterable<Uint8Array>,
  onCancel: () => void,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const next = AsyncResource.bind(() => iterator.next());
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: onCancel,
    },
    { highWaterMark: 0 },
  );
}

/** Given the bytes themselves, a `Request` would copy them, and keep the copy after it has been read. */
export function streamOfOne(bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
}

/** Node asks for this in a `Request` whose body is a stream. The DOM's types do not know it. */
export const streamed: object = { duplex: 'half' };

/** A request's body, chunk by chunk. The signal's reason is thrown at once, even while a chunk is awaited. */
export async function* chunksOf({ body }: Request, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  signal.throwIfAborted();
  if (!body) return;
  const reader = body.getReader();
  // Cancelling would make some hosts close the connection, and the refusal would be lost.
  const letGo = (): void => reader.releaseLock();
  signal.addEventListener('abort', letGo);
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    signal.removeEventListener('abort', letGo);
    letGo();
  }
}

/** A controller that also aborts with `signal`. */
export function following(signal: AbortSignal): AbortController {
  const controller = new AbortController();
  if (signal.aborted) controller.abort(signal.reason);
  else signal.addEventListener('abort', () => controller.abort(signal.reason));
  return controller;
}
