import type { GrantChange, RowChange } from '../../../escalation/index.ts';
import type { RowId } from '../../../policy/index.ts';
import type { StoredChange } from '../../history/record.ts';
import type { Model } from '../../model/model.ts';
import type { WriteKind } from '../../model/needs.ts';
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

/** Makes the same changes to the links of each row. */
export async function writeLinks(
  unit: Unit,
  model: Model,
  parents: readonly Parent[],
  submission: Submission | undefined,
  kind: WriteKind,
): Promise<Linked> {
  const linked = new Linked();
  for (const edit of submission?.links ?? []) {
    const { link } = edit;
    const needs = [...(kind === 'update' ? ['view'] : []), ...(submission?.needs.get(link.name) ?? [])];
    const table = new JoinTable({ unit, access: unit.access, model, link, parents, needs, kind });
    const { outcomes, cascades } = await editLink(unit, table, edit);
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
