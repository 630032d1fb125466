import { createHash } from 'node:crypto';

const mostShown = 2000;

/**
 * A value as a report shows it. A file of a few bytes a row can replace values of megabytes each, so a long
 * one is cut. Its fingerprint keeps the report's digest true to all of it.
 */
export function abridged(text: string): string {
  if (text.length <= mostShown) return text;
  const fingerprint = createHash('sha256').update(text).digest('hex').slice(0, 12);
  // A copy, since a slice would keep the whole text in memory.
  const start = Buffer.from(text.slice(0, mostShown)).toString();
  return `${start}… (${text.length.toLocaleString('en')} characters, ${fingerprint})`;
}
