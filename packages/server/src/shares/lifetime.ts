import { setMaxListeners } from 'node:events';
import { TRPCError } from '@trpc/server';

/** An answer leaves in pieces of this size, so that a slow reader can be told from one who has stopped. */
const pieceBytes = 64 * 1024;

/** A request's time in the server: from its arrival until its answer has been read, or its caller has gone. */
export class Lifetime {
  readonly ended: Promise<void>;
  readonly #hangUp = new AbortController();
  #end = (): void => {};

  constructor(callerLeft: AbortSignal) {
    // Every waiting call and running statement listens.
    setMaxListeners(0, this.signal);
    const leave = (): void => this.#abandon();
    this.ended = new Promise((resolve) => {
      this.#end = () => {
        callerLeft.removeEventListener('abort', leave);
        resolve();
      };
    });
    if (callerLeft.aborted) leave();
    else callerLeft.addEventListener('abort', leave);
  }

  /** Aborts if the caller goes before the whole answer has been read. */
  get signal(): AbortSignal {
    return this.#hangUp.signal;
  }

  /**
   * The same body, whose end is the end of this lifetime. A reader who takes nothing for `stallSeconds` counts
   * as gone: they would otherwise keep the answer in memory, and their turn, for ever.
   */
  endWith(body: ReadableStream<Uint8Array> | null, stallSeconds: number): ReadableStream<Uint8Array> | null {
    if (!body || this.signal.aborted) {
      body?.cancel().catch(() => {});
      this.#end();
      return null;
    }
    const source = body.getReader();
    let unsent: Uint8Array = new Uint8Array();
    let isReading = false;
    const stall = setTimeout(() => isReading || this.#abandon(), stallSeconds * 1000).unref();
    this.ended.then(() => clearTimeout(stall));

    return new ReadableStream<Uint8Array>(
      {
        start: (controller) =>
          this.signal.addEventListener('abort', () => {
            controller.error(this.signal.reason);
            source.cancel().catch(() => {});
          }),
        pull: async (controller) => {
          isReading = true;
          while (unsent.length === 0) {
            const { value } = await source.read().catch((error) => {
              this.#end();
              throw error;
            });
            if (this.signal.aborted) return;
            if (!value) {
              this.#end();
              return controller.close();
            }
            unsent = value;
          }
          controller.enqueue(unsent.subarray(0, pieceBytes));
          unsent = unsent.subarray(pieceBytes);
          isReading = false;
          stall.refresh();
        },
        cancel: () => this.#abandon(),
      },
      { highWaterMark: 0 },
    );
  }

  #abandon(): void {
    this.#hangUp.abort(new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The caller hung up.' }));
    this.#end();
  }
}
