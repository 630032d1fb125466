import { CircleAlert, Inbox, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';

const barWidths = ['62%', '48%', '71%', '55%', '66%', '43%'];

export function Loading({ lines = 4 }: { lines?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="flex flex-col gap-5 py-3">
      {barWidths.slice(0, lines).map((width) => (
        <div key={width} style={{ width }} className="h-3.5 rounded bg-hover" />
      ))}
    </div>
  );
}

interface EmptyStateProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ title, icon: Icon = Inbox, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-sm flex-col items-center gap-1 px-4 py-12 text-center">
      <span className="mb-2 rounded-lg border bg-subtle p-2.5 text-muted">
        <Icon />
      </span>
      <p className="text-base font-medium">{title}</p>
      {children && <p className="text-muted wrap-anywhere">{children}</p>}
      {action && <div className="mt-3 flex gap-2">{action}</div>}
    </div>
  );
}

export function ErrorState({
  error,
  onRetry,
}: {
  error: { message: string };
  onRetry?: () => void;
}): ReactNode {
  return (
    <div role="alert">
      <EmptyState
        title="This could not be loaded"
        icon={CircleAlert}
        action={onRetry && <Button onClick={() => onRetry()}>Try again</Button>}
      >
        {error.message}
      </EmptyState>
    </div>
  );
}

interface Query<T> {
  data: T | undefined;
  error: { message: string } | null;
  refetch: () => unknown;
}

/** Draws a query's loading and error states, and hands its data to `children`. */
export function Loaded<T>({
  query,
  children,
}: {
  query: Query<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}
