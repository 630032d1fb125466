/** An error and its causes, outermost first. Drizzle and tRPC each wrap what the driver throws. */
export function causesOf(error: unknown): Error[] {
  const causes: Error[] = [];
  for (let cause = error; cause instanceof Error && !causes.includes(cause); cause = cause.cause) {
    causes.push(cause);
  }
  return causes;
}

/** The innermost code: a SQLSTATE, or the driver's or the system's name for the fault. */
export function codeOf(error: unknown): string | undefined {
  return codesOf(error).at(-1);
}

function codesOf(error: unknown): string[] {
  return causesOf(error).flatMap((cause) => ('code' in cause ? [String(cause.code)] : []));
}

const lostByDriver = /^(CONNECT(ION)?_\w+|CANCEL_UNANSWERED)$/;
const refusedByServer = /^(08[0-9A-Z]{3}|57P0[1-5]|53300)$/;
const lostByNetwork = /^E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$/;

/** What kept a statement from being answered, if the statement itself is not to blame. */
export function databaseFault(error: unknown): 'away' | 'busy' | 'slow' | undefined {
  const codes = codesOf(error);
  // A network error is the database's only if the driver says so: mail and single sign-on have them too.
  const fromDriver = causesOf(error).some((cause) => 'query' in cause);
  const isAway = (code: string): boolean =>
    lostByDriver.test(code) || refusedByServer.test(code) || (fromDriver && lostByNetwork.test(code));
  if (codes.some(isAway)) return 'away';
  if (codes.includes('QUEUE_TIMEOUT')) return 'busy';
  if (codes.includes('QUERY_TIMEOUT') || codes.includes('57014')) return 'slow';
  return undefined;
}
