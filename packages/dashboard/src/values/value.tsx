import type { FieldDescription, LinkDescription, Option, Row } from '@ambit/permissions';
import { EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOf, rowPath } from '../resources/index.ts';
import { Link } from '../routing/index.ts';
import { useResource } from '../session/index.ts';
import { Badge } from '../ui/index.ts';
import { exactValue, formatValue, isEmpty } from './format.ts';

function Blank(): ReactNode {
  return <span className="text-muted">–</span>;
}

function Hidden(): ReactNode {
  return (
    <span className="inline-flex items-center gap-1.5 align-top text-muted">
      <EyeOff /> Hidden
    </span>
  );
}

export function RowLink({ resource, target }: { resource: string; target: Option }): ReactNode {
  if (!useResource(resource)?.can.view) return labelOf(target);
  return (
    <Link
      href={rowPath(resource, target.id)}
      className="underline-offset-2 hover:text-accent-ink hover:underline"
    >
      {labelOf(target)}
    </Link>
  );
}

/** Postgres orders an enum's values, and a short one is usually a scale, so the dial shows how far along. */
function Dial({ steps, value }: { steps: readonly string[]; value: unknown }): ReactNode {
  if (steps.length < 3 || steps.length > 5) return null;
  const turn = steps.indexOf(String(value)) / (steps.length - 1);
  return (
    <span
      style={{ backgroundImage: `conic-gradient(currentColor ${turn}turn, transparent 0)` }}
      className="mr-1.5 inline-block size-3 rounded-full border-[1.5px] border-current bg-clip-content p-px align-[-1px] text-accent-ink/80"
    />
  );
}

export function Value({ field, value }: { field: FieldDescription; value: unknown }): ReactNode {
  if (isEmpty(value)) return <Blank />;
  if (field.array && Array.isArray(value)) {
    return value.map((element, index) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: elements may repeat, and have no other identity
      <span key={index} className="mr-1">
        <Badge>{formatValue({ ...field, array: false }, element)}</Badge>
      </span>
    ));
  }
  const text = formatValue(field, value);
  if (value === false && field.kind === 'boolean') return <span className="text-muted">{text}</span>;
  if (['json', 'uuid', 'literal', 'unknown'].includes(field.kind))
    return <span className="font-mono text-xs">{text}</span>;
  return (
    <>
      {field.enumValues && <Dial steps={field.enumValues} value={value} />}
      {text}
    </>
  );
}

/** One field of a row. A reference shows its target's label, and never its id. */
export function FieldValue({ field, row }: { field: FieldDescription; row: Row }): ReactNode {
  if (!(field.name in row.values)) return <Hidden />;
  const value = exactValue(row, field.name);
  if (!field.references) return <Value field={field} value={value} />;
  const target = row.references[field.name];
  if (target) return <RowLink resource={field.references} target={target} />;
  return value === null ? <Blank /> : <Hidden />;
}

export function LinkValue({ link, row }: { link: LinkDescription; row: Row }): ReactNode {
  const page = row.links[link.name];
  if (!page) return <Hidden />;
  if (page.rows.length === 0) return <Blank />;
  if (link.own) return 'Yes';
  return (
    <>
      {page.rows.map((target) => (
        <span key={target.id} className="mr-1">
          <Badge>
            <RowLink resource={link.references} target={target} />
          </Badge>
        </span>
      ))}
      {page.nextCursor && '…'}
    </>
  );
}
