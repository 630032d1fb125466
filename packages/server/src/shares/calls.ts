import { sizeOf } from './answer-size.ts';
import { makeRoom } from './garbage.ts';
import { limits, refusals } from './limits.ts';
import type { Share } from './share.ts';
import { Turns } from './turns.ts';

export type RunCall = (call: () => Promise<unknown>) => Promise<unknown>;

/**
 * Runs the calls of one request in their holder's turns, and keeps their answers within the limit. Once
 * one answer has not fitted, the calls that have not begun are refused. A write that has begun is always
 * answered, since a refusal would say that it did not happen. So is the first call to finish, so that
 * a request of its own can always fetch a row.
 */
export function callRunner(share: Share, { writes }: { writes: boolean }): RunCall {
  const { lanes, holder, signal } = share;
  // Only a few join the holder's queue at a time, so a long batch takes turns with the holder's other requests.
  const batch = new Turns(lanes.width);
  let bytes = 0;
  /** Before the request's first call, and after each large answer. */
  let givesWay = true;
  let sendingLarge: Promise<void> | undefined;

  // A large answer keeps Node busy in long stretches, and each of another's statements would wait for one.
  // So others go first before each: fetching it, clearing up after that, and writing it.
  const giveWay = (): Promise<void> => lanes.requests.giveWay(holder, limits.giveWaySeconds, lanes.lookUps);

  async function measured(call: () => Promise<unknown>): Promise<{ answer: unknown; isLarge: boolean }> {
    if (bytes > limits.answerBytes) throw refusals.answer();
    if (givesWay) await giveWay();
    givesWay = false;
    signal.throwIfAborted();
    const answer = await call();
    const isFirst = bytes === 0;
    const size = sizeOf(answer);
    const fits = bytes + size <= limits.answerBytes;
    const isLarge = size > limits.largeAnswerBytes;
    bytes += size;
    // Nothing tells beforehand that an answer will be large, but the holder's next ones may well be too.
    if (isLarge) {
      for (const lane of [lanes.requests, lanes.calls]) lane.narrow(holder, limits.oneAtATimeSeconds);
      givesWay = true;
      await giveWay();
      makeRoom();
    }
    if (!fits && !writes && !isFirst) throw refusals.answer();
    return { answer, isLarge };
  }

  return (call) =>
    batch.run(holder, signal, async () => {
      const { answer, isLarge } = await lanes.calls.run(holder, signal, () => measured(call));
      if (bytes > limits.largeAnswerBytes) sendingLarge ??= share.hold('largeAnswers');
      await sendingLarge;
      if (isLarge) await giveWay();
      return answer;
    });
}
