import { type BuiltQuery, statementName } from '../schema/index.ts';

const RUNS_UNPREPARED = 3;
/** Each holds its plan in the memory of every connection that ran it. */
const MOST_PREPARED = 100;

/**
 * The statements of one transaction. An import or a bulk write runs the same few for every row, and
 * Postgres takes longer to plan a rule than to apply it, so those that keep coming are prepared.
 */
export class Repeats {
  readonly #runs = new Map<string, number>();

  /** `prepared` has the names of those that any transaction has prepared so far. */
  constructor(private readonly prepared: Set<string>) {}

  named(query: BuiltQuery): BuiltQuery {
    const name = statementName(query);
    const runs = (this.#runs.get(name) ?? 0) + 1;
    this.#runs.set(name, runs);
    if (runs <= RUNS_UNPREPARED) return query;
    if (this.prepared.size < MOST_PREPARED) this.prepared.add(name);
    return this.prepared.has(name) ? { ...query, name } : query;
  }
}
