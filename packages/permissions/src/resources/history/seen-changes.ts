import type { Access } from '../../engine/index.ts';
import type { Change } from '../contract/resource.ts';
import type { Model } from '../model/model.ts';
import { listActions, meets } from '../model/needs.ts';
import { inTurn } from '../read/combine.ts';
import { visibleRows } from '../read/get.ts';
import { Query } from '../read/query.ts';
import { readableFields, selectCan, selectOption } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import { isNewsItself, secretsOf } from './secrecy.ts';
import { targetLabels } from './visible-changes.ts';

/** A change as one actor may know of it now. */
export interface SeenChange {
  label: string;
  /** The changed fields and links that they may read. */
  fields: string[];
  /** The named action that made it, as the history would show it. */
  action: string | undefined;
  /** Whether a list would show them the row. */
  listed: boolean;
  /** Whether the history would tell them who made it. */
  attributed: boolean;
}

/** For each change, in order. Null where the row is hidden or gone, or all that changed is hidden. */
export async function seenChanges(
  access: Access,
  model: Model,
  changes: readonly Change[],
): Promise<(SeenChange | null)[]> {
  const { history = 'view' } = model.config;
  const source = new Query(access).source(model);
  const selection = new Selection();
  const option = await selectOption(selection, source);
  const allowed = await selectCan(selection, source, readingActions(model));
  const found = await visibleRows(
    selection,
    source,
    changes.map(({ id }) => id),
  );
  const rows = new Map(found.map((cells) => [String(option(cells).id), cells]));
  const targets = new Map(
    await inTurn(model.links.values(), async (link) => {
      const keys = changes.flatMap((change) => change.targets?.[link.name] ?? []);
      return [link.name, await targetLabels(access, link, keys)] as const;
    }),
  );

  return changes.map((change) => {
    const cells = rows.get(String(change.id));
    if (!cells || change.kind === 'delete') return null;
    const can = allowed(cells);
    const readable = readableFields(model, can);
    const fields = change.fields.filter((name) => {
      const link = model.links.get(name);
      if (!link) return readable.some((field) => field.name === name);
      return (
        can.has(link.config.read ?? 'view') &&
        change.targets?.[name]?.some((key) => targets.get(name)?.has(key))
      );
    });
    if (fields.length === 0 && !isNewsItself(model, can, change)) return null;
    return {
      label: option(cells).label,
      fields,
      action: change.action,
      listed: meets(listActions(model), can),
      attributed: history !== false && can.has(history) && !secretsOf(model, can, change.kind).author,
    };
  });
}

/** The actions that bear on what someone may know of a change. */
function readingActions(model: Model): string[] {
  const guarded = [...model.fields.values(), ...model.links.values()].map(({ config }) => config.read);
  const named = [...model.actions.values()].map(({ permission }) => permission);
  const wanted = [...listActions(model), model.config.history, ...guarded, ...named];
  return model.type.actions.filter((action) => wanted.includes(action));
}
