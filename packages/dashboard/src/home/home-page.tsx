import type { ResourceSummary } from '@ambit/permissions';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { trpc, useResourceQuery } from '../api/index.ts';
import { listPath, newPath, newTitle } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { useViewer } from '../session/index.ts';
import { SignedIn } from '../shell/index.ts';
import { EmptyState, LinkButton, Loaded, PageBody, PageHeader } from '../ui/index.ts';
import { digestFor } from './digests.ts';
import { DigestPanel, ViewsPanel, VisitsPanel } from './panels.tsx';

// Each tile costs a count, and the side bar has the rest.
const mostTiles = 15;

export function HomePage(): ReactNode {
  const { me, resources } = useViewer();
  const listable = resources.filter(({ can }) => can.list);
  return (
    <SignedIn>
      <PageHeader title="Home" />
      <PageBody>
        <div>
          <p className="text-xl/7 font-semibold tracking-tight wrap-anywhere sm:text-2xl/8">
            Hello, {me?.name}
          </p>
          <p className="mt-1 text-muted">Every list and number here holds only what you have access to.</p>
        </div>
        {listable.length === 0 && (
          <EmptyState title="Nothing has been shared with you yet">
            Ask an administrator for access.
          </EmptyState>
        )}
        <ul
          aria-label="Resources"
          className="grid grid-cols-2 gap-3 sm:grid-cols-[repeat(auto-fill,minmax(10rem,1fr))]"
        >
          {listable.slice(0, mostTiles).map((resource) => (
            <Tile key={resource.name} resource={resource} />
          ))}
        </ul>
        <div className="grid gap-x-6 gap-y-7 lg:grid-cols-2">
          <ViewsPanel />
          <Digests userId={String(me?.id)} />
          <VisitsPanel />
        </div>
      </PageBody>
    </SignedIn>
  );
}

function Digests({ userId }: { userId: string }): ReactNode {
  const query = trpc.meta.digests.useQuery();
  const digests = query.data?.map((chosen) => digestFor(chosen, userId));
  if (!digests) return <Loaded query={query}>{() => null}</Loaded>;
  return digests.map((digest) => <DigestPanel key={digest.href} {...digest} />);
}

function Tile({ resource }: { resource: ResourceSummary }): ReactNode {
  const count = useResourceQuery(resource.name, 'count', {});
  return (
    <li aria-busy={count.isPending} className="relative">
      <Link href={listPath(resource.name)} className="block rounded-lg border px-3 py-2.5 hover:bg-subtle">
        <span className="block truncate pr-6 text-muted">{resource.pluralTitle}</span>
        <span className="block h-7 text-lg font-semibold tabular-nums">
          {count.error ? '–' : count.data?.toLocaleString()}
        </span>
      </Link>
      {resource.can.create && (
        <LinkButton
          variant="ghost"
          size="icon"
          href={newPath(resource.name)}
          aria-label={newTitle(resource)}
          className="absolute top-1.5 right-1.5"
        >
          <Plus />
        </LinkButton>
      )}
    </li>
  );
}
