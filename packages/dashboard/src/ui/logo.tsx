import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-base font-semibold tracking-tight">
      <svg viewBox="0 0 24 24" className="size-5" aria-hidden="true">
        <rect width="24" height="24" rx="6" className="fill-accent" />
        <circle
          cx="12"
          cy="12"
          r="6.25"
          strokeWidth="1.75"
          strokeLinecap="round"
          strokeDasharray="31 8.3"
          className="fill-none stroke-on-accent"
        />
        <circle cx="12" cy="12" r="2.25" className="fill-on-accent" />
      </svg>
      Ambit
    </span>
  );
}
