import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cx } from './classes.ts';

interface GlyphProps {
  label: string;
  icon?: LucideIcon;
  className?: string;
}

/** An icon, or for what has none, its first letter in a frame of the same size. */
export function Glyph({ label: [letter], icon: Icon, className = 'text-muted' }: GlyphProps): ReactNode {
  if (Icon) return <Icon className={className} />;
  return (
    <span
      aria-hidden="true"
      data-letter={letter}
      className={cx(
        'm-px grid size-3.5 shrink-0 place-items-center rounded-sm border border-current text-[9px]/none font-bold before:content-[attr(data-letter)]',
        className,
      )}
    />
  );
}
