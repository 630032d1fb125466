import { sql } from 'drizzle-orm';
import { toWire } from '../columns/wire.ts';
import type { Values } from '../model/declaration.ts';
import { isUnboundSuperuser, superusersOnly } from '../model/needs.ts';
import { byName } from './combine.ts';
import { type CellReader, Selection } from './selection.ts';
import type { Source } from './source.ts';

/**
 * The actions that the actor may take on a row, and its values in their wire form. A hidden value stays in
 * Postgres and comes as null, so its size has no say in where a page ends.
 */
export async function selectReadable(
  selection: Selection,
  source: Source,
): Promise<CellReader<{ can: ReadonlySet<string>; wire: Values }>> {
  const { fields, type } = source.model;
  const inner = new Selection();
  const answers = inner.add<(boolean | null)[]>(sql`judged.answers`);
  const values = [...fields.values()].flatMap((field) => {
    const { read } = field.config;
    const wire = toWire(field, source.column(field.column));
    if (read === undefined) return { name: field.name, read: inner.add(wire) };
    const action = read ? type.actions.indexOf(read) : -1;
    if (action < 0) return [];
    const isReadable = sql.raw(`judged.answers ->> ${action} = 'true'`);
    return { name: field.name, read: inner.add(sql`case when ${isReadable} then ${wire} end`) };
  });
  // Without the offset, Postgres would judge the row again for each field.
  const judged = sql`from (select ${await source.allowsEach(type.actions)} as answers offset 0) judged`;
  const row = selection.one(inner, judged);
  const always = isUnboundSuperuser(source.query.access) ? [superusersOnly] : [];

  const sets = new Map<string, ReadonlySet<string>>();
  return (outer) => {
    const cells = row(outer) ?? [];
    const allowed = answers(cells);
    const id = allowed.join();
    const can = sets.get(id) ?? new Set([...type.actions.filter((_, index) => allowed[index]), ...always]);
    sets.set(id, can);
    return { can, wire: byName(values, ({ read }) => read(cells)) };
  };
}
