import { type BuiltQuery, statementName } from '../schema/index.ts';

const RUNS_UNPREPARED = 4;
const MOST_COUNTED = 2000;
/** A prepared statement takes about a hundred times its length, in the memory of every connection that ran it. */
const MOST_CHARACTERS = { each: 60_000, all: 500_000 };

/** Postgres takes longer to plan a rule than to apply it to a few rows, so statements that keep coming are prepared. */
export class Repeats {
  readonly #runs = new Map<string, number>();
  readonly #prepared = new Set<string>();
  #characters = 0;

  /** The query with a name, if it is to run as a prepared statement. */
  named(query: BuiltQuery): BuiltQuery {
    const { length } = query.sql;
    if (length > MOST_CHARACTERS.each) return query;
    const name = statementName(query);
    if (!this.#prepared.has(name)) {
      if (this.#characters + length > MOST_CHARACTERS.all || this.#count(name) <= RUNS_UNPREPARED)
        return query;
      this.#prepared.add(name);
      this.#characters += length;
    }
    return { ...query, name };
  }

  #count(name: string): number {
    if (this.#runs.size >= MOST_COUNTED) this.#runs.clear();
    const runs = (this.#runs.get(name) ?? 0) + 1;
    this.#runs.set(name, runs);
    return runs;
  }
}
