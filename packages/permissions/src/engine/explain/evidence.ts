import type { Link, ObjectType, Relation, StoredGrants, Term } from '../../policy/index.ts';
import { encodeKey, keyIs } from '../../schema/index.ts';
import { and, exists, literal, type SqlText, sqlText, TRUE } from '../../sql/index.ts';
import { underCeiling } from '../ceiling.ts';
import { compileCheck, compileCheckAtKey } from '../compile/check.ts';
import { type CompileContext, opposite } from '../compile/context.ts';
import { follow } from '../compile/leaves.ts';
import type { SqlRow } from '../compile/statement.ts';
import { scanHeldGrants } from '../compile/stored-grants.ts';
import type { Question } from '../question.ts';
import type { Outcome } from './explanation.ts';

export interface RowRef {
  type: ObjectType;
  key: string;
}

export interface FoundGrant {
  id: number;
  permission: string;
  target_id: string | null;
  subject_type: string;
  subject_id: string;
  subject_permission: string;
  expires_at: string | null;
}

/** Asks the database about single terms on single rows, with the same SQL that decides a check. */
export class Evidence {
  constructor(
    private readonly question: Question,
    readonly context: CompileContext,
  ) {}

  async outcomes(place: RowRef, terms: readonly Term[]): Promise<Outcome[]> {
    const { from, row, isRow } = this.#scan(place);
    const each = terms.map((term) =>
      this.#outcome((context) => compileCheck(context, place.type, term, row)),
    );
    const [found] = await this.#rows<{ outcomes: Outcome[] }>(
      sqlText`select to_json(array[${each}]::text[]) as outcomes from ${from} where ${isRow}`,
    );
    return terms.map((_, index) => found?.outcomes[index] ?? 'no');
  }

  async isUnderCeiling(place: RowRef, relation: Relation): Promise<boolean> {
    const { from, row, isRow } = this.#scan(place);
    const isOpen = underCeiling(this.context, this.question.session.identity.ceiling, relation, row);
    const [answer] = await this.question.decide([isOpen === TRUE ? TRUE : exists(from, and(isRow, isOpen))]);
    return answer === true;
  }

  /** The keys that a link leads to, where the relation has the given outcome. */
  async linked(place: RowRef, link: Link, relation: Relation, outcome: Outcome): Promise<string[]> {
    const { from, row, isRow } = this.#scan(place);
    const joined = follow(this.context, link, row);
    const found = await this.#rows<{ key: string }>(
      sqlText`select distinct ${encodeKey(relation.type, joined.to)} as key from ${[from, ...joined.from]}
      where ${and(isRow, joined.on)}
        and ${this.#outcome((context) => compileCheckAtKey(context, relation, joined.to))} = ${literal(outcome)} order by 1`,
    );
    return found.map(({ key }) => key);
  }

  /** The grants that reach the person, the most direct first. */
  async grants(place: RowRef, stored: StoredGrants, outcome: Outcome): Promise<FoundGrant[]> {
    const { from, grant, held } = scanHeldGrants(
      outcome === 'yes' ? this.context : opposite(this.context),
      stored,
    );
    const found = await this.#rows<{ found: FoundGrant }>(
      sqlText`select to_json(${grant}) as found from ${from}
      where ${held} and (${grant}.target_id = ${this.context.statement.text(place.key)} or ${grant}.target_id is null)
      order by ${grant}.subject_permission <> '', ${grant}.target_id is null, ${grant}.id`,
    );
    return found.map((each) => each.found);
  }

  #rows<Row>(query: SqlText): Promise<Row[]> {
    return this.question.rows(query, { prepare: 'repeated' });
  }

  #outcome(condition: (context: CompileContext) => SqlText): SqlText {
    const { context } = this;
    const perhaps = context.program.readsRequest
      ? sqlText`when ${condition(opposite(context))} then 'conditional'`
      : sqlText``;
    return sqlText`case when ${condition(context)} then 'yes' ${perhaps} else 'no' end`;
  }

  #scan({ type, key }: RowRef): { from: SqlText; row: SqlRow; isRow: SqlText } {
    const { statement } = this.context;
    const { from, row } = statement.scan(type.table);
    return { from, row, isRow: keyIs(type, type.key.map(row), statement.text(key)) };
  }
}
