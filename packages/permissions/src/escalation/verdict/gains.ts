import { type CompileContext, opposite } from '../../engine/index.ts';
import type { ObjectType, Relation } from '../../policy/index.ts';
import { encodeKey, keyInArray, sameKey } from '../../schema/index.ts';
import { and, or, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import { Worlds } from '../change/worlds.ts';
import type { Origin } from '../effect/effect.ts';
import type { GateContext } from '../gate-context.ts';
import { type Circumstances, circumstancesOf, ONE_CASE } from '../time/circumstances.ts';
import { FROM_NOW_ON, NOW } from '../time/clock.ts';
import { outlookOver } from '../time/outlook.ts';
import { outcomesAround, pinsOf } from '../time/pins.ts';
import { personHas, relationOrNever } from './has.ts';

/** A right that may have risen for the author, on one row or, with no key, on any. */
export interface Suspect {
  relation: Relation;
  key: string | null;
  origin: Origin;
}

export interface Gain extends Suspect {
  /** All that the author would gain on that row, of its type's actions and the suspected rights. */
  gained: string[];
}

/** Those of the suspects in which the author may gain, at some time or for some request. */
export async function gains(gate: GateContext, suspects: readonly Suspect[]): Promise<Gain[]> {
  // An `after` limits what may be written, so it can be loosened although no row that is stored now would notice.
  const loosensAfter = ({ relation, key }: Suspect): boolean => relation.isAfter === true && key === null;
  const found: Gain[] = suspects.filter(loosensAfter).map((suspect) => ({ ...suspect, gained: [] }));
  const existing = suspects
    .filter((suspect) => !loosensAfter(suspect))
    .filter(({ relation, key }) => !gate.baselineOf(relation.type.name, key));
  for (const type of new Set(existing.map(({ relation }) => relation.type))) {
    for (const everywhere of [false, true]) {
      const alike = existing.filter(
        ({ relation, key }) => relation.type === type && (key === null) === everywhere,
      );
      const doubtful = await compareAnswers(gate, type, alike, ONE_CASE, []);
      if (doubtful.length === 0) continue;
      const still = everywhere ? alike : doubtful;
      const cases = await circumstancesOf(
        gate,
        still.map(({ relation }) => relation),
        suspectedKeys(still),
      );
      let gained = await compareAnswers(gate, type, still, cases, type.actions);
      for (const pin of pinsOf(gate)) {
        if (gained.length === 0) break;
        gained = await compareAnswers(
          gate,
          type,
          everywhere ? alike : gained,
          { ...cases, pin },
          type.actions,
        );
      }
      found.push(...gained);
    }
  }
  return found;
}

function suspectedKeys(suspects: readonly Suspect[]): string[] | null {
  const keys = suspects.flatMap(({ key }) => key ?? []);
  return keys.length > 0 ? [...new Set(keys)] : null;
}

/** Compares what the author might have after the change with what they surely had before, case by case. */
async function compareAnswers(
  gate: GateContext,
  type: ObjectType,
  suspects: readonly Suspect[],
  { ends, tests, pin }: Circumstances,
  alsoReport: readonly string[],
): Promise<Gain[]> {
  if (suspects.length === 0) return [];
  const suspected = [...new Set(suspects.map(({ relation }) => relation.name))];
  const isRight = (name: string): boolean =>
    gate.graph.isRight(relationOrNever(gate.programs.after, type, name));
  const names = [...new Set([...suspected, ...alsoReport.filter(isRight)])];
  const keys = suspectedKeys(suspects);
  const worlds = new Worlds(gate);
  const { statement } = worlds;
  const [cases, flips] = [statement.alias(), statement.alias()];
  const [was, is, changed] = [statement.alias(), statement.alias(), statement.alias()];
  const outer = statement.scan(type.table);
  const key = type.key.map(outer.row);
  const isFlipped = (index: number): SqlText => sqlText`(${flips}.bits & ${2 ** index} > 0)`;

  // One answer for each person and name, in that order.
  const answers = (
    world: 'before' | 'afterWithoutExceptions',
    lean: (context: CompileContext) => CompileContext,
  ): SqlText =>
    worlds.query(world, (contexts) => {
      const { from, row } = statement.scan(type.table);
      const outlook = outlookOver(
        gate,
        { from: sqlText`${cases}.starts`, to: sqlText`${cases}.ends` },
        'case',
        (leaf, about, context) => {
          const { named, others } = (pin && outcomesAround(context, pin, leaf, about)) ?? {};
          if (named && others)
            return sqlText`(case when ${isFlipped(tests.length)} then ${named} else ${others} end)`;
          const index = tests.indexOf(leaf);
          return index >= 0 && (!about || about === row) ? isFlipped(index) : undefined;
        },
      );
      const each = contexts.flatMap((context) =>
        names.map((name) =>
          personHas(
            lean({ ...context, outlook, manyRows: !keys }),
            relationOrNever(context.program, type, name),
            row,
          ),
        ),
      );
      return sqlText`select array[${each}] from ${from} where ${sameKey(type, type.key.map(row), key)} offset 0`;
    });
  const people = gate.session.lastSnapshot.people.map((_, person) => person * names.length + 1);
  const gained = names.map((_, index) =>
    or(...people.map((first) => sqlText`${is}.has[${first + index}] and not ${was}.has[${first + index}]`)),
  );
  const times = sqlText`${statement.array(ends)}::timestamptz[]`;

  const found = await worlds.rows<{ key: string; gained: boolean[] }>(
    sqlText`select ${changed}.* from unnest(${NOW} || ${times}, ${times} || ${FROM_NOW_ON.to}) ${cases} (starts, ends),
      generate_series(0, ${2 ** (tests.length + (pin ? 1 : 0)) - 1}) ${flips} (bits),
      lateral (
        select ${encodeKey(type, key)} as key, to_json(array[${gained}]) as gained
        from ${outer.from}, lateral (${answers('afterWithoutExceptions', opposite)}) ${is} (has), lateral (${answers('before', (same) => same)}) ${was} (has)
        where ${and(keys ? keyInArray(type, key, statement.array(keys)) : TRUE, sqlText`(${or(...gained.slice(0, suspected.length))})`)}
        offset 0
      ) ${changed} ${keys ? sqlText`` : sqlText`limit 1`}`,
  );
  const byKey = new Map<string | null, Set<string>>();
  for (const row of found) {
    const at = keys ? row.key : null;
    byKey.set(at, new Set([...(byKey.get(at) ?? []), ...names.filter((_, index) => row.gained[index])]));
  }
  return suspects.flatMap((suspect) => {
    const all = byKey.get(suspect.key);
    return all?.has(suspect.relation.name) ? { ...suspect, gained: [...all] } : [];
  });
}
