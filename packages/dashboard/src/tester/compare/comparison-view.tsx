import type { ReactNode } from 'react';
import { Badge, RowHeading, Table, Td, Th, Tr } from '../../ui/index.ts';
import { Body, Status } from '../response.tsx';
import { type Difference, isSame, type Pair } from './differences.ts';
import type { Compared, Comparison } from './run-comparison.ts';

type Side = 0 | 1;

const sides: Pair<Side> = [0, 1];
const mostNamed = 12;

const onlyFor = (side: Side, rows: readonly Difference[]): Difference[] =>
  rows.filter(({ only }) => only[1 - side] === null);

export function ComparisonView({
  comparison,
  names,
}: {
  comparison: Comparison;
  names: Pair<string>;
}): ReactNode {
  const { outcomes, rows, certain, dropdowns } = comparison;
  const differing = rows.filter((row) => !isSame(row));
  return (
    <div className="mt-2 flex flex-col gap-4">
      <Summary compared={comparison} names={names} />
      <Columns label="Differences" heading="Row" names={names}>
        <Line label="Response" cell={(side) => <Status outcome={outcomes[side]} />} />
        {differing.map((row) => (
          <Line
            key={row.key}
            label={row.label}
            cell={(side) => <RowCell row={row} side={side} certain={certain} />}
          />
        ))}
      </Columns>
      {dropdowns.length > 0 && (
        <Columns label="Dropdown choices" heading="Dropdown" names={names}>
          {dropdowns.map((dropdown) => (
            <Line
              key={dropdown.title}
              label={dropdown.title}
              cell={(side) => <ChoicesCell dropdown={dropdown} side={side} />}
            />
          ))}
        </Columns>
      )}
      <div className="grid gap-4 md:grid-cols-2">
        {sides.map((side) => (
          <div key={side} className="flex min-w-0 flex-col gap-1.5">
            <h3 className="font-medium">{names[side]}</h3>
            <Body
              label={`Response for the ${side === 0 ? 'first' : 'second'} person`}
              outcome={outcomes[side]}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

function Summary({
  compared: { rows, partial },
  names,
}: {
  compared: Compared;
  names: Pair<string>;
}): ReactNode {
  const shared = rows.filter(({ only }) => !only.includes(null));
  const same = shared.filter(isSame).length;
  const counts = [
    ...sides.map((side) => [onlyFor(side, rows).length, `only for ${names[side]}`] as const),
    [shared.length - same, 'for both, with differences'],
    [same, 'the same'],
  ];
  return (
    <div role="status" className="flex flex-wrap gap-x-6 gap-y-1 text-muted">
      {[...counts.entries()].map(([index, [count, words]]) => (
        <p key={index}>
          <span className="font-semibold text-ink">{count}</span> {words}
        </p>
      ))}
      {partial && <p>Of the rows on their first pages</p>}
    </div>
  );
}

function Columns({
  label,
  heading,
  names,
  children,
}: {
  label: string;
  heading: string;
  names: Pair<string>;
  children: ReactNode;
}): ReactNode {
  return (
    <Table label={label} className="max-h-128">
      <thead>
        <Tr>
          <Th>{heading}</Th>
          {sides.map((side) => (
            <Th key={side} className="w-[36%] whitespace-normal">
              {names[side]}
            </Th>
          ))}
        </Tr>
      </thead>
      <tbody>{children}</tbody>
    </Table>
  );
}

function Line({ label, cell }: { label: string; cell: (side: Side) => ReactNode }): ReactNode {
  return (
    <Tr className="align-baseline">
      <RowHeading className="min-w-28 py-1.5 wrap-anywhere">{label}</RowHeading>
      {sides.map((side) => (
        <Td key={side} className="min-w-28 wrap-anywhere">
          {cell(side)}
        </Td>
      ))}
    </Tr>
  );
}

function RowCell({
  row: { only },
  side,
  certain,
}: {
  row: Difference;
  side: Side;
  certain: Pair<boolean>;
}): ReactNode {
  const facts = only[side];
  if (facts === null)
    return <span className="text-muted">{certain[side] ? 'Not shown' : 'Not in this response'}</span>;
  if (only.includes(null)) return <Badge tone="success">Only here</Badge>;
  if (facts.length === 0) return <span className="text-muted">Nothing more</span>;
  return facts.map(([path, values]) => (
    <p key={path} className="font-mono text-xs/5">
      {path && <span className="text-muted">{path}: </span>}
      <Marked>{values.join(', ')}</Marked>
    </p>
  ));
}

function ChoicesCell({
  dropdown: { rows, outcomes, partial },
  side,
}: {
  dropdown: Compared;
  side: Side;
}): ReactNode {
  const { failure } = outcomes[side];
  if (failure) return <span className="text-muted">{failure.message}</span>;
  const own = onlyFor(side, rows);
  const shared = rows.filter(({ only }) => !only.includes(null)).length;
  const notes = [
    own.length > mostNamed && `and ${own.length - mostNamed} more`,
    shared > 0 && `${shared} in common`,
    partial && 'first pages only',
  ];
  return (
    <>
      <div className="flex flex-wrap gap-1">
        {own.slice(0, mostNamed).map(({ key, label }) => (
          <Marked key={key}>{label}</Marked>
        ))}
      </div>
      <p className="text-muted">
        {own.length + shared > 0 ? notes.filter(Boolean).join(' · ') : 'No choices'}
      </p>
    </>
  );
}

function Marked({ children }: { children: ReactNode }): ReactNode {
  return <mark className="rounded bg-success-soft box-decoration-clone px-1 text-success">{children}</mark>;
}
