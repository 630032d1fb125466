import type { HistoryEntry, ResourceDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { useResourcePages } from '../api/index.ts';
import type { RowProps } from '../slots/index.ts';
import { Avatar, humanize, inSentence, Loaded, ShowMore, Time } from '../ui/index.ts';
import { HistoryChange } from './history-change.tsx';

export function RowHistory({ resource, row }: RowProps): ReactNode {
  const pages = useResourcePages(resource.name, 'history', { id: row.id });
  return (
    <Loaded query={pages}>
      {(entries) => (
        <>
          {entries.length === 0 && <p className="text-muted">No changes have been recorded.</p>}
          <ol className="flex flex-col gap-5">
            {entries.map((entry) => (
              <Entry key={entry.id} resource={resource} entry={entry} />
            ))}
          </ol>
          <ShowMore pages={pages} />
        </>
      )}
    </Loaded>
  );
}

function deed({ actions, title }: ResourceDescription, { action, kind }: HistoryEntry): string {
  if (action) return `used “${actions.find(({ name }) => name === action)?.title ?? humanize(action)}”`;
  return `${kind === 'create' ? 'created' : 'changed'} this ${inSentence(title)}`;
}

function Entry({ resource, entry }: { resource: ResourceDescription; entry: HistoryEntry }): ReactNode {
  const who = entry.by?.label ?? 'Someone';
  return (
    <li className="flex gap-3">
      <Avatar name={who} />
      <div className="flex min-w-0 flex-1 flex-col gap-1.5 pt-0.5">
        <p className="flex flex-wrap gap-x-2">
          <span>
            <span className="font-medium">{who}</span> {deed(resource, entry)}
          </span>
          <span className="text-muted">{entry.at && <Time value={entry.at} />}</span>
        </p>
        {entry.reason && (
          <p className="border-l-2 border-line-strong pl-2.5 text-muted wrap-anywhere">{entry.reason}</p>
        )}
        <dl className="grid grid-cols-[minmax(5rem,max-content)_1fr] gap-x-4 gap-y-1">
          {entry.changes.map((change) => (
            <HistoryChange
              key={JSON.stringify([change.field, change.target?.id, change.from, change.to].map(String))}
              resource={resource}
              change={change}
            />
          ))}
        </dl>
      </div>
    </li>
  );
}
