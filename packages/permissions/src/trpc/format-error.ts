import type { TRPCDefaultErrorShape, TRPCError } from '@trpc/server';
import { z } from 'zod';
import { AmbitError } from '../policy/index.ts';
import { echo } from '../resources/index.ts';

export interface ErrorShape extends TRPCDefaultErrorShape {
  data: TRPCDefaultErrorShape['data'] & {
    /** What is wrong with each input field. */
    fields?: Readonly<Record<string, string>>;
  };
}

/**
 * tRPC's `errorFormatter`. It sends messages that were written for the caller, and never a stack or the
 * message of a cause: Drizzle's holds the query and its parameters.
 */
export function formatError({
  shape,
  error,
}: {
  shape: TRPCDefaultErrorShape;
  error: TRPCError;
}): ErrorShape {
  const { stack: _stack, ...data } = shape.data;
  const { cause } = error;
  if (cause instanceof AmbitError) {
    return {
      ...shape,
      message: cause.message,
      data: { ...data, ...(cause.fields && { fields: cause.fields }) },
    };
  }
  if (cause instanceof z.core.$ZodError && error.code === 'BAD_REQUEST') {
    const fields = Object.fromEntries(cause.issues.flatMap(fieldProblems).slice(0, MOST_PROBLEMS).reverse());
    const problems = Object.entries(fields).map(([field, problem]) => `${field}: ${problem}`);
    return { ...shape, message: problems.reverse().join('; '), data: { ...data, fields } };
  }
  if (error.code === 'INTERNAL_SERVER_ERROR')
    return { ...shape, message: 'Something went wrong on the server.', data };
  const borrowed = cause !== undefined && cause.message === error.message && error.code !== 'BAD_REQUEST';
  return { ...shape, message: borrowed ? error.code : shape.message, data };
}

const MOST_PROBLEMS = 50;

function fieldProblems(issue: z.core.$ZodIssue): [field: string, problem: string][] {
  const nameOf = (path: readonly PropertyKey[]): string => echo(path.map(String).join('.') || 'input');
  if (issue.code !== 'unrecognized_keys') return [[nameOf(issue.path), issue.message]];
  return issue.keys.map((key) => [nameOf([...issue.path, key]), 'There is no such field.']);
}
