import { isTRPCClientError } from '@trpc/client';

export interface Failure {
  /** tRPC's code, where the API answered at all. */
  code?: string;
  message: string;
  /** Messages that belong beside one field each. */
  fields: Record<string, string>;
}

export function failureOf(error: unknown): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (!isTRPCClientError(error)) return { message, fields: {} };
  return { code: error.data?.code, message, fields: error.data?.fields ?? {} };
}
