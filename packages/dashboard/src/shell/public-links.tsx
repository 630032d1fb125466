import type { ReactNode } from 'react';
import { trpc } from '../api/index.ts';
import { Link } from '../routing/index.ts';
import { destinationsOf } from './sections.tsx';

/** What is open to a visitor, for the sign-in page. */
export function PublicLinks(): ReactNode {
  const { data } = trpc.meta.shell.useQuery();
  const links = data?.me === null ? data.resources.flatMap(destinationsOf) : [];
  if (links.length === 0) return null;
  return (
    <nav aria-label="Without an account" className="flex flex-wrap justify-center gap-x-3 gap-y-1 text-muted">
      Without an account:
      {links.map(({ href, label }) => (
        <Link key={href} href={href} className="link">
          {label}
        </Link>
      ))}
    </nav>
  );
}
