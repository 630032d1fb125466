import { LoaderCircle } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from '../routing/index.ts';
import { cx } from './classes.ts';
import { Tooltip } from './tooltip.tsx';

const variants = {
  primary: 'bg-accent text-on-accent shadow-control hover:brightness-95',
  secondary: 'border border-line-strong bg-raised shadow-control hover:bg-subtle',
  ghost: 'text-muted hover:bg-hover hover:text-ink data-[state=open]:bg-hover',
  danger: 'bg-danger-solid text-on-accent shadow-control hover:brightness-95',
};

const sizes = { small: 'h-7 px-2', medium: 'h-8 px-3', icon: 'size-7' };

interface Look {
  variant?: keyof typeof variants;
  /** An `icon` button needs an `aria-label`. */
  size?: keyof typeof sizes;
  className?: string;
}

function buttonClasses({ variant = 'secondary', size = 'medium', className }: Look): string {
  return cx(
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap',
    'disabled:opacity-50 aria-disabled:opacity-50',
    variants[variant],
    sizes[size],
    className,
  );
}

export interface ButtonProps extends ComponentProps<'button'>, Look {
  pending?: boolean;
  /** Why the button cannot be used. It stays focusable, so that a keyboard can reach the reason. */
  refusal?: string;
}

export function Button({
  variant,
  size,
  className,
  pending,
  refusal,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const inert = pending || refusal !== undefined;
  const button = (
    <button
      type="button"
      className={buttonClasses({ variant, size, className })}
      aria-disabled={inert || undefined}
      onClick={inert ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {pending && <LoaderCircle className="animate-spin" />}
      {children}
    </button>
  );
  return refusal ? <Tooltip text={refusal}>{button}</Tooltip> : button;
}

export function LinkButton({
  variant,
  size,
  className,
  ...rest
}: ComponentProps<typeof Link> & Look): ReactNode {
  return <Link className={buttonClasses({ variant, size, className })} {...rest} />;
}
