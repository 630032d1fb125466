import type { ReactNode } from 'react';

export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name.split(/\s+/, 2).map(([letter]) => letter);
  return (
    <span
      aria-hidden="true"
      className="grid size-6 shrink-0 place-items-center rounded-full bg-accent-soft text-[10px] font-semibold text-accent-ink uppercase"
    >
      {initials.join('')}
    </span>
  );
}
