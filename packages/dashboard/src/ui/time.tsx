import type { ReactNode } from 'react';

export function formatTime(value: Date | string): string {
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return String(value);
  return date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** A moment, in the reader's own zone and language. */
export function Time({ value }: { value: Date | string }): ReactNode {
  return <span className="whitespace-nowrap tabular-nums">{formatTime(value)}</span>;
}
