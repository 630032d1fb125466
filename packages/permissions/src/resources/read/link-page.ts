import { sql } from 'drizzle-orm';
import type { LinkedRow, Page } from '../contract/rows.ts';
import type { LinkModel } from '../model/model.ts';
import { allOf } from './combine.ts';
import { Keyset, type KeysetPaging } from './keyset.ts';
import { labelOf } from './label.ts';
import { labelOrder, orderOf } from './order.ts';
import { clauses, linkedRows } from './related.ts';
import { exactValues, selectWire, shownValues } from './row.ts';
import { type CellReader, Selection } from './selection.ts';
import type { Source } from './source.ts';

/** One page of the row's visible links. */
export async function selectLinkPage(
  selection: Selection,
  parent: Source,
  link: LinkModel,
  paging: KeysetPaging,
): Promise<CellReader<Page<LinkedRow>>> {
  const linked = await linkedRows(parent, link);
  const { source, join } = linked;
  const inner = new Selection();
  const id = source.selectId(inner, [link.theirs.column]);
  // One's own link shows even where one's own row would not.
  const label = inner.plain<string>(link.config.own ? sql`'You'::text` : await labelOf(source));
  const wire = selectWire(inner, join, link.fields.values());
  const keyset = new Keyset(await (link.config.own ? orderOf(source, []) : labelOrder(source)), paging);
  const page = keyset.pager(inner, (cells) => ({
    id: id(cells),
    label: label(cells),
    values: shownValues(link.fields.values(), wire(cells)),
    ...exactValues(link.fields.values(), wire(cells)),
  }));
  const after = allOf(await keyset.after(() => clauses(linked)));
  const rows = selection.page(inner, sql`${clauses(linked)} and ${after} ${keyset.orderAndLimit}`);
  return (cells) => page(rows(cells));
}
