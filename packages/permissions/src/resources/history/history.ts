import { sql } from 'drizzle-orm';
import { type Access, sessionOf } from '../../engine/access.ts';
import { forbidden } from '../../engine/refusals.ts';
import { idOfKey } from '../../policy/keys.ts';
import { bounds, defaultPageSize } from '../bounds.ts';
import type { HistoryEntry, Page } from '../contract/rows.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { badCursor, readCursor, writeCursor } from '../read/cursor.ts';
import { labels } from '../read/get.ts';
import { Query } from '../read/query.ts';
import { Selection } from '../read/selection.ts';
import { type Judged, requireRow } from '../write/stored.ts';
import type { Place } from '../write/unit.ts';
import type { StoredChange } from './record.ts';
import { isNewsItself, secretsOf } from './secrecy.ts';
import { changeViewer } from './visible-changes.ts';

interface StoredEntry extends Pick<HistoryEntry, 'id' | 'kind' | 'action' | 'reason'> {
  at: string;
  actor: string | null;
  changes: StoredChange[];
}

const batchSize = 250;

/** An entry with nothing in it that the actor may see is left out, and takes no place on the page. */
export async function history(
  place: Place,
  model: Model,
  input: Input<'history'>,
): Promise<Page<HistoryEntry>> {
  const { access } = place;
  const { history: action = 'view' } = model.config;
  const row = await requireRow(new Query(access), model, input.id, action ? [action] : []);
  if (!action) throw forbidden(access.actor, `${model.pluralTitle} have no history.`);
  const limit = input.limit ?? defaultPageSize;
  const rows: HistoryEntry[] = [];
  let bytes = 0;
  let before = input.cursor ? startOf(input.cursor) : undefined;
  do {
    const batch = await entriesBefore(access, model, row, before);
    for (const entry of await visibleEntries(place, model, row, batch.entries)) {
      // Measured as it is shown, so that a hidden change has no say in where the page ends.
      bytes += jsonBytes(entry);
      const last = rows.at(-1);
      if (last && (rows.length === limit || bytes > bounds.pageBytes))
        return { rows, nextCursor: writeCursor('history', [last.id]) };
      rows.push(entry);
    }
    before = batch.next;
  } while (before);
  return { rows, nextCursor: null };
}

function jsonBytes(entry: HistoryEntry): number {
  return Buffer.byteLength(
    JSON.stringify(entry, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
  );
}

function startOf(cursor: string): string {
  const [id] = readCursor('history', cursor, 1);
  if (typeof id !== 'string' || !/^\d{1,18}$/.test(id)) throw badCursor();
  return id;
}

/** Nothing from before the row's creation, or from before an earlier row with its id was deleted. */
async function entriesBefore(
  access: Access,
  model: Model,
  { id }: Judged,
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

async function visibleEntries(
  place: Place,
  model: Model,
  row: Judged,
  batch: StoredEntry[],
): Promise<HistoryEntry[]> {
  const { access, registry } = place;
  const view = await changeViewer(
    access,
    model,
    row.can,
    batch.flatMap(({ changes }) => changes),
  );
  const { users } = sessionOf(access).settings;
  const people = [...registry.models.values()].find(({ type }) => type.table === users.table);
  const names =
    people &&
    (await labels(
      access,
      people,
      batch.flatMap(({ actor }) => actor ?? []),
    ));

  return batch.flatMap(({ at, actor, changes: stored, ...entry }) => {
    const changes = stored.flatMap(view);
    if (changes.length === 0 && !isNewsItself(model, row.can, entry)) return [];
    const secrets = secretsOf(model, row.can, entry.kind);
    const label = actor === null || secrets.author ? undefined : names?.get(actor);
    const by =
      actor === null || label === undefined ? null : { id: idOfKey({ key: [users.key] }, actor), label };
    return { ...entry, at: secrets.time ? null : new Date(at), by, changes };
  });
}
