import { TRPCError } from '@trpc/server';

/** docs/operations.md lists these beside the limits that are settings. */
export const limits = {
  bodyBytes: 4 * 1024 * 1024,
  headerBytes: 32 * 1024,
  batchCalls: 50,
  inputValues: 200_000,
  inputDepth: 64,
  /** For a request's headers to arrive. */
  headerSeconds: 60,
  /** For a request to arrive in full. */
  uploadSeconds: 300,
  /** For running requests to finish after SIGTERM. */
  drainSeconds: 30,
};

const badRequest = (message: string): TRPCError => new TRPCError({ code: 'BAD_REQUEST', message });

export const refusals = {
  body: (): TRPCError =>
    new TRPCError({
      code: 'PAYLOAD_TOO_LARGE',
      message: `A request's body may be at most ${limits.bodyBytes / 1024 / 1024} MB.`,
    }),
  batch: (): TRPCError => badRequest(`A batch may hold at most ${limits.batchCalls} calls.`),
  values: (): TRPCError => badRequest(`A request may hold at most ${limits.inputValues} values.`),
  depth: (): TRPCError => badRequest(`An input may be nested at most ${limits.inputDepth} deep.`),
};
