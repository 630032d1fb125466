import { type Access, forbidden } from '../engine/index.ts';
import { AmbitError, type ErrorCode } from '../policy/index.ts';
import { textProblem, unsendableKeys } from './columns/json-value.ts';
import type { Refusal } from './contract/rows.ts';

/** What is wrong, by field. */
export type Problems = Map<string, string>;

/** A caller's own word, made short and safe to repeat to them. */
export function echo(word: string): string {
  const short = [...word.slice(0, 200)].slice(0, 100).join('');
  return unsendableKeys.has(short) || textProblem(short) ? JSON.stringify(short) : short;
}

export function refusalByField(code: ErrorCode, problems: Problems): AmbitError {
  const message = [...problems].slice(0, 5).map(([name, problem]) => `${name}: ${problem}`);
  return new AmbitError(code, message.join(' '), { fields: Object.fromEntries(problems) });
}

export function refuseIfAny(code: ErrorCode, problems: Problems): void {
  if (problems.size > 0) throw refusalByField(code, problems);
}

export function badInput(field: string, problem: string): AmbitError {
  return refusalByField('BAD_REQUEST', new Map([[field, problem]]));
}

/** A refusal as data. Anything else is a fault, and is thrown on. */
export function asRefusal(error: unknown): Refusal & { code: ErrorCode } {
  if (!(error instanceof AmbitError)) throw error;
  return { code: error.code, message: error.message, ...(error.fields && { fields: { ...error.fields } }) };
}

export function mayNotSet(
  { actor }: Access,
  names: readonly string[],
  problem = 'You may not set this.',
): AmbitError {
  return refusalByField(forbidden(actor, problem).code, new Map(names.map((name) => [name, problem])));
}
