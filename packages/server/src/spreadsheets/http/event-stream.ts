import { PassThrough } from 'node:stream';
import { streamOf } from '../../http/index.ts';

// The second header asks nginx to pass each line on as it comes.
const headers = { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' };

/**
 * Answers with a line of JSON for each event that `work` sends, of which there must be one at least. A failure
 * before the first is thrown, and so has a status of its own. A later one becomes the last event.
 */
export function eventStream<Event>(
  work: (send: (event: Event) => void) => Promise<void>,
  eventOfFailure: (error: unknown) => Event,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const lines = new PassThrough();
    let hasBegun = false;
    const send = (event: Event): void => {
      lines.write(`${JSON.stringify(event)}\n`);
      if (!hasBegun)
        resolve(
          new Response(
            streamOf(lines, () => lines.destroy()),
            { headers },
          ),
        );
      hasBegun = true;
    };
    work(send)
      .catch((error) => (hasBegun ? send(eventOfFailure(error)) : reject(error)))
      .finally(() => lines.end());
  });
}
