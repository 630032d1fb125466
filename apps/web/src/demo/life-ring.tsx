import type { ReactNode } from 'react';

export function LifeRing(): ReactNode {
  return (
    <svg viewBox="0 0 24 24" width="20" height="20" fill="none" aria-hidden="true">
      <rect width="24" height="24" rx="6" fill="var(--ambit-color-accent)" />
      <circle cx="12" cy="12" r="5.75" stroke="#fff" strokeWidth="3.5" strokeOpacity="0.45" />
      <circle
        cx="12"
        cy="12"
        r="5.75"
        stroke="#fff"
        strokeWidth="3.5"
        pathLength="8"
        strokeDasharray="1"
        strokeDashoffset="0.5"
      />
    </svg>
  );
}
