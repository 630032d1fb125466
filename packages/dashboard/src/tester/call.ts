import { isTRPCClientError } from '@trpc/client';
import { type Failure, failureOf } from '../api/index.ts';

export interface Outcome {
  /** The status that the call has when it is sent alone. Undefined if the API did not answer. */
  status: number | undefined;
  ms: number;
  data?: unknown;
  failure?: Failure;
}

/** A refusal is an outcome like any other, so this never throws. */
export async function outcomeOf(call: () => Promise<unknown>): Promise<Outcome> {
  const started = performance.now();
  const ms = (): number => Math.round(performance.now() - started);
  try {
    const data = await call();
    return { status: 200, ms: ms(), data };
  } catch (error) {
    const status = isTRPCClientError(error) ? error.data?.httpStatus : undefined;
    return { status, ms: ms(), failure: failureOf(error) };
  }
}
