import {
  assertAction,
  type ObjectType,
  PolicyError,
  type Relation,
  reachableFrom,
  type StoredRole,
} from '../policy/index.ts';
import { and, FALSE, isOneOf, or, type SqlText, sqlText, TRUE } from '../sql/index.ts';
import { type ActorSnapshot, storedRoles } from './actor-snapshot.ts';
import type { About } from './ceiling.ts';
import { ceilingId, underCeiling } from './ceiling.ts';
import { ALL_GRANTS, type CompileContext, type Narrowing } from './compile/context.ts';
import { SharedTests } from './compile/shared-tests.ts';
import { type SqlRow, Statement } from './compile/statement.ts';
import { onePerson, type UserFacts } from './people.ts';
import type { RunOptions, Session } from './session.ts';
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
  readonly contexts: readonly [CompileContext, ...CompileContext[]];
  readonly #options: Required<QuestionOptions>;

  static async ask(session: Session, options: QuestionOptions = {}): Promise<Question> {
    if (options.live) await session.assertCurrent();
    if (options.live && !session.inTransaction) session.forget();
    return new Question(session, await session.snapshot(), options);
  }

  private constructor(
    readonly session: Session,
    readonly snapshot: ActorSnapshot,
    { live = false, narrowing = ALL_GRANTS, superuser = true }: QuestionOptions,
    template?: Statement,
  ) {
    const { users } = session.settings;
    const { request, ceiling } = session.identity;
    const statement = template ?? new Statement(session.db);
    this.statement = statement;
    const read = (facts: UserFacts, index: number): CompileContext => ({
      statement,
      program: snapshot.program,
      users,
      person: onePerson(statement, users, facts, {
        request,
        live,
        shareLink: index === 0 ? ceiling?.link?.subject : undefined,
        placeholder: template && `person${index}`,
      }),
      positive: true,
      narrowing: index === 0 ? narrowing : ALL_GRANTS,
    });
    const [actor, ...ceilings] = snapshot.people;
    this.contexts = [read(actor, 0), ...ceilings.map((facts, index) => read(facts, index + 1))];
    this.#options = { live, narrowing, superuser };
  }

  action(type: ObjectType, action: string): Relation {
    assertAction(type, action);
    return this.snapshot.program.relation(type, action);
  }

  actions(type: ObjectType, actions: string | readonly string[]): Relation[] {
    if (actions.length === 0) throw new PolicyError(`Name at least one action of ${type.name}.`);
    return [actions].flat().map((action) => this.action(type, action));
  }

  /** The contexts whose outcome the rules decide: not a superuser's, and not an inactive user's. */
  get undecided(): CompileContext[] {
    if (this.session.identity.system) return [];
    return this.contexts.filter(
      (context) => context.person.flag('active') !== FALSE && this.#passesAll(context) !== TRUE,
    );
  }

  /** SQL for whether the actor may use a relation on a row, given SQL for whether its rule holds. */
  allows(relation: Relation, ruleHolds: (context: CompileContext) => SqlText, about?: About): SqlText {
    const isOpen = underCeiling(this.contexts[0], this.session.identity.ceiling, relation, about);
    return isOpen === FALSE ? FALSE : and(isOpen, this.meetsRule(relation, ruleHolds));
  }

  /** As `allows`, for what a rule asks of the actor, which a ceiling of actions or rows does not limit. */
  meetsRule(relation: Relation, ruleHolds: (context: CompileContext) => SqlText): SqlText {
    const { system, readOnly } = this.session.identity;
    if (system) return TRUE;
    if (readOnly && !relation.type.reads.includes(relation.name)) return FALSE;
    const each = this.contexts.map((context) => {
      const passesAll = this.#passesAll(context);
      return and(
        context.person.flag('active'),
        passesAll === TRUE ? TRUE : or(passesAll, ruleHolds(context)),
      );
    });
    return and(...each, this.#options.live ? this.#rolesUnchanged(relation) : TRUE);
  }

  /** An expression that tests many actions on one row, in which what they share is worked out once. */
  together(row: SqlRow, write: () => SqlText): SqlText {
    const sharedTests = new SharedTests(row, this.statement.alias());
    for (const context of this.contexts) context.sharedTests = sharedTests;
    const expression = write();
    for (const context of this.contexts) context.sharedTests = undefined;
    return sharedTests.around(expression);
  }

  /** Asks the database, unless the answers are already plain. */
  async decide(conditions: readonly SqlText[], options?: RunOptions): Promise<boolean[]> {
    if (conditions.every((condition) => condition === TRUE || condition === FALSE)) {
      return conditions.map((condition) => condition === TRUE);
    }
    const [found] = await this.rows<{ answers: unknown[] }>(
      sqlText`select to_json(array[${conditions}]) as answers`,
      options,
    );
    return conditions.map((_, index) => found?.answers[index] === true);
  }

  rows<Row>(query: SqlText, options?: RunOptions): Promise<Row[]> {
    return this.session.rows(this.statement.query(query), options);
  }

  /**
   * As `rows`, for a query that is written once for all actors of one kind. `write` gets a question in which
   * their keys are placeholders, and `name` must tell apart whatever else its text depends on.
   */
  reused<Row>(
    name: string,
    write: (question: Question) => SqlText | null,
    values: Record<string, unknown> = {},
  ): Promise<Row[]> {
    const { session, snapshot } = this;
    const { system, readOnly, ceiling } = session.identity;
    const kinds = snapshot.people.map(({ key, attributes, ...flags }) => [
      key === null,
      flags,
      ...attributes.values(),
    ]);
    const template: Template = {
      program: snapshot.program,
      name: JSON.stringify([name, system, readOnly, ceilingId(ceiling), this.#options, kinds]),
      write: (statement) => write(new Question(session, snapshot, this.#options, statement)),
      prepare: session.settings.prepare,
    };
    const keys = Object.fromEntries(snapshot.people.map(({ key }, index) => [`person${index}`, key]));
    return session.withoutJit((db) => runTemplate<Row>(db, template, { ...values, ...keys }));
  }

  /** The statement is written for the roles as they were read. Should one that it reaches change, it allows nothing. */
  #rolesUnchanged(relation: Relation): SqlText {
    const types = [...new Set([...reachableFrom([relation])].map(({ type }) => type.name))];
    const roles: StoredRole[] = JSON.parse(this.snapshot.roles);
    const before = JSON.stringify(roles.filter(({ type }) => types.includes(type)));
    return sqlText`${storedRoles(isOneOf(sqlText`type`, types))}::jsonb = ${this.statement.text(before)}::jsonb`;
  }

  #passesAll(context: CompileContext): SqlText {
    return this.#options.superuser || context !== this.contexts[0] ? context.person.flag('superuser') : FALSE;
  }
}
