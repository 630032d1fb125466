import type { ReactNode } from 'react';
import { Link } from '../routing/index.ts';
import { humanize } from '../ui/index.ts';

interface ActionLinksProps {
  actions: readonly string[];
  /** Where an action's explanation is, if it has one. */
  why?: (action: string) => string;
}

const chip = 'block rounded bg-hover px-1.5 text-xs/6 font-medium whitespace-nowrap';

export function ActionLinks({ actions, why }: ActionLinksProps): ReactNode {
  return (
    <ul className="flex flex-wrap gap-1">
      {actions.map((action) => (
        <li key={action}>
          {why ? (
            <Link
              href={why(action)}
              title="Why?"
              className={`${chip} hover:bg-accent-soft hover:text-accent-ink`}
            >
              {humanize(action)}
            </Link>
          ) : (
            <span className={chip}>{humanize(action)}</span>
          )}
        </li>
      ))}
    </ul>
  );
}
