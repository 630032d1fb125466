import type { ResourceDescription } from '@ambit/permissions';
import type { ImportReport, RowReport } from '@ambit/server/spreadsheets';
import { type ReactNode, useState } from 'react';
import { labelOf } from '../resources/index.ts';
import { Badge, Button, RowHeading, Section, ShowMore, Table, Td, Th, type Tone, Tr } from '../ui/index.ts';

type Action = RowReport['action'];

const pageSize = 50;

/** What needs attention comes first. */
const looks: [Action, { badge: string; group: string; tone: Tone }][] = [
  ['error', { badge: 'Error', group: 'With errors', tone: 'danger' }],
  ['update', { badge: 'Update', group: 'To update', tone: 'accent' }],
  ['create', { badge: 'New', group: 'To create', tone: 'success' }],
  ['unchanged', { badge: 'Unchanged', group: 'Unchanged', tone: 'neutral' }],
];

export function RowOutcomes({
  resource,
  report,
}: {
  resource: ResourceDescription;
  report: ImportReport;
}): ReactNode {
  const [only, setOnly] = useState<Action>();
  const [limit, setLimit] = useState(pageSize);
  const present = looks.filter(([action]) => report.counts[action] > 0);
  const rows = present
    .filter(([action]) => (only ?? action) === action)
    .flatMap(([action, look]) =>
      report.rows.filter((row) => row.action === action).map((row) => ({ row, look })),
    );

  const filters = present.map(([action, { group }]) => (
    <Button
      key={action}
      size="small"
      aria-pressed={only === action}
      className="aria-pressed:border-accent aria-pressed:text-accent-ink"
      onClick={() => setOnly(only === action ? undefined : action)}
    >
      {group} <span className="font-normal tabular-nums">{report.counts[action].toLocaleString()}</span>
    </Button>
  ));
  const counted = only
    ? report.counts[only]
    : present.reduce((sum, [action]) => sum + report.counts[action], 0);
  const loadMore = rows.length > limit ? () => setLimit(limit + 4 * pageSize) : undefined;
  return (
    <Section
      title="Rows"
      actions={present.length > 1 && <div className="flex flex-wrap gap-2">{filters}</div>}
    >
      {rows.length < counted && (
        <p className="text-muted">
          {(counted - rows.length).toLocaleString()} more rows were checked, and are not listed.
        </p>
      )}
      <Table label="Rows" footer={<ShowMore pages={{ loadMore, loadingMore: false }} />}>
        <thead>
          <Tr>
            <Th numeric className="w-px">
              Row
            </Th>
            <Th>{resource.title}</Th>
          </Tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map(({ row, look }) => (
            <Tr key={row.row} className="align-top">
              <RowHeading className="py-2 text-right text-muted tabular-nums">{row.row}</RowHeading>
              <Td className="py-2 wrap-anywhere">
                <div className="flex items-start justify-between gap-3">
                  <p className="line-clamp-2 font-medium">{nameOf(row, resource)}</p>
                  <span className="shrink-0">
                    <Badge tone={look.tone}>{look.badge}</Badge>
                  </span>
                </div>
                <Details row={row} labelFields={resource.labelFields} />
              </Td>
            </Tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}

function nameOf({ existing, changes }: RowReport, { labelFields }: ResourceDescription): string {
  const parts = changes.filter(({ field }) => labelFields.includes(field)).map(({ to }) => to);
  return labelOf(existing ?? { label: parts.join(' ') });
}

const brief = (text: string): string => (text.length > 120 ? `${text.slice(0, 120)}…` : text || 'empty');

function Details({ row, labelFields }: { row: RowReport; labelFields: string[] }): ReactNode {
  if (row.action === 'error') {
    return row.errors.map(({ column, message }) => (
      <p key={`${column}`} className="text-danger">
        {column && <span className="font-medium">{column}: </span>}
        {message}
      </p>
    ));
  }
  const changes = row.changes.filter(({ field }) => row.existing || !labelFields.includes(field));
  return (
    <div className="flex flex-wrap gap-x-4">
      {changes.map(({ field, title, from, to }) => (
        <p key={field}>
          <span className="text-muted">{title} </span>
          {from && (
            <>
              <del className="text-muted">{brief(from)}</del> →{' '}
            </>
          )}
          {brief(to)}
        </p>
      ))}
    </div>
  );
}
