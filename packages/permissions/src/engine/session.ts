import { type SQL, sql } from 'drizzle-orm';
import { idOfKey, type RequestFacts, type RowId } from '../policy/index.ts';
import {
  asConflict,
  assertReadCommitted,
  buildQuery,
  type Database,
  readCommitted,
  runQuery,
  withoutJit,
} from '../schema/index.ts';
import { type ActorSnapshot, readSnapshot } from './actor-snapshot.ts';
import type { Ceiling } from './ceiling.ts';
import type { Settings } from './settings.ts';

export interface Actor {
  /** Null for a visitor, for a user who does not exist, and for the system. */
  readonly id: RowId | null;
  /** An inactive actor holds nothing, not even what visitors do. */
  readonly active: boolean;
  /** Whether every permission is passed, reads at least: never under a ceiling of actions, of a tenant or of a lesser actor. */
  readonly superuser: boolean;
  readonly staff: boolean;
  readonly readOnly: boolean;
}

export interface Identity {
  request: RequestFacts | undefined;
  readOnly: boolean;
  ceiling?: Ceiling | undefined;
  /** Set by `unrestricted`, and by nothing else. */
  system: boolean;
}

export interface RunOptions {
  /** Only for a query whose best plan does not depend on its parameters. One of many possible texts waits to be `repeated`. */
  prepare?: boolean | 'repeated';
}

/** The state behind one `Access`. Nothing in it outlives the request. */
export class Session {
  #snapshot: ActorSnapshot;
  #stale = false;
  #changesSeen: number;
  #changedGrants = false;
  /** Whether `transaction` opened this one, and so has settled its isolation level. */
  #ownTransaction = false;
  #remembered = new Map<string, Promise<unknown>>();
  readonly #db: Database;
  #databaseUses = 0;

  constructor(
    readonly settings: Settings,
    db: Database,
    readonly identity: Identity,
    snapshot: ActorSnapshot,
    readonly inTransaction = false,
  ) {
    this.#db = db;
    this.#snapshot = snapshot;
    this.#changesSeen = settings.changes;
  }

  get db(): Database {
    this.#databaseUses += 1;
    return this.#db;
  }

  /** It grows whenever something reaches for the database, which tells whether the app's code did. */
  get databaseUses(): number {
    return this.#databaseUses;
  }

  get actor(): Actor {
    const { people } = this.#snapshot;
    const [{ key }] = people;
    const { system, readOnly, ceiling } = this.identity;
    return {
      id: key === null ? null : idOfKey({ key: [this.settings.users.key] }, key),
      active: people.every(({ active }) => active),
      superuser: system || (!ceiling && people.every(({ superuser }) => superuser)),
      staff: people[0].staff,
      readOnly,
    };
  }

  /** Whoever acts as the actor: the user of a `within` ceiling, unless that is the actor too. */
  impersonator(): Session | undefined {
    const [actor, ceiling] = this.#snapshot.people;
    if (!ceiling || ceiling.key === actor.key) return undefined;
    const identity = { ...this.identity, readOnly: false };
    const snapshot = { ...this.#snapshot, people: [ceiling] as const };
    return new Session(this.settings, this.db, identity, snapshot, this.inTransaction);
  }

  /** As last read. Good for what the policies say, not for what the actor may do. */
  get lastSnapshot(): ActorSnapshot {
    return this.#snapshot;
  }

  async snapshot(): Promise<ActorSnapshot> {
    this.#noticeChanges();
    if (this.#stale) {
      const before = this.#snapshot.people;
      const [actor, ...others] = before;
      const now = await readSnapshot(this.settings, this.db, [actor.key, ...others.map(({ key }) => key)]);
      // Someone who was never found has no key to be looked up by, and must not come back as a visitor.
      const missing = before.some(({ key, active }) => key === null && !active);
      this.#snapshot = missing ? { ...now, people: before } : now;
      this.#stale = false;
    }
    return this.#snapshot;
  }

  /** Asks once a request. In a transaction, whose own writes may change any answer, it asks every time. */
  remember<Answer>(question: string, ask: () => Promise<Answer>): Promise<Answer> {
    if (this.inTransaction) return ask();
    this.#noticeChanges();
    const remembered = this.#remembered;
    if (!remembered.has(question)) {
      const answer = ask();
      remembered.set(question, answer);
      answer.catch(() => remembered.delete(question));
    }
    // A question's text fixes the type of its answer.
    return remembered.get(question) as Promise<Answer>;
  }

  forget(): void {
    this.#remembered = new Map();
    this.#stale = true;
  }

  grantsChanged(): void {
    this.#changedGrants = true;
    this.forget();
  }

  /** Runs a query that holds rules, which Postgres must not stop to compile. */
  async withoutJit<Result>(query: (db: Database) => Promise<Result>): Promise<Result> {
    if (!this.#snapshot.jit || this.inTransaction) return query(this.db);
    return this.db.transaction(async (tx) => {
      await withoutJit(tx);
      return query(tx);
    });
  }

  /** As `withoutJit`, for plain SQL. */
  rows<Row>(query: SQL, options: RunOptions = {}): Promise<Row[]> {
    const prepare = this.settings.prepare && options.prepare;
    const built = buildQuery(this.db, query, { prepare: prepare === true });
    const named = prepare === 'repeated' ? this.settings.repeats.named(built) : built;
    return this.withoutJit((db) => runQuery<Row>(db, named));
  }

  /** Throws unless each statement sees all that was committed before it, as one that judges a write must. */
  async assertCurrent(): Promise<void> {
    if (!this.inTransaction || this.#ownTransaction) return;
    assertReadCommitted((await this.snapshot()).isolation);
  }

  /** Nested, it is a savepoint. Losing a deadlock gives `CONFLICT`; it is not retried, since `work` may not be repeatable. */
  async transaction<Result>(
    work: (session: Session) => Promise<Result>,
    identity = this.identity,
  ): Promise<Result> {
    await this.assertCurrent();
    let changedGrants = false;
    const run = async (tx: Database): Promise<Result> => {
      if (this.#snapshot.jit && !this.inTransaction) await withoutJit(tx);
      const inner = new Session(this.settings, tx, identity, this.#snapshot, true);
      inner.#ownTransaction = true;
      inner.#stale = this.#stale || !this.inTransaction;
      const result = await work(inner);
      changedGrants = inner.#changedGrants;
      return result;
    };
    // postgres.js never releases its savepoints, and each holds a lock. Releasing one around it frees both.
    if (this.inTransaction) await this.db.execute(sql`savepoint ambit`);
    try {
      return await (this.inTransaction ? this.db.transaction(run) : readCommitted(this.db, run));
    } catch (error) {
      throw asConflict(error);
    } finally {
      if (this.inTransaction) await this.db.execute(sql`release savepoint ambit`);
      else this.forget();
      if (changedGrants) {
        this.grantsChanged();
        this.settings.changes += 1;
      }
    }
  }

  #noticeChanges(): void {
    if (this.#changesSeen === this.settings.changes) return;
    this.#changesSeen = this.settings.changes;
    this.forget();
  }
}
