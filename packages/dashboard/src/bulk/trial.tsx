import type { ResourceDescription, Row } from '@ambit/permissions';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { OutputOf } from '../api/index.ts';
import { labelOf } from '../resources/index.ts';
import { Notice } from '../ui/index.ts';

export interface BulkProps {
  resource: ResourceDescription;
  rows: Row[];
  onClose: () => void;
  onDone: () => void;
}

export interface Trial {
  result?: OutputOf<'updateMany'>;
  error: Error | null;
  /** The rows that the real run will be sent. It writes all of them or none. */
  allowed: Row['id'][];
  /** Why the real run cannot start. */
  refusal?: string;
}

/** What makes a bulk write a rehearsal. The reason spares rows that need one; the real run asks for it. */
export const rehearsal = { dryRun: true, partial: true, reason: 'A dry run' };

export function useTrial(key: unknown, run: () => Promise<OutputOf<'updateMany'>>, enabled = true): Trial {
  const query = useQuery({
    queryKey: ['trial', key],
    queryFn: run,
    enabled,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const result = enabled ? query.data : undefined;
  const allowed = result?.done ?? [];
  const refusal = !result
    ? 'They have not been checked yet.'
    : allowed.length === 0
      ? 'None of these is allowed.'
      : undefined;
  return { result, error: query.error, allowed, refusal };
}

export function TrialSummary({ trial: { result, error }, rows }: { trial: Trial; rows: Row[] }): ReactNode {
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!result) return <Notice>Checking each one…</Notice>;
  const { done, refused } = result;
  const messages = [...new Set(refused.map(({ message }) => message))];
  const rowsRefused = (message: string): Row[] =>
    rows.filter((row) =>
      refused.some((each) => each.message === message && String(each.id) === String(row.id)),
    );
  return (
    <div className="flex flex-col gap-2">
      <Notice tone={refused.length === 0 ? 'success' : 'warning'}>
        <strong className="font-semibold">
          {done.length} of {rows.length} allowed.
        </strong>
        {refused.length > 0 && done.length > 0 && ' The rest will be left as they are.'}
      </Notice>
      {messages.map((message) => (
        <details key={message} className="px-1">
          <summary className="rounded">
            {message} <span className="text-muted tabular-nums">({rowsRefused(message).length})</span>
          </summary>
          <ul className="mt-1 pl-4 text-muted">
            {rowsRefused(message).map((row) => (
              <li key={row.id} className="truncate">
                {labelOf(row)}
              </li>
            ))}
          </ul>
        </details>
      ))}
    </div>
  );
}
