import { isTRPCClientError } from '@trpc/client';

export interface Failure {
  /** tRPC's code, where the API answered at all. */
  code?: string;
  message: string;
  /** Messages that belong beside one field each. */
  fields: Record<string, string>;
}

/** The API refused a whole request, as it does a dead share link's, and so none of its calls has an error of its own. */
export class RefusedRequest extends Error {
  readonly code: string | undefined;

  constructor(answer: { message?: string; data?: { code?: string } } | undefined, status: number) {
    super(answer?.message ?? `The server refused the request (${status}).`);
    this.code = answer?.data?.code;
  }
}

export function isRefusedRequest(error: unknown, code: string): boolean {
  return error instanceof Error && error.cause instanceof RefusedRequest && error.cause.code === code;
}

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (!isTRPCClientError(error)) return { message, fields: {} };
  return { code: error.data?.code, message, fields: error.data?.fields ?? {} };
}
