import type { PgTable } from 'drizzle-orm/pg-core';
import { ALL_GRANTS, type CompileContext, onePerson, type StandIns, Statement } from '../../engine/index.ts';
import { columnName, grants, tenantRoles } from '../../schema/index.ts';
import { identifier, type SqlText, sqlText } from '../../sql/index.ts';
import type { GateContext } from '../gate-context.ts';
import { withoutExceptions } from './authorship.ts';
import { identityColumns, imageColumns, imageJson } from './images.ts';

/**
 * `before` the change; `after` it; `afterWithoutExceptions`, as it would be had the developer's exceptions not been written; and `either`,
 * which has the rows of both `before` and `after`.
 */
export type WorldName = 'before' | 'after' | 'afterWithoutExceptions' | 'either';

/** How a world's table differs from the real one. The rows are JSON texts. */
interface Difference {
  identity: readonly string[];
  without: string[];
  with: string[];
}

/**
 * One statement that can read the database as it is, and as it was. The change has been made, so the past is the
 * real tables with the changed rows put back. Whatever others have committed shows in every world alike.
 */
export class Worlds {
  readonly statement: Statement;
  readonly #gate: GateContext;
  readonly #standIns = new Map<WorldName, StandIns>();

  constructor(gate: GateContext) {
    this.#gate = gate;
    this.statement = new Statement(gate.session.db);
  }

  /** A query in one world. `write` gets a context for the author, and one for their ceiling. */
  query(name: WorldName, write: (contexts: [CompileContext, ...CompileContext[]]) => SqlText): SqlText {
    const { statement } = this;
    const { session, programs } = this.#gate;
    const { users } = session.settings;
    return statement.substituting(this.#standInsOf(name), () => {
      const [author, ...ceilings] = session.lastSnapshot.people;
      const read = (facts: typeof author): CompileContext => ({
        statement,
        program: name === 'before' ? programs.before : programs.after,
        users,
        person: onePerson(statement, users, facts, {
          request: session.identity.request,
          live: true,
          placeholder: undefined,
        }),
        positive: true,
        narrowing: ALL_GRANTS,
      });
      return write([read(author), ...ceilings.map(read)]);
    });
  }

  /** A query for rows of a table that are given as JSON texts, each with its place in the list, from 1. */
  rowsFrom(table: PgTable, rows: readonly string[], place: SqlText): SqlText {
    const { statement } = this;
    const type = this.#gate.rowType(table);
    const [given, row] = [statement.alias(), statement.alias()];
    // Filling in a row of NULLs, and not NULL itself, keeps a domain from objecting to the columns that are left out.
    return sqlText`select ${row}.*, ${given}.place as ${place}
      from jsonb_array_elements(${statement.text(`[${rows.join(',')}]`)}::jsonb) with ordinality ${given} (image, place),
        jsonb_populate_record(row((null::${type}).*)::${type}, ${given}.image) ${row}`;
  }

  rows<Row>(query: SqlText): Promise<Row[]> {
    return this.#gate.session.rows<Row>(this.statement.query(query), { prepare: 'repeated' });
  }

  #standInsOf(name: WorldName): StandIns {
    const standIns =
      this.#standIns.get(name) ??
      new Map(
        [...differencesOf(this.#gate, name)]
          .filter(([, each]) => each.with.length + each.without.length > 0)
          .map(([table, each]) => [table, this.#standIn(table, each)]),
      );
    this.#standIns.set(name, standIns);
    return standIns;
  }

  /** The filter stands outside the union, where it does not keep Postgres from using the table's indexes. */
  #standIn(table: PgTable, difference: Difference): SqlText {
    const { statement } = this;
    const [place, real, all] = [statement.alias(), statement.alias(), statement.alias()];
    const shared = (rows: readonly string[]): SqlText =>
      statement.share(
        statement.alias(),
        () => sqlText`as materialized (${this.rowsFrom(table, rows, place)})`,
      );
    const identity = (row: SqlText): SqlText =>
      sqlText`jsonb_build_array(${difference.identity.map((name) => sqlText`${row}.${identifier(name)}`)})`;
    const [added, removed] = [shared(difference.with), shared(difference.without)];
    return sqlText`(select * from (
        select ${real}.*, null::bigint as ${place} from ${statement.source(table)} ${real} union all select * from ${added}
      ) ${all} where ${place} is not null or ${identity(all)} not in (select ${identity(removed)} from ${removed}))`;
  }
}

function differencesOf(gate: GateContext, name: WorldName): Map<PgTable, Difference> {
  const { session } = gate;
  const differences = new Map<PgTable, Difference>();
  const replace = (table: PgTable, real: string | null, wanted: string | null): void => {
    if (real === wanted) return;
    const identity =
      table === grants || table === tenantRoles
        ? ['id']
        : identityColumns(session.settings, table).map((each) => columnName(session.db, each));
    const difference = differences.get(table) ?? { identity, without: [], with: [] };
    differences.set(table, difference);
    if (real && name !== 'either') difference.without.push(real);
    if (wanted) difference.with.push(wanted);
  };
  if (name === 'after') return differences;
  for (const row of gate.rows) {
    const wanted =
      name === 'afterWithoutExceptions'
        ? withoutExceptions(session, row, imageColumns(session.settings, row.table))
        : row.before;
    replace(row.table, row.after && imageJson(row.after), wanted && imageJson(wanted));
  }
  if (name === 'afterWithoutExceptions') return differences;
  const json = (row: object | null | undefined): string | null => (row ? JSON.stringify(row) : null);
  for (const { before, after } of gate.grants) replace(grants, json(after), json(before));
  replace(tenantRoles, json(gate.tenantRole?.after), json(gate.tenantRole?.before));
  return differences;
}
