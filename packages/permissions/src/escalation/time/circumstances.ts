import { opposite, subjectsQuery } from '../../engine/index.ts';
import { leavesOf, type Relation, reachableFrom, relationsOf, type Term } from '../../policy/index.ts';
import { grants } from '../../schema/index.ts';
import { isOneOf, or, sqlText, unionAll } from '../../sql/index.ts';
import { differs } from '../change/authorship.ts';
import { Worlds } from '../change/worlds.ts';
import type { GateContext } from '../gate-context.ts';
import { FROM_NOW_ON, NOW } from './clock.ts';
import { isUnsteady, outlookOver } from './outlook.ts';
import type { Pin } from './pins.ts';

const MOST_ENDS = 32;
const MOST_TESTS = 4;

/** The future, cut into cases. Within one case nothing changes, so "might have" and "surely has" are the same. */
export interface Circumstances {
  /** The times at which one of the author's grants ends, in order. */
  ends: readonly string[];
  /** Tests that are tried both ways: of the request, and of the clock on the row at hand. */
  tests: readonly Term[];
  /** Requests that name it are tried apart from those that do not. */
  pin?: Pin;
}

/** All of the future as one case. It is quick, and too strict for an author whose own rights end. */
export const ONE_CASE: Circumstances = { ends: [], tests: [] };

/** Ends and tests past the limits are left uncut, which can only refuse more. */
export async function circumstancesOf(
  gate: GateContext,
  relations: readonly Relation[],
  keys: readonly string[] | null,
): Promise<Circumstances> {
  const { session, rows } = gate;
  const reached = [...reachableFrom(relations)];
  const leaves = [...new Set(reached.flatMap(({ term }) => leavesOf(term).map(({ leaf }) => leaf)))];
  const isUntouched = (leaf: Term): boolean =>
    !('columns' in leaf) ||
    !leaf.columns.some((column) =>
      rows.some((row) => row.table === column.table && differs(session, row, column)),
    );
  const tests = leaves.filter((leaf) => isUnsteady(gate, leaf) && isUntouched(leaf));

  const typesOf = (some: readonly Relation[]): string[] => [...new Set(some.map(({ type }) => type.name))];
  const above = leaves.flatMap((leaf) => (leaf.kind === 'same' ? [] : relationsOf(leaf)));
  const worlds = new Worlds(gate);
  const { statement } = worlds;
  const outlook = outlookOver(gate, FROM_NOW_ON, 'ever', () => undefined);
  const queries = (['before', 'afterWithoutExceptions'] as const).map((world) =>
    worlds.query(world, (contexts) => {
      const { from, alias: grant } = statement.scan(grants);
      const isTheirs = contexts.map(
        (context) =>
          sqlText`${grant}.subject = any ((${subjectsQuery(opposite({ ...context, outlook }), context.program.groups)})::text[])`,
      );
      const bears = or(
        isOneOf(sqlText`${grant}.target_type`, typesOf(keys ? above : reached)),
        sqlText`${grant}.target_id is null`,
        sqlText`${grant}.target_id = any (${statement.array(keys ?? [])}::text[])`,
      );
      return sqlText`select ${grant}.expires_at from ${from} where ${or(...isTheirs)} and ${bears}
        and ${isOneOf(sqlText`${grant}.target_type`, typesOf(reached))} and ${grant}.expires_at > ${NOW} and isfinite(${grant}.expires_at)`;
    }),
  );
  const found = await worlds.rows<{ end: string }>(
    sqlText`select to_json(expires_at) #>> '{}' as end from (${unionAll(queries)}) ends
    group by expires_at order by expires_at limit ${MOST_ENDS}`,
  );
  return { ends: found.map(({ end }) => end), tests: tests.slice(0, MOST_TESTS) };
}
