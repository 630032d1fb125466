import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import type { RowId } from '../../policy/index.ts';
import type { HistoryEntry } from '../contract/rows.ts';
import type { Model } from '../model/model.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import type { StoredChange } from './record.ts';

export interface StoredEntry extends Pick<HistoryEntry, 'id' | 'kind' | 'action' | 'reason'> {
  at: string;
  actor: string | null;
  changes: StoredChange[];
}

const batchSize = 250;

/** Nothing from before the row's creation, or from before an earlier row with its id was deleted. */
export async function entriesBefore(
  access: Access,
  model: Model,
  id: RowId,
  before?: string,
): Promise<{ entries: StoredEntry[]; next: string | undefined }> {
  const selection = new Selection();
  const entry = selection.add<StoredEntry>(
    sql`json_build_object('id', id::text, 'kind', kind, 'action', action, 'at', at, 'actor', actor,
      'reason', reason, 'changes', changes)`,
  );
  const ofRow = sql`from ambit.row_changes where type = ${model.name} and row_id = ${String(id)}`;
  const rest = sql`${ofRow} and kind <> 'delete' and id >= (select coalesce(max(id), 0) ${ofRow} and kind <> 'update')
    ${before ? sql`and id < ${before}::bigint` : sql``} order by id desc limit ${batchSize}`;
  const fetched = await new Query(access).page(selection, rest);
  const entries = fetched.filter((cells) => cells !== null).map(entry);
  const isLast = fetched.length === entries.length && entries.length < batchSize;
  return { entries, next: isLast ? undefined : entries.at(-1)?.id };
}
