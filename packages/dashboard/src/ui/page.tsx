import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '../routing/index.ts';
import { cx } from './classes.ts';
import { DocumentTitle } from './site.tsx';

interface PageHeaderProps {
  title: string;
  /** The pages above this one, outermost first. */
  trail?: readonly { label: string; href: string }[];
  /** Sits beside the title: a count, a badge. */
  detail?: ReactNode;
  actions?: ReactNode;
  /** For many actions: on a phone, those with an icon show only that. */
  compact?: boolean;
}

/** The bar at the top of every page. It also sets the document's title. */
export function PageHeader({ title, trail = [], detail, actions, compact }: PageHeaderProps): ReactNode {
  return (
    <header className="z-20 flex min-h-12 shrink-0 flex-wrap items-center gap-x-4 gap-y-2 border-b bg-surface px-gutter py-2 md:sticky md:top-0">
      <DocumentTitle page={title} />
      <div className="flex min-w-0 flex-auto items-center gap-1.5 text-base md:basis-40">
        {trail.map(({ label, href }) => (
          <span key={href} className="flex max-w-[35%] shrink-0 items-center gap-1.5 text-muted">
            <Link href={href} className="truncate hover:text-ink">
              {label}
            </Link>
            <ChevronRight />
          </span>
        ))}
        <h1 className="truncate font-semibold">{title}</h1>
        {detail && <span className="ml-1 shrink-0 text-sm text-muted tabular-nums">{detail}</span>}
      </div>
      <div
        className={cx(
          'flex flex-wrap items-center gap-2 empty:hidden',
          compact && 'max-sm:*:has-[svg]:gap-0 max-sm:*:has-[svg]:text-[0px]',
        )}
      >
        {actions}
      </div>
    </header>
  );
}

const widths = { narrow: 'max-w-2xl', wide: 'max-w-5xl', full: '' };

export function PageBody({
  width = 'wide',
  children,
}: {
  width?: keyof typeof widths;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={cx('mx-auto flex w-full flex-col gap-8 px-gutter py-6', widths[width])}>{children}</div>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, description, actions, children }: SectionProps): ReactNode {
  return (
    <section className="flex min-w-0 flex-col gap-3">
      <div className="flex min-h-7 flex-wrap items-center gap-2">
        <div className="min-w-0 flex-1 basis-40">
          <h2 className="text-base font-semibold">{title}</h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}
