import { z } from 'zod';

/** One trimmed line of text that Postgres can store. */
export function plainText(max: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(max, `Use at most ${max} characters.`)
    .regex(/^\P{Cc}*$/u, 'Use one line, with no control characters.');
}

export const personName = plainText(200).min(1, 'Enter a name.');
