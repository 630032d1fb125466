import type { GrantChange, RowChange } from '../../../escalation/index.ts';
import type { RowId } from '../../../policy/index.ts';
import type { StoredChange } from '../../history/record.ts';
import type { Model } from '../../model/model.ts';
import type { WriteKind } from '../../model/needs.ts';
import { groupsOf } from '../groups.ts';
import type { Submission } from '../input/submission.ts';
import type { Unit } from '../unit.ts';
import { JoinTable, type Parent } from './join-table.ts';
import { editLink } from './link-writer.ts';

/** What became of some rows' links. */
export class Linked {
  /** For the escalation gate. */
  readonly rows: RowChange[] = [];
  readonly grants: GrantChange[] = [];
  readonly #history = new Map<RowId, StoredChange[]>();

  historyOf(id: RowId): StoredChange[] {
    const changes = this.#history.get(id) ?? [];
    this.#history.set(id, changes);
    return changes;
  }
}

/** A row with what was sent for its links. */
export type WithLinks = Parent & Pick<Submission, 'links' | 'needs'>;

/** Changes each link for all the rows that have an edit of it, and adds what became of them to `linked`. */
export async function writeLinks(
  unit: Unit,
  model: Model,
  rows: readonly WithLinks[],
  kind: WriteKind,
  linked = new Linked(),
): Promise<Linked> {
  const all = rows.flatMap(({ id, row, links, needs }) => links.map((edit) => ({ id, row, edit, needs })));
  for (const [name, parents] of groupsOf(all, ({ edit }) => edit.link.name)) {
    const [first] = parents;
    const { link } = first.edit;
    const needs = [...(kind === 'update' ? ['view'] : []), ...(first.needs.get(name) ?? [])];
    const table = new JoinTable({ unit, access: unit.access, model, link, parents, needs, kind });
    const { outcomes, cascades } = await editLink(unit, table, parents);
    for (const { id, history, change } of outcomes) {
      if (change) linked.rows.push(change);
      // A person's own links are theirs alone, and leave no trace.
      if (!link.config.own) linked.historyOf(id).push(...history);
    }
    for (const row of cascades.flatMap(({ rows }) => rows)) linked.rows.push(row);
    for (const grant of cascades.flatMap(({ grants }) => grants)) linked.grants.push(grant);
  }
  return linked;
}
