import type { ReactNode } from 'react';
import { useSite } from './site.tsx';

export function Logo(): ReactNode {
  const { name, mark = <AmbitMark /> } = useSite();
  return (
    <span className="inline-flex min-h-6 min-w-0 items-center gap-2 text-base font-semibold tracking-tight">
      {name && mark}
      <span className="truncate">{name}</span>
    </span>
  );
}

function AmbitMark(): ReactNode {
  return (
    <svg viewBox="0 0 24 24" className="size-5 shrink-0" aria-hidden="true">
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
  );
}
