import { PolicyError } from '../policy/errors.ts';
import { assertAction, type ObjectType } from '../policy/object-type.ts';
import type { StoredRole } from '../policy/roles.ts';
import { type Relation, reachableFrom } from '../policy/terms.ts';
import { and, FALSE, isOneOf, or, TRUE } from '../schema/sql-text.ts';
import { type Standing, storedRoles } from './actor-snapshot.ts';
import { ALL_GRANTS, type Narrowing, type Reading } from './compile/context.ts';
import { Statement } from './compile/statement.ts';
import { onePerson, type UserFacts } from './people.ts';
import type { Session } from './session.ts';
import { runTemplate, type Template } from './templates.ts';

export interface QuestionOptions {
  /** Leave everything to the statement itself: the user's row, their groups, their grants. */
  live?: boolean | undefined;
  narrowing?: Narrowing;
  /** Whether being a superuser counts. */
  superuser?: boolean | undefined;
}

/** One statement about one session's actor. Every answer passes through `allows`, and so meets the same gates. */
export class Question {
  readonly statement: Statement;
  /** One for the actor, and one for their ceiling. */
  readonly readings: readonly [Reading, ...Reading[]];
  readonly #options: Required<QuestionOptions>;

  static async ask(session: Session, options: QuestionOptions = {}): Promise<Question> {
    if (options.live) await session.assertCurrent();
    if (options.live && !session.inTransaction) session.forget();
    return new Question(session, await session.standing(), options);
  }

  private constructor(
    readonly session: Session,
    readonly standing: Standing,
    { live = false, narrowing = ALL_GRANTS, superuser = true }: QuestionOptions,
    template?: Statement,
  ) {
    const { users } = session.settings;
    const { request } = session.identity;
    const statement = template ?? new Statement(session.db);
    this.statement = statement;
    const read = (facts: UserFacts, index: number): Reading => ({
      statement,
      program: standing.program,
      users,
      person: onePerson(statement, users, facts, {
        request,
        live,
        placeholder: template && `person${index}`,
      }),
      favourable: true,
      narrowing: index === 0 ? narrowing : ALL_GRANTS,
    });
    const [actor, ...ceilings] = standing.people;
    this.readings = [read(actor, 0), ...ceilings.map((facts, index) => read(facts, index + 1))];
    this.#options = { live, narrowing, superuser };
  }

  action(type: ObjectType, action: string): Relation {
    assertAction(type, action);
    return this.standing.program.relation(type, action);
  }

  actions(type: ObjectType, actions: string | readonly string[]): Relation[] {
    if (actions.length === 0) throw new PolicyError(`Name at least one action of ${type.name}.`);
    return [actions].flat().map((action) => this.action(type, action));
  }

  /** The readings whose outcome the rules decide: not a superuser's, and not an inactive user's. */
  get undecided(): Reading[] {
    if (this.session.identity.system) return [];
    return this.readings.filter(
      (reading) => reading.person.flag('active') !== FALSE && this.#passesAll(reading) !== TRUE,
    );
  }

  /** SQL for whether the actor has a relation, given SQL for whether its rule holds. */
  allows(relation: Relation, ruleHolds: (reading: Reading) => string): string {
    const { system, readOnly } = this.session.identity;
    if (system) return TRUE;
    if (readOnly && !relation.type.reads.includes(relation.name)) return FALSE;
    const each = this.readings.map((reading) => {
      const passesAll = this.#passesAll(reading);
      return and(
        reading.person.flag('active'),
        passesAll === TRUE ? TRUE : or(passesAll, ruleHolds(reading)),
      );
    });
    return and(...each, this.#options.live ? this.#rolesUnchanged(relation) : TRUE);
  }

  /** Asks the database, unless the answers are already plain. */
  async decide(conditions: readonly string[]): Promise<boolean[]> {
    if (conditions.every((condition) => condition === TRUE || condition === FALSE)) {
      return conditions.map((condition) => condition === TRUE);
    }
    const [found] = await this.rows<{ answers: unknown[] }>(
      `select to_json(array[${conditions.join(', ')}]) as answers`,
    );
    return conditions.map((_, index) => found?.answers[index] === true);
  }

  rows<Row>(query: string, options?: { prepare: boolean }): Promise<Row[]> {
    return this.session.rows(this.statement.query(query), options);
  }

  /**
   * As `rows`, for a query that is written once for all actors of one kind. `write` gets a question in which
   * their keys are placeholders, and `name` must tell apart whatever else its text depends on.
   */
  reused<Row>(
    name: string,
    write: (question: Question) => string | null,
    values: Record<string, unknown> = {},
  ): Promise<Row[]> {
    const { session, standing } = this;
    const { system, readOnly } = session.identity;
    const kinds = standing.people.map(({ key, attributes, ...flags }) => [
      key === null,
      flags,
      ...attributes.values(),
    ]);
    const template: Template = {
      program: standing.program,
      name: JSON.stringify([name, system, readOnly, this.#options, kinds]),
      write: (statement) => write(new Question(session, standing, this.#options, statement)),
      prepare: session.settings.prepare,
    };
    const keys = Object.fromEntries(standing.people.map(({ key }, index) => [`person${index}`, key]));
    return session.uncompiled((db) => runTemplate<Row>(db, template, { ...values, ...keys }));
  }

  /** The statement is written for the roles as they were read. Should one that it reaches change, it allows nothing. */
  #rolesUnchanged(relation: Relation): string {
    const types = [...new Set([...reachableFrom([relation])].map(({ type }) => type.name))];
    const roles: StoredRole[] = JSON.parse(this.standing.roles);
    const before = JSON.stringify(roles.filter(({ type }) => types.includes(type)));
    return `${storedRoles(isOneOf('type', types))}::jsonb = ${this.statement.text(before)}::jsonb`;
  }

  #passesAll(reading: Reading): string {
    return this.#options.superuser || reading !== this.readings[0] ? reading.person.flag('superuser') : FALSE;
  }
}
