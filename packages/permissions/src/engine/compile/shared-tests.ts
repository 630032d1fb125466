import { ownName } from '../../schema/index.ts';
import { isPlain, type SqlText, sqlText } from '../../sql/index.ts';
import type { SqlRow } from './statement.ts';

/**
 * The tests that one row's actions have in common. Most of a ticket's actions ask whether the person manages its
 * site, and without this Postgres would plan that climb, and make it, once for each of them.
 */
export class SharedTests {
  readonly #texts = new Map<string, SqlText>();
  readonly #columns: SqlText[] = [];

  constructor(
    readonly row: SqlRow,
    private readonly alias: SqlText,
  ) {}

  /** SQL for a test's outcome. `id` must be equal only for tests that have the same outcome. */
  outcomeOf(id: string, write: () => SqlText): SqlText {
    const text = this.#texts.get(id) ?? this.#add(write());
    this.#texts.set(id, text);
    return text;
  }

  /** An expression that uses those outcomes, with the subquery that works them out. */
  around(expression: SqlText): SqlText {
    if (this.#columns.length === 0) return expression;
    // Without the offset, Postgres would put each test back wherever it is used.
    return sqlText`(select ${expression} from (select ${this.#columns} offset 0) ${this.alias})`;
  }

  #add(test: SqlText): SqlText {
    if (isPlain(test)) return test;
    const name = ownName(`test_${this.#columns.length}`);
    this.#columns.push(sqlText`${test} as ${name}`);
    return sqlText`${this.alias}.${name}`;
  }
}
