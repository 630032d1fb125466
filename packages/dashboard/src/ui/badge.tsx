import type { ReactNode } from 'react';
import { cx } from './classes.ts';

export const tones = {
  neutral: 'bg-hover text-ink',
  accent: 'bg-accent-soft text-accent-ink',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
};

export type Tone = keyof typeof tones;

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={cx(
        'inline-block max-w-full truncate rounded px-1.5 align-middle text-xs/5 font-medium',
        tones[tone],
      )}
    >
      {children}
    </span>
  );
}
