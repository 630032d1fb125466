import { pino } from 'pino';
import { causesOf } from './database/index.ts';
import type { Settings } from './settings/index.ts';

type Level = 'debug' | 'info' | 'warn' | 'error' | 'fatal';

export interface Log extends Record<Level, (fieldsOrMessage: object | string, message?: string) => void> {
  /** A log that adds these fields to each line. */
  child(fields: Record<string, unknown>): Log;
}

/** One JSON object a line. Log an error as `{ error }`, which leaves out what may hold users' values. */
export function createLog({ logLevel }: Pick<Settings, 'logLevel'>, to?: { write(line: string): void }): Log {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { error: describeError },
    },
    to,
  );
}

function describeError(error: unknown): object {
  const causes = causesOf(error);
  const cause = causes.at(-1);
  if (!cause) return { type: typeof error };
  const code = 'code' in cause ? String(cause.code) : undefined;
  // Drizzle's message lists the parameters. Postgres quotes values, except about the statement itself (class 42).
  const quotesValues = 'params' in cause || ('severity' in cause && !code?.startsWith('42'));
  const frames = causes.flatMap(({ stack = '', message }) =>
    (stack.split(message).at(-1) ?? '').split('\n').filter((line) => line.startsWith('    at ')),
  );
  return {
    type: cause.name,
    code,
    message: quotesValues ? undefined : cause.message,
    stack: [...new Set(frames)].map((frame) => frame.trim()),
  };
}
