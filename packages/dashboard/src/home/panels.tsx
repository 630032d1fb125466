import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { resourceQuery, useResourceClient, useResourceQuery } from '../api/index.ts';
import { pickColumns } from '../list/index.ts';
import { labelOf, rowPath, useSavedViews, useVisits, viewPath } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { useViewer } from '../session/index.ts';
import { Loading } from '../ui/index.ts';
import { Value } from '../values/index.ts';
import type { Digest } from './digests.ts';

interface Line {
  href: string;
  label: string;
  detail?: ReactNode;
}

function Panel({ title, href, lines }: { title: string; href?: string; lines: Line[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section className="min-w-0">
      <div className="mb-2 flex items-baseline justify-between">
        <h2 className="font-semibold">{title}</h2>
        {href && (
          <Link
            href={href}
            aria-label={`See all: ${title}`}
            className="text-xs text-muted hover:text-accent-ink"
          >
            See all
          </Link>
        )}
      </div>
      <ul className="divide-y overflow-hidden rounded-lg border">
        {lines.map((line) => (
          <li key={line.href}>
            <Link
              href={line.href}
              className="flex h-9 items-center gap-3 px-3 -outline-offset-2 hover:bg-subtle"
            >
              <span className="flex-1 truncate">{line.label}</span>
              <span className="max-w-[40%] truncate text-xs text-muted">{line.detail}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function DigestPanel({ title, href, resource, filter }: Digest): ReactNode {
  const { data, error } = useResourceQuery(resource.name, 'list', { filter, limit: 5 });
  const fields = pickColumns(resource).flatMap((column) => (column.kind === 'field' ? [column.field] : []));
  const telling =
    fields.find(({ kind }) => kind === 'enum') ?? fields.find(({ kind }) => kind.startsWith('timestamp'));
  const lines = (data?.rows ?? []).map((row) => ({
    href: rowPath(resource.name, row.id),
    label: labelOf(row),
    detail: telling && <Value field={telling} value={row.values[telling.name]} />,
  }));
  if (!data && !error) return <Loading lines={3} />;
  return <Panel title={title} href={href} lines={error ? [{ href, label: error.message }] : lines} />;
}

export function VisitsPanel(): ReactNode {
  const client = useResourceClient();
  const { resources } = useViewer();
  const visits = useVisits().flatMap(({ resource, id }) =>
    resources.filter(({ name }) => name === resource).map(({ title }) => ({ resource, id, title })),
  );
  const results = useQueries({
    queries: visits.map(({ resource, id }) => resourceQuery(client, resource, 'get', { id, include: {} })),
  });
  const lines = visits.flatMap(({ resource, id, title }, index) => {
    const result = results[index];
    return result?.isSuccess
      ? [{ href: rowPath(resource, id), label: labelOf(result.data), detail: title }]
      : [];
  });
  return <Panel title="Recently opened" lines={lines} />;
}

export function ViewsPanel(): ReactNode {
  const { resources } = useViewer();
  const lines = useSavedViews().views.map((view) => ({
    href: viewPath(view),
    label: view.name,
    detail: resources.find(({ name }) => name === view.resource)?.pluralTitle,
  }));
  return <Panel title="Saved views" lines={lines} />;
}
