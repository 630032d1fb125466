import { type SQL, sql } from 'drizzle-orm';
import { alias, type PgTable } from 'drizzle-orm/pg-core';
import { allowsRow, denialOf, type Question, type SqlRow, tenantKeyOf } from '../../engine/index.ts';
import { relationOrNever, ruleHolds } from '../../escalation/index.ts';
import { actorHas } from '../../grants/index.ts';
import type { RowId } from '../../policy/index.ts';
import { and, FALSE, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import { type Field, isUnmarked } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { allOf } from './combine.ts';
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
    if (rows === 'many') query.mayPrepare = false;
    this.as = name ? alias(model.type.table, name) : model.type.table;
  }

  is(...ids: RowId[]): SQL {
    return this.hasId(this.model.type.key, ids);
  }

  /** Whether the actor has all of these actions or roles on the row at hand. `superusersOnly` counts as one. */
  async allows(...actions: string[]): Promise<SQL> {
    if (actions.length === 0) return sql`true`;
    const { question, test } = await this.#ask(actions);
    return this.unlessDeleted(question.statement.condition(and(...[...new Set(actions)].map(test))), actions);
  }

  /** As `allows`, for what another row's rule asks of this one, which no ceiling of actions limits. */
  async meetsRules(...permissions: string[]): Promise<SQL> {
    if (permissions.length === 0) return sql`true`;
    const { question, row } = await this.#ask(permissions);
    const each = permissions.map((name) => {
      const relation = relationOrNever(question.snapshot.program, this.model.type, name);
      return question.meetsRule(relation, (context) => ruleHolds(context, relation, row));
    });
    return question.statement.condition(and(...each));
  }

  /** The message of a deny that refuses this action on the row at hand, or NULL. Undefined if no deny has one. */
  async denial(action: string): Promise<SQL | undefined> {
    const { question, row } = await this.#ask([action]);
    const message = denialOf(question, question.action(this.model.type, action), row);
    return message && question.statement.condition(message);
  }

  /** The key of the row's tenant, as text. */
  async tenant(): Promise<SQL> {
    const { question, row } = await this.#ask([]);
    return question.statement.condition(tenantKeyOf(question.contexts[0], this.model.type, row));
  }

  /** A JSON array with the answer for each action. */
  async allowsEach(actions: readonly string[]): Promise<SQL> {
    const { question, row, test } = await this.#ask(actions);
    const answers = question.together(row, () => sqlText`to_json(array[${actions.map(test)}]::boolean[])`);
    return question.statement.condition(answers);
  }

  /** The rows that allow all of these actions, in the shape that suits a search of the whole table. */
  async scope(...actions: string[]): Promise<SQL> {
    const { access, live } = this.query;
    return this.unlessDeleted(await access.scope(this.model.type, actions, { as: this.as, live }), actions);
  }

  /** Narrows a test of these actions: nobody may `view` a row that the resource's `softDelete` marks. */
  unlessDeleted(test: SQL, actions: readonly string[] = ['view']): SQL {
    const { softDelete } = this.model;
    if (softDelete.length === 0 || !actions.includes('view')) return test;
    return allOf(test, ...softDelete.map((mark) => isUnmarked(mark, this.column(mark.column))));
  }

  /** Whether the actor may read a field of the row at hand, given that they see the row. */
  async reads({ config: { read } }: Field): Promise<SQL> {
    if (read === undefined) return sql`true`;
    return read ? this.allows(read) : sql`false`;
  }

  /** Whether the actor is already known to read a field on every row. */
  async readsEverywhere({ config: { read } }: Field): Promise<boolean> {
    if (!read) return read === undefined;
    return (await this.#ask([read])).test(read) === TRUE;
  }

  /** Whether the actor is already known to read a field on no row. */
  async readsNowhere({ config: { read } }: Field): Promise<boolean> {
    if (!read) return read === false;
    return (await this.#ask([read])).test(read) === FALSE;
  }

  /**
   * A field's value, and null on the rows where it is hidden. Filters, search, sort and labels read
   * fields through this alone, which is why a hidden value has no effect on any of them.
   */
  async value(field: Field): Promise<SQL> {
    const value = this.column(field.column);
    return (await this.readsEverywhere(field))
      ? value
      : sql`(case when ${await this.reads(field)} then ${value} end)`;
  }

  /** Gets ready to test these actions on the row at hand. */
  async #ask(
    actions: readonly string[],
  ): Promise<{ question: Question; row: SqlRow; test(action: string): SqlText }> {
    const { type } = this.model;
    const isAction = (name: string): boolean => type.actions.includes(name);
    const question = await this.query.question(type, actions.filter(isAction), this.rows);
    const row = question.statement.outerRow(this.as);
    const test = (action: string): SqlText =>
      isAction(action) ? allowsRow(question, type, action, row) : actorHas(question, type, action, { row });
    return { question, row, test };
  }
}
