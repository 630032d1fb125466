import { type SQL, sql } from 'drizzle-orm';
import { alias, type PgTable } from 'drizzle-orm/pg-core';
import { allowsRow, type Question } from '../../engine/index.ts';
import { actorHas } from '../../grants/index.ts';
import type { RowId } from '../../policy/index.ts';
import { and, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import type { Query } from './query.ts';
import { TableUse } from './table-use.ts';

/** On how many rows rules are tested. From a few, a test climbs; for many, the actor's sets are worked out first. */
export type RowCount = 'few' | 'many';

/** A resource's table within a statement, as the actor sees it. */
export class Source extends TableUse {
  readonly query: Query;
  readonly model: Model;
  readonly rows: RowCount;
  /** What the engine's `as` option takes. */
  readonly as: PgTable;

  constructor(query: Query, model: Model, name: SqlText | undefined, rows: RowCount) {
    super(query.db, model.type.table, name);
    this.query = query;
    this.model = model;
    this.rows = rows;
    this.as = name ? alias(model.type.table, name) : model.type.table;
  }

  is(...ids: RowId[]): SQL {
    return this.hasId(this.model.type.key, ids);
  }

  /** Whether the actor has all of these actions or roles on the row at hand. `superusersOnly` counts as one. */
  allows(...actions: string[]): Promise<SQL> {
    if (actions.length === 0) return Promise.resolve(sql`true`);
    return this.#judge([...new Set(actions)], (tests) => and(...tests));
  }

  /** A JSON array with the answer for each action. */
  allowsEach(actions: readonly string[]): Promise<SQL> {
    return this.#judge(actions, (tests) => sqlText`to_json(array[${tests}]::boolean[])`);
  }

  /** The rows that allow all of these actions, in the shape that suits a search of the whole table. */
  scope(...actions: string[]): Promise<SQL> {
    const { access, live } = this.query;
    return access.scope(this.model.type, actions, { as: this.as, live });
  }

  /** Whether the actor may read a field of the row at hand, given that they see the row. */
  async reads({ config: { read } }: Field): Promise<SQL> {
    if (read === undefined) return sql`true`;
    return read ? this.allows(read) : sql`false`;
  }

  /** Whether the actor is already known to read a field on every row. */
  async readsEverywhere({ config: { read } }: Field): Promise<boolean> {
    if (!read) return read === undefined;
    const { tests } = await this.#tests([read]);
    return tests[0] === TRUE;
  }

  /**
   * A field's value, and null on the rows where it is hidden. Filters, search, sort and labels read
   * fields through this alone, which is why a hidden value has no effect on any of them.
   */
  async value(field: Field): Promise<SQL> {
    const value = this.column(field.column);
    return field.config.read === undefined
      ? value
      : sql`(case when ${await this.reads(field)} then ${value} end)`;
  }

  /** In one expression, the tests share what they have in common, such as the actor's groups. */
  async #judge(actions: readonly string[], combine: (tests: SqlText[]) => SqlText): Promise<SQL> {
    const { question, tests } = await this.#tests(actions);
    return question.statement.condition(combine(tests));
  }

  async #tests(actions: readonly string[]): Promise<{ question: Question; tests: SqlText[] }> {
    const { type } = this.model;
    const question = await this.query.question(
      type,
      actions.filter((action) => type.actions.includes(action)),
      this.rows,
    );
    const row = question.statement.outerRow(this.as);
    const tests = actions.map((action) =>
      type.actions.includes(action)
        ? allowsRow(question, type, action, row)
        : actorHas(question, type, action, { row }),
    );
    return { question, tests };
  }
}
