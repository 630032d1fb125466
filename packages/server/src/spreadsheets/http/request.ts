import { AmbitError, type Catalog } from '@ambit/permissions';
import { getTRPCErrorFromUnknown, TRPCError } from '@trpc/server';
import { ZodError, z } from 'zod';
import type { Exchange } from '../../http/index.ts';
import { explainFault } from '../../http/index.ts';
import type { CreateContext } from '../../procedures/index.ts';
import { parseJson } from '../notation.ts';

export interface SpreadsheetApi {
  catalog(): Catalog;
  createContext: CreateContext;
}

export function queryOf({ request }: Exchange): URLSearchParams {
  return new URL(request.url).searchParams;
}

/** The rest of the path after a prefix. */
export function nameIn({ path }: Exchange, prefix: string): string {
  return new URLSearchParams(`name=${path.slice(prefix.length)}`).get('name') ?? '';
}

export function jsonIn(query: URLSearchParams, name: string): unknown {
  const text = query.get(name);
  const value = text === null ? undefined : parseJson(text);
  if (text !== null && value === undefined) throw new AmbitError('BAD_REQUEST', `"${name}" must be JSON.`);
  return value;
}

export function requireMethod({ request, responseHeaders }: Exchange, method: string): void {
  if (request.method === method) return;
  responseHeaders.set('allow', method);
  throw new TRPCError({ code: 'METHOD_NOT_SUPPORTED', message: `This URL takes ${method}.` });
}

/** An error as the front door reports it: a refusal keeps its code and its words. */
export function asHttpError(error: unknown): TRPCError {
  if (error instanceof AmbitError) return new TRPCError({ code: error.code, message: error.message });
  if (error instanceof ZodError)
    return new TRPCError({ code: 'BAD_REQUEST', message: z.prettifyError(error) });
  return explainFault(getTRPCErrorFromUnknown(error));
}
