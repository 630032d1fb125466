import type { ReactNode } from 'react';
import { cx } from '../ui/index.ts';

interface LinesProps {
  label: string;
  busy?: boolean;
  wideHeads?: boolean;
  children: ReactNode;
}

/** A framed list for what has too many words to be a table on a phone. */
export function Lines({ label, busy, wideHeads, children }: LinesProps): ReactNode {
  return (
    <ul
      aria-label={label}
      aria-busy={busy}
      className={cx('divide-y rounded-lg border', wideHeads ? '[--head:45%]' : '[--head:28%]')}
    >
      {children}
    </ul>
  );
}

interface LineProps {
  /** What the line is about. It stands beside the rest or, on a phone, above it. */
  head: ReactNode;
  tool?: ReactNode;
  children: ReactNode;
}

export function Line({ head, tool, children }: LineProps): ReactNode {
  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-x-4 gap-y-1.5 px-3 py-2.5 md:grid-cols-[var(--head)_minmax(0,1fr)_auto]">
      <div className="flex min-h-6 items-center wrap-anywhere">{head}</div>
      <div className="flex min-h-6 flex-col justify-center gap-1 wrap-anywhere max-md:order-last max-md:col-span-2">
        {children}
      </div>
      <div className="-my-0.5">{tool}</div>
    </li>
  );
}

export function NoLines({ children }: { children: ReactNode }): ReactNode {
  return <p className="rounded-lg border border-dashed px-3 py-4 text-center text-muted">{children}</p>;
}
