import { sql } from 'drizzle-orm';
import type { RowId } from '../../../policy/index.ts';
import type { Change } from '../../contract/resource.ts';
import type { Model } from '../../model/model.ts';
import type { Query } from '../../read/query.ts';
import { Selection } from '../../read/selection.ts';
import { isAmong, selectLocation } from '../cascade/cascade.ts';
import type { Taken } from './taken-rows.ts';

export interface DeleteChanges {
  /** The rows that were asked for come first. */
  changes: Change[];
  byModel: { model: Model; changes: Change[] }[];
  rootOf(change: Change): Change;
}

/** A delete and its cascade, as listeners and the history are told of it. */
export async function changesOf(
  query: Query,
  model: Model,
  ids: readonly RowId[],
  taken: readonly Taken[],
): Promise<DeleteChanges> {
  const deletion = ({ name }: Model, id: RowId): Change => ({
    resource: name,
    id,
    kind: 'delete',
    fields: [],
  });
  const asked = new Map(ids.map((id) => [String(id), deletion(model, id)]));
  const roots = new Map<Change, Change | undefined>();
  const byModel = [{ model, changes: [...asked.values()] }];
  for (const { model, locations } of taken) {
    if (!model) continue;
    const [source, selection] = [query.source(model), new Selection()];
    const [id, location] = [
      source.selectId(selection, model.type.key),
      selectLocation(selection, source.name),
    ];
    const rows = await query.rows(
      selection,
      sql`from ${source.from} where ${isAmong(source.name, locations)}`,
    );
    const changes = rows.map((cells) => {
      const change = deletion(model, id(cells));
      roots.set(change, asked.get(locations.get(location(cells)) ?? ''));
      return change;
    });
    byModel.push({ model, changes });
  }
  return {
    changes: byModel.flatMap(({ changes }) => changes),
    byModel,
    rootOf: (change) => roots.get(change) ?? change,
  };
}
