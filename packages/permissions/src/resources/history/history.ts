import { type Access, forbidden, mayNot, notFound, sessionOf } from '../../engine/index.ts';
import { idOfKey, type RowId } from '../../policy/index.ts';
import { bounds, defaultPageSize } from '../bounds.ts';
import type { HistoryEntry, Page } from '../contract/rows.ts';
import type { Input } from '../inputs.ts';
import type { Model } from '../model/model.ts';
import { followsShareLink } from '../model/needs.ts';
import { badCursor, readCursor, writeCursor } from '../read/cursor.ts';
import { labels, visibleRows } from '../read/get.ts';
import { pageBytesOf } from '../read/page-bytes.ts';
import { Query } from '../read/query.ts';
import { selectCan } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import type { CallSite } from '../write/unit.ts';
import { isNewsItself, secretsOf } from './secrecy.ts';
import { entriesBefore, type StoredEntry } from './stored-entries.ts';
import { changeViewer } from './visible-changes.ts';

interface JudgedRow {
  id: RowId;
  can: ReadonlySet<string>;
}

/** An entry with nothing in it that the actor may see is left out, and takes no place on the page. */
export async function history(
  site: CallSite,
  model: Model,
  input: Input<'history'>,
): Promise<Page<HistoryEntry>> {
  const { access } = site;
  const { history: action = 'view' } = model.config;
  const row = await judgeRow(access, model, input.id);
  if (!action) throw forbidden(access.actor, `${model.pluralTitle} have no history.`);
  if (!row.can.has(action) || followsShareLink(access)) throw mayNot(access.actor, model.type, action);
  const limit = input.limit ?? defaultPageSize;
  const rows: HistoryEntry[] = [];
  let bytes = 0;
  let before = input.cursor ? startOf(input.cursor) : undefined;
  do {
    const batch = await entriesBefore(access, model, row.id, before);
    for (const entry of await visibleEntries(site, model, row, batch.entries)) {
      // Measured as it is shown, so that a hidden change has no say in where the page ends.
      bytes += pageBytesOf(entry);
      const last = rows.at(-1);
      if (last && (rows.length === limit || bytes > bounds.pageBytes))
        return { rows, nextCursor: writeCursor('history', [last.id]) };
      rows.push(entry);
      // The page is full, and the next entry may be as large: it is not fetched just to learn that it exists.
      if (bytes > bounds.pageBytes && entry.kind !== 'create')
        return { rows, nextCursor: writeCursor('history', [entry.id]) };
    }
    before = batch.next;
  } while (before);
  return { rows, nextCursor: null };
}

/** Its values are not fetched, since they may be large. */
async function judgeRow(access: Access, model: Model, given: RowId): Promise<JudgedRow> {
  const [source, selection] = [new Query(access).source(model), new Selection()];
  const id = source.selectId(selection, model.type.key);
  const can = await selectCan(selection, source, model.type.actions);
  const [cells] = await visibleRows(selection, source, [given]);
  if (!cells) throw notFound(access.actor, model.type);
  return { id: id(cells), can: can(cells) };
}

function startOf(cursor: string): string {
  const [id] = readCursor('history', cursor, 1);
  if (typeof id !== 'string' || !/^\d{1,18}$/.test(id)) throw badCursor();
  return id;
}

async function visibleEntries(
  site: CallSite,
  model: Model,
  row: JudgedRow,
  batch: StoredEntry[],
): Promise<HistoryEntry[]> {
  const { access, registry } = site;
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
