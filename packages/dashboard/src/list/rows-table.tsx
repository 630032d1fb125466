import type { FieldDescription, ResourceDescription, Row, Sort } from '@ambit/permissions';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { KeyboardEvent, ReactNode, Ref } from 'react';
import type { Selection } from '../bulk/index.ts';
import { labelOf, rowPath } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { CellSlot, type RowProps } from '../slots/index.ts';
import { Checkbox, cx, RowHeading, Table, Td, Th, Tr } from '../ui/index.ts';
import { FieldValue, isNumeric, LinkValue } from '../values/index.ts';
import { type Column, labelField } from './columns.ts';
import { nextSort } from './sorting.ts';

interface Sorting {
  sort: readonly Sort[];
  onSort: (sort: Sort[]) => void;
}

interface RowsTableProps {
  resource: ResourceDescription;
  label: string;
  rows: readonly Row[];
  columns: readonly Column[];
  sorting: Sorting;
  selection?: Selection;
  flush?: boolean;
  footer?: ReactNode;
  /** Gets the element that scrolls. */
  ref?: Ref<HTMLElement>;
}

function isRightAligned(column: Column): boolean {
  return column.kind === 'count' || (column.kind === 'field' && isNumeric(column.field));
}

/** The up and down arrows walk from one row's link to the next. */
function walkRows(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget.closest('tr');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('a')?.focus();
}

export function RowsTable({
  resource,
  label,
  rows,
  columns,
  sorting,
  selection,
  flush,
  footer,
  ref,
}: RowsTableProps): ReactNode {
  const named = labelField(resource);
  // Where a row is nothing but its text, as a comment is, a child table shows all of it.
  const prose = named?.multiline && !flush;
  return (
    <Table
      label={label}
      flush={flush}
      className={flush ? 'min-h-0 flex-1 scroll-pt-9' : undefined}
      footer={footer}
      ref={ref}
    >
      <thead>
        <Tr>
          {selection && (
            <Th className="w-0 pr-0">
              <Checkbox
                aria-label="Select all"
                className="flex"
                checked={selection.all}
                onChange={selection.toggleAll}
              />
            </Th>
          )}
          <Heading title={named?.title ?? resource.title} field={named} {...sorting} />
          {columns.map((column) => (
            <Heading
              key={column.name}
              title={column.title}
              field={column.kind === 'field' ? column.field : undefined}
              numeric={isRightAligned(column)}
              {...sorting}
            />
          ))}
        </Tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Tr
            key={row.id}
            className={cx(selection?.has(row) && 'bg-accent-soft!', prose && 'align-baseline')}
          >
            {selection && (
              <Td className="pr-0">
                <Checkbox
                  aria-label={`Select ${labelOf(row)}`}
                  className="flex"
                  checked={selection.has(row)}
                  readOnly
                  onClick={(event) => selection.toggle(row, event.shiftKey)}
                />
              </Td>
            )}
            <RowHeading className="min-w-52 py-[7px] wrap-anywhere">
              <Link
                href={rowPath(resource.name, row.id)}
                onKeyDown={walkRows}
                className={cx(
                  'rounded-xs outline-offset-2 hover:text-accent-ink',
                  prose ? 'block whitespace-pre-wrap' : 'line-clamp-2 font-medium sm:line-clamp-1',
                )}
              >
                {prose ? String(row.values[named.name] || labelOf(row)) : labelOf(row)}
              </Link>
            </RowHeading>
            {columns.map((column) => (
              <Td
                key={column.name}
                numeric={isRightAligned(column)}
                className="max-w-64 truncate tabular-nums"
              >
                <Cell resource={resource} column={column} row={row} />
              </Td>
            ))}
          </Tr>
        ))}
      </tbody>
    </Table>
  );
}

function Cell({ column, resource, row }: RowProps & { column: Column }): ReactNode {
  if (column.kind === 'field') {
    return (
      <CellSlot resource={resource} row={row} field={column.name}>
        <FieldValue field={column.field} row={row} />
      </CellSlot>
    );
  }
  if (column.kind === 'link') return <LinkValue link={column.link} row={row} />;
  return row.counts[column.name]?.toLocaleString();
}

function Heading({
  title,
  field,
  numeric,
  sort,
  onSort,
}: { title: string; field?: FieldDescription; numeric?: boolean } & Sorting): ReactNode {
  if (!field?.sortable) return <Th numeric={numeric}>{title}</Th>;
  const current = sort.find((each) => each.field === field.name);
  const descending = current?.direction === 'desc';
  const Arrow = descending ? ArrowDown : ArrowUp;
  return (
    <Th numeric={numeric} aria-sort={current && (descending ? 'descending' : 'ascending')}>
      <button
        type="button"
        title="Sort. Hold Shift to sort by several columns."
        onClick={(event) => onSort(nextSort(sort, field.name, event.shiftKey))}
        className={cx(
          '-mx-1 inline-flex h-6 items-center gap-1 rounded px-1 hover:text-ink',
          current && 'text-ink',
        )}
      >
        {title}
        {current && <Arrow className="size-3!" />}
      </button>
    </Th>
  );
}
