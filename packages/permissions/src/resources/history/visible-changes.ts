import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import { idOfKey } from '../../policy/index.ts';
import type { FieldChange } from '../contract/rows.ts';
import type { LinkModel, Model, Reference } from '../model/model.ts';
import { inTurn } from '../read/combine.ts';
import { labelOf } from '../read/label.ts';
import { Query } from '../read/query.ts';
import { isTarget } from '../read/related.ts';
import { readableFields } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import type { StoredChange } from './record.ts';
import { shownSides } from './stored-change.ts';

/** Gives the function that shows a change as the actor may see it today: as one change, or as none. */
export async function changeViewer(
  access: Access,
  model: Model,
  can: ReadonlySet<string>,
  changes: readonly StoredChange[],
): Promise<(change: StoredChange) => FieldChange[]> {
  const readable = new Set(readableFields(model, can));
  const found = await inTurn([...model.references.values(), ...model.links.values()], async (reference) => {
    const own = changes.filter(({ field }) => field === reference.name);
    const keys = own.flatMap(({ target, from, to }) => target ?? [from, to].filter((key) => key !== null));
    return [reference.name, await targetLabels(access, reference, keys.map(String))] as const;
  });
  const labels = new Map(found);

  return (change) => {
    const known = labels.get(change.field);
    const link = model.links.get(change.field);
    if (link) return can.has(link.config.read ?? 'view') ? linkChange(link, change, known) : [];
    const field = model.fields.get(change.field);
    if (!field || !readable.has(field)) return [];
    const [fromLabel, toLabel] = [change.from, change.to].map((key) =>
      key === null ? undefined : known?.get(String(key)),
    );
    const values = shownSides(field, change);
    return [{ field: field.name, ...values, ...(fromLabel && { fromLabel }), ...(toLabel && { toLabel }) }];
  };
}

function linkChange(link: LinkModel, change: StoredChange, labels?: Map<string, string>): FieldChange[] {
  const { target = '', extra, from, to } = change;
  const label = labels?.get(target);
  if (label === undefined) return [];
  const id = idOfKey({ key: [link.theirs.column] }, target);
  if (extra === undefined) {
    return [
      {
        field: link.name,
        ...(to === null ? { from: id, to, fromLabel: label } : { from, to: id, toLabel: label }),
      },
    ];
  }
  const field = link.fields.get(extra);
  if (!field) return [];
  return [
    {
      field: `${link.name}.${extra}`,
      target: { id, label },
      ...shownSides(field, change),
    },
  ];
}

export async function targetLabels(
  access: Access,
  reference: Reference,
  keys: readonly string[],
): Promise<Map<string, string>> {
  // Part of a composite key names no one row.
  if (keys.length === 0 || reference.alongWith.length > 0) return new Map();
  const target = new Query(access).source(reference.target);
  const ends = [reference.theirs.column];
  const selection = new Selection();
  const [key, label] = [
    selection.plain<string>(target.keyText(ends)),
    selection.plain<string>(await labelOf(target)),
  ];
  const rest = sql`from ${target.from} where ${target.hasId(ends, keys)} and ${await isTarget(target, reference)}`;
  return new Map((await target.query.rows(selection, rest)).map((cells) => [key(cells), label(cells)]));
}
