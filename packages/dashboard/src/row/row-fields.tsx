import type { FieldDescription } from '@ambit/permissions';
import type { ReactNode } from 'react';
import { labelField } from '../list/index.ts';
import { useViewer } from '../session/index.ts';
import { CellSlot, type RowProps } from '../slots/index.ts';
import { cx } from '../ui/index.ts';
import { exactValue, FieldValue, indentedJson, isEmpty, LinkValue } from '../values/index.ts';
import { EditLinks } from './edit-links.tsx';
import { needsTable } from './link-table.tsx';

type Place = 'text' | 'property' | 'data' | 'stamp';

/** A key that means nothing to people. The address has it, and a list can show it as a column. */
function isSerial({ key, kind, required, references }: FieldDescription): boolean {
  return key && !required && !references && ['integer', 'bigint', 'uuid'].includes(kind);
}

function placeOf(field: FieldDescription, { row }: RowProps, isVisitor: boolean): Place | undefined {
  if (!(field.name in row.values) || isSerial(field)) return undefined;
  const filled = !isEmpty(field.references ? row.references[field.name] : row.values[field.name]);
  const place = field.multiline
    ? 'text'
    : field.kind === 'json'
      ? 'data'
      : field.stamp
        ? 'stamp'
        : 'property';
  // A visitor, who is only reading, has no use for blanks and switches.
  if (isVisitor) return filled && field.kind !== 'boolean' ? place : undefined;
  return filled || place === 'property' ? place : undefined;
}

/** A row as it is read: its heading, its long texts, a grid of the rest, and who made it when. */
export function RowFields({ heading, ...props }: RowProps & { heading?: string }): ReactNode {
  const { resource, row } = props;
  const isVisitor = useViewer().me === null;
  const inHeading = heading ? labelField(resource) : undefined;
  const at = (place: Place): FieldDescription[] =>
    resource.fields.filter((field) => field !== inHeading && placeOf(field, props, isVisitor) === place);
  const mainText = resource.fields.find(({ multiline }) => multiline);
  const links = resource.links.filter((link) => row.links[link.name] && !link.own && !needsTable(link, row));

  return (
    <article className="flex flex-col gap-4">
      {heading && (
        <p className="text-xl/7 font-semibold tracking-tight wrap-anywhere sm:text-2xl/8">{heading}</p>
      )}
      {at('text').map((field) => (
        <section key={field.name} className="mb-1 max-w-[72ch]">
          <h2 className={field === mainText ? 'sr-only' : 'mb-1 text-xs font-medium text-muted'}>
            {field.title}
          </h2>
          <CellSlot {...props} field={field.name}>
            <p className="text-base whitespace-pre-wrap wrap-anywhere">{String(row.values[field.name])}</p>
          </CellSlot>
        </section>
      ))}
      <dl className="grid grid-cols-2 gap-x-6 gap-y-4 rounded-lg border bg-subtle p-4 empty:hidden sm:grid-cols-[repeat(auto-fill,minmax(10.5rem,1fr))]">
        {at('property').map((field) => (
          <Property key={field.name} title={field.title} className={spanFor(field, row.values[field.name])}>
            <CellSlot {...props} field={field.name}>
              <FieldValue field={field} row={row} />
            </CellSlot>
          </Property>
        ))}
        {links.map((link) => (
          <Property key={link.name} title={link.title} className="col-span-2">
            <LinkValue link={link} row={row} />
            {row.writable.includes(link.name) && <EditLinks {...props} link={link} />}
          </Property>
        ))}
        {at('data').map(({ name, title, array }) => (
          <Property key={name} title={title} className="col-span-full">
            <CellSlot {...props} field={name}>
              <pre className="font-mono text-xs/5 whitespace-pre-wrap">
                {indentedJson(exactValue(row, name), array)}
              </pre>
            </CellSlot>
          </Property>
        ))}
      </dl>
      <dl className="flex flex-wrap gap-x-5 gap-y-1 text-xs empty:hidden">
        {at('stamp').map((field) => (
          <div key={field.name} className="flex gap-1.5">
            <dt className="text-muted">{field.title}</dt>
            <dd>
              <CellSlot {...props} field={field.name}>
                <FieldValue field={field} row={row} />
              </CellSlot>
            </dd>
          </div>
        ))}
      </dl>
    </article>
  );
}

function spanFor({ kind, references }: FieldDescription, value: unknown): string {
  const length = references || kind.startsWith('time') || kind === 'date' ? 0 : String(value).length;
  return cx(length > 20 && 'col-span-2', length > 120 && 'col-span-full');
}

function Property({
  title,
  className,
  children,
}: {
  title: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={className}>
      <dt className="mb-0.5 text-xs text-muted">{title}</dt>
      <dd className="whitespace-pre-wrap wrap-anywhere [&>a]:text-accent-ink">{children}</dd>
    </div>
  );
}
