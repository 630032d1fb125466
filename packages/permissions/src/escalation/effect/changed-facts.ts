import type { Session } from '../../engine/index.ts';
import { sqlText, unionAll } from '../../sql/index.ts';
import { causesOf } from '../change/authorship.ts';
import type { RowChange } from '../change/change.ts';
import { type Image, imageJson } from '../change/images.ts';
import { Worlds } from '../change/worlds.ts';
import type { GateContext } from '../gate-context.ts';
import { isOwnForeignKey } from '../rule-inputs.ts';
import { type Fact, factsNotCoveredBy, factsQuery } from './facts.ts';
import { inputsIn, type LeafInput, type Side } from './leaf-inputs.ts';
import type { Direction } from './rule-graph.ts';

/** A fact that a changed row began to give, or ceased to. */
export interface ChangedFact extends Fact {
  input: LeafInput;
  side: Side;
  row: RowChange;
  direction: Direction;
}

/** One query, however many the rows. */
export async function changedFacts(gate: GateContext): Promise<ChangedFact[]> {
  const { session, graph, rows } = gate;
  const inputs = inputsIn(graph, session.settings.users);
  const worlds = new Worlds(gate);
  const asked = inputs.flatMap((input) =>
    input.sides.flatMap((side) => {
      const changed = rows.filter((row) => changesInput(session, row, input, side));
      return (['before', 'after'] as const).flatMap((when) => {
        const images = changed.flatMap((row) => {
          const image = imageAt(row, side, when);
          return image ? { row, json: imageJson(image) } : [];
        });
        return images.length > 0 ? { input, side, when, images } : [];
      });
    }),
  );

  const queries = asked.flatMap(({ input, side, when, images }, index) => {
    const { statement } = worlds;
    const [alias, place] = [statement.alias(), statement.alias()];
    const json = images.map((each) => each.json);
    const given = {
      columns: sqlText`${index} as asked, ${alias}.${place}::int as place`,
      from: sqlText`(${worlds.rowsFrom(side.table, json, place)}) ${alias}`,
      row: statement.row(alias),
    };
    return worlds.query(when, ([context]) => unionAll(factsQuery(gate, context, input, side, given))) || [];
  });
  if (queries.length === 0) return [];

  const found = await worlds.rows<Fact & { asked: number; place: number }>(
    sqlText`select * from (${unionAll(queries)}) facts`,
  );
  const facts = found.flatMap(({ asked: index, place, ...fact }): ChangedFact[] => {
    const source = asked[index];
    const row = source?.images[place - 1]?.row;
    if (!source || !row) return [];
    return [
      {
        ...fact,
        input: source.input,
        side: source.side,
        row,
        direction: source.when === 'after' ? 'up' : 'down',
      },
    ];
  });
  return inputs.flatMap((input) => {
    const [begun = [], ceased = []] = (['up', 'down'] as const).map((direction) =>
      facts.filter((fact) => fact.input === input && fact.direction === direction),
    );
    return [
      ...factsNotCoveredBy(begun, ceased),
      ...factsNotCoveredBy(ceased, begun).filter(({ dormant }) => !dormant),
    ];
  });
}

/** Whether the author changed, in this row, anything that one side of a leaf reads. */
export function changesInput(session: Session, row: RowChange, { leaf }: LeafInput, side: Side): boolean {
  if (row.table !== side.table || causesOf(session, row, side.columns).length === 0) return false;
  if (row.before && row.after) return true;
  if (side.kind === 'join') {
    // Nothing can point by a foreign key to a row that is new.
    const isTarget = 'link' in leaf && leaf.link.join && isOwnForeignKey(leaf.link.join, row.table);
    return !(isTarget && row.after);
  }
  // A deleted row says nothing more about itself, and a new one says only what it adds to its baseline.
  return (
    row.after !== null &&
    causesOf(session, { ...row, before: row.baseline ?? row.after }, side.columns).length > 0
  );
}

function imageAt(row: RowChange, side: Side, when: 'before' | 'after'): Image | null {
  return row[when] ?? (when === 'before' && side.kind !== 'join' ? (row.baseline ?? null) : null);
}
