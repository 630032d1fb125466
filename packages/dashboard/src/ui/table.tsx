import type { ComponentProps, ReactNode } from 'react';
import { cx } from './classes.ts';

interface TableProps extends Pick<ComponentProps<'section'>, 'ref'> {
  label: string;
  /** Runs from edge to edge of the page, with no frame. */
  flush?: boolean;
  className?: string;
  /** Follows the last row, such as `ShowMore`. */
  footer?: ReactNode;
  children: ReactNode;
}

/** Takes a plain `thead` and `tbody`, filled with `Tr`, `Th` and `Td`. It scrolls sideways where it must. */
export function Table({ label, flush, className, footer, children, ref }: TableProps): ReactNode {
  const frame = flush
    ? '[--edge:var(--spacing-gutter)]'
    : 'rounded-lg border [--edge:0.75rem] [&_tbody_tr:last-child>*]:border-b-0';
  return (
    <section
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
      tabIndex={0}
      aria-label={label}
      ref={ref}
      className={cx('relative overflow-auto -outline-offset-2', frame, className)}
    >
      <table aria-label={label} className="w-full border-separate border-spacing-0">
        {children}
      </table>
      <div className="sticky left-0">{footer}</div>
    </section>
  );
}

export function Tr({ className, ...rest }: ComponentProps<'tr'>): ReactNode {
  return <tr className={cx('[tbody>&]:hover:bg-subtle', className)} {...rest} />;
}

const cell = 'h-9 border-b px-3 first:pl-(--edge) last:pr-(--edge)';

export function Th({ numeric, className, ...rest }: ComponentProps<'th'> & { numeric?: boolean }): ReactNode {
  return (
    <th
      scope="col"
      className={cx(
        cell,
        'sticky top-0 z-10 bg-surface text-xs font-medium whitespace-nowrap text-muted',
        numeric ? 'text-right' : 'text-left',
        className,
      )}
      {...rest}
    />
  );
}

export function Td({ numeric, className, ...rest }: ComponentProps<'td'> & { numeric?: boolean }): ReactNode {
  return <td className={cx(cell, 'py-1.5', numeric && 'text-right tabular-nums', className)} {...rest} />;
}

/** The cell that names its row. */
export function RowHeading({ className, ...rest }: ComponentProps<'th'>): ReactNode {
  return <th scope="row" className={cx(cell, 'text-left font-normal', className)} {...rest} />;
}
