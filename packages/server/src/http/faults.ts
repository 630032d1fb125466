import { type TRPCDefaultErrorShape, TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { databaseFault } from '../database/index.ts';

const faults = {
  away: { code: 'SERVICE_UNAVAILABLE', message: 'The database is not answering. Try again shortly.' },
  busy: { code: 'SERVICE_UNAVAILABLE', message: 'The database is too busy. Try again shortly.' },
  slow: {
    code: 'GATEWAY_TIMEOUT',
    message: 'A statement ran past the time limit (AMBIT_STATEMENT_SECONDS) and was cancelled.',
  },
} as const;

export function databaseAway(): TRPCError {
  return new TRPCError(faults.away);
}

/** The error that a client should get, where the cause is an outage or a limit; otherwise the same one. */
export function explainFault(error: TRPCError): TRPCError {
  const fault = databaseFault(error);
  return fault ? new TRPCError({ ...faults[fault], cause: error }) : error;
}

/** For the router's error formatter, which hides the cause of any error that it does not know. */
export function nameFault<Shape extends TRPCDefaultErrorShape>(shape: Shape, error: TRPCError): Shape {
  const fault = explainFault(error);
  if (fault === error && error.code !== 'SERVICE_UNAVAILABLE') return shape;
  return {
    ...shape,
    message: fault.message,
    code: TRPC_ERROR_CODES_BY_KEY[fault.code],
    data: { ...shape.data, code: fault.code, httpStatus: getHTTPStatusCodeFromError(fault) },
  };
}
