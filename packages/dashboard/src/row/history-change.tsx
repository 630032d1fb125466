import type { HistoryEntry, ResourceDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { humanize, inSentence } from '../ui/index.ts';
import { formatValue, isEmpty } from '../values/index.ts';

interface HistoryChangeProps {
  resource: ResourceDescription;
  change: HistoryEntry['changes'][number];
}

/** What happened to one field, one link, or one of a link's own columns. */
export function HistoryChange({ resource, change }: HistoryChangeProps): ReactNode {
  const link = resource.links.find(({ name }) => name === change.field);
  if (link) {
    return (
      <Line title={link.title}>
        <span className="text-muted">{change.toLabel === undefined ? 'Removed' : 'Added'}</span>{' '}
        {change.toLabel ?? change.fromLabel}
      </Line>
    );
  }

  const field = change.target
    ? resource.links.flatMap(({ name, fields }) =>
        fields.filter((column) => `${name}.${column.name}` === change.field),
      )[0]
    : resource.fields.find(({ name }) => name === change.field);
  const word = (value: unknown, label?: string): string | undefined => {
    if (isEmpty(value)) return undefined;
    return field && !field.references ? formatValue(field, value) : (label ?? 'Hidden');
  };
  const [from, to] = [
    word(change.fromExact ?? change.from, change.fromLabel),
    word(change.toExact ?? change.to, change.toLabel),
  ];
  if (!from && !to) return null;
  const title = field?.title ?? humanize(change.field);
  return (
    <Line title={change.target ? `${change.target.label}, ${inSentence(title)}` : title}>
      {from && (
        <span className="text-muted">
          <del>{from}</del> → {!to && 'empty'}
        </span>
      )}
      {to && <ins className="no-underline">{to}</ins>}
    </Line>
  );
}

function Line({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt className="max-w-[40vw] text-muted wrap-anywhere">{title}</dt>
      <dd className="whitespace-pre-wrap wrap-anywhere">{children}</dd>
    </>
  );
}
