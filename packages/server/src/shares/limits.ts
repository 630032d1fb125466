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
  /** For the answers of one request together. */
  answerBytes: 8 * 1024 * 1024,
  /** Past these sizes, an account has one body read, and one answer sent, at a time. */
  largeBodyBytes: 64 * 1024,
  largeAnswerBytes: 1024 * 1024,
  /** After a large answer, its account's calls run one at a time for so long. */
  oneAtATimeSeconds: 10,
  /** In that time, each long step of its requests first waits for others' running ones, for at most so long. */
  giveWaySeconds: 0.5,
  /** A body that takes longer to arrive counts among its caller's slow ones. */
  slowBodySeconds: 1,
  /** Of one account or network, at once. */
  slowBodies: 100,
  exports: 2,
  pages: 8,
  waitingRequests: 500,
  /** For a client to read on, while an answer or an export waits for it. */
  answerStallSeconds: 60,
  exportStallSeconds: 600,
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
  answer: (): TRPCError =>
    new TRPCError({
      code: 'PAYLOAD_TOO_LARGE',
      message: `The answers to one request may be at most ${limits.answerBytes / 1024 / 1024} MB. Make this call in a request of its own, or ask for less.`,
    }),
  slowBodies: (): TRPCError =>
    new TRPCError({
      code: 'TOO_MANY_REQUESTS',
      message: `An account or address may have at most ${limits.slowBodies} requests still arriving. Send fewer at once.`,
    }),
  queue: (): TRPCError =>
    new TRPCError({
      code: 'TOO_MANY_REQUESTS',
      message: `An account or address may have at most ${limits.waitingRequests} requests waiting. Send fewer at once.`,
    }),
};
