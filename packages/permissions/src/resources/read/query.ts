import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { type Access, planForWholeTable, prefetchGrants, Question, sessionOf } from '../../engine/index.ts';
import type { RowType } from '../../policy/index.ts';
import { type Database, ownName } from '../../schema/index.ts';
import type { SqlText } from '../../sql/index.ts';
import type { Model } from '../model/model.ts';
import { withinPageBytes } from './page-bytes.ts';
import type { Cells, PageCells, Selection } from './selection.ts';
import { type RowCount, Source } from './source.ts';
import { TableUse } from './table-use.ts';

/** One statement in the making, on behalf of one actor. */
export class Query {
  readonly access: Access;
  readonly db: Database;
  /** Rules are judged by the statement itself, with nothing fetched earlier. */
  readonly live: boolean;
  /** Not if it looks for rows in a whole table, where the best plan depends on what is looked for. */
  mayPrepare = true;
  #aliases = 0;
  readonly #questions = new Map<RowCount, Question>();

  constructor(access: Access, { live = false } = {}) {
    this.access = access;
    this.db = sessionOf(access).db;
    this.live = live;
  }

  /** The engine's question for this statement, ready to test these actions on so many rows. */
  async question(type: RowType, actions: readonly string[], rows: RowCount = 'few'): Promise<Question> {
    const session = sessionOf(this.access);
    const asked = this.#questions.get(rows);
    const question = asked ?? (await Question.ask(session, { live: this.live }));
    this.#questions.set(rows, question);
    // A transaction remembers nothing, and would look the actor's grants up again for each test.
    if (this.live || (session.inTransaction && asked)) return question;
    const relations = actions.map((action) => question.action(type, action));
    await (rows === 'many' ? planForWholeTable(question, relations) : prefetchGrants(question));
    return question;
  }

  /** A resource's table, under a new alias. */
  source(model: Model, rows: RowCount = 'few'): Source {
    return new Source(this, model, this.#newAlias(), rows);
  }

  /** A resource's table under its own name, as `UPDATE`, `DELETE` and a developer's SQL see it. */
  unaliased(model: Model, rows: RowCount = 'few'): Source {
    return new Source(this, model, undefined, rows);
  }

  table(table: PgTable): TableUse {
    return new TableUse(this.db, table, this.#newAlias());
  }

  /** For a table that only the database's catalog knows. */
  alias(): SQL {
    return sql.raw(this.#newAlias());
  }

  async rows(selection: Selection, rest: SQL, prefix: SQL = sql``): Promise<Cells[]> {
    return this.#parsed(sql`${prefix} select ${selection.json}::text as cells ${rest}`);
  }

  /** As many of the rows as fit in a page. The others never leave Postgres. */
  page(selection: Selection, rest: SQL, rowBytes?: number): Promise<PageCells> {
    return this.#parsed(withinPageBytes(sql`select ${selection.json}::text as cells ${rest}`, rowBytes));
  }

  async #parsed<Parsed>(statement: SQL): Promise<Parsed[]> {
    const prepare = this.mayPrepare && 'repeated';
    const rows = await sessionOf(this.access).rows<{ cells: string }>(statement, { prepare });
    return rows.map(({ cells }): Parsed => JSON.parse(cells));
  }

  #newAlias(): SqlText {
    this.#aliases += 1;
    return ownName(`row_${this.#aliases}`);
  }
}
