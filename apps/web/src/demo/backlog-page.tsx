import type { Project } from '@ambit/api/client';
import { apiHooks, Link } from '@ambit/dashboard';
import type { ReactNode } from 'react';
import styles from './demo.module.css';
import { PriorityCell } from './priority-cell.tsx';

const api = apiHooks<Project>();

/** Each site's unclosed tickets, from a resource's list and a procedure written by hand. */
export function BacklogPage(): ReactNode {
  const { data, error } = api.site.list.useQuery({ limit: 50 });
  if (!data) return <p>{error?.message ?? 'Loading…'}</p>;
  return (
    <ul className={styles.sites} aria-label="Sites">
      {data.rows.map(({ id, label }) => (
        <li key={id}>
          <Link href={`/r/ticket?siteId.is=${id}&status.not=closed`}>{label}</Link>
          <Backlog id={id} />
        </li>
      ))}
    </ul>
  );
}

function Backlog({ id }: { id: number }): ReactNode {
  const { data, error } = api.reports.backlog.useQuery({ id });
  if (!data) return error?.message;
  if (data.priorities.length === 0) return 'Nothing open';
  return data.priorities.map(({ priority, tickets }) => (
    <span key={priority}>
      {tickets} <PriorityCell value={priority} />
    </span>
  ));
}
