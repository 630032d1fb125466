import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import { isTemporal } from '../columns/column-type.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import type { WriteKind } from '../model/needs.ts';

export function stampsOf(access: Access, fields: Iterable<Field>, kind: WriteKind): Values {
  const due = [...fields].filter(({ config: { stamp } }) => stamp === 'update' || stamp === kind);
  return Object.fromEntries(due.map((field) => [field.name, stampValue(access, field)]));
}

export function stampValue({ actor }: Access, field: Field): unknown {
  if (!isTemporal(field)) return actor.id;
  return field.kind === 'timestamptz' ? sql`now()` : sql`(now() at time zone 'utc')`;
}
