import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Tone, tones } from './badge.tsx';
import { cx } from './classes.ts';

const icons = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: CircleAlert,
  danger: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  /** Runs from edge to edge, for the top of the shell. */
  banner?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

/** A message that stays in place: a form's error, a warning, a banner. */
export function Notice({ tone = 'neutral', banner, action, children }: NoticeProps): ReactNode {
  const Icon = icons[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={cx('flex items-center gap-2 py-2', banner ? 'px-gutter' : 'rounded-md px-3', tones[tone])}
    >
      <Icon />
      <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
      {action}
    </div>
  );
}
