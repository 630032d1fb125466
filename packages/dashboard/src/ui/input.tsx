import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { cx } from './classes.ts';
import { useControlAttributes } from './field.tsx';

// Phones zoom in on a focused control whose text is under 16px.
export const controlClasses = cx(
  'min-h-8 w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 shadow-control max-sm:text-[16px]',
  'placeholder:text-muted focus-visible:-outline-offset-1 disabled:bg-subtle disabled:text-muted aria-invalid:border-danger',
);

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactNode {
  return <input {...useControlAttributes()} className={cx(controlClasses, className)} {...rest} />;
}

export function Textarea({ className, ...rest }: ComponentProps<'textarea'>): ReactNode {
  return (
    <textarea
      {...useControlAttributes()}
      className={cx(controlClasses, 'field-sizing-content max-h-[60vh] min-h-24 py-1.5', className)}
      {...rest}
    />
  );
}

/** For a short, fixed list. Use `Combobox` where people need to search. */
export function Select({ className, ...rest }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={cx('relative block', className)}>
      <select {...useControlAttributes()} className={cx(controlClasses, 'appearance-none pr-8')} {...rest} />
      <ChevronDown className="pointer-events-none absolute top-2 right-2 text-muted" />
    </span>
  );
}

/** Give it a `label`, an `aria-label` or a `Field` around it. */
export function Checkbox({
  label,
  className,
  ...rest
}: ComponentProps<'input'> & { label?: ReactNode }): ReactNode {
  return (
    <label className={cx('inline-flex w-fit items-center gap-2', className)}>
      <input type="checkbox" {...useControlAttributes()} className="size-3.5 shrink-0" {...rest} />
      {label}
    </label>
  );
}
