import type { SQL } from 'drizzle-orm';
import {
  type ActionOf,
  type ObjectType,
  type PermissionSet,
  PolicyError,
  type RequestFacts,
  type RowId,
  type RowOf,
  type RowType,
} from '../policy/index.ts';
import { neverCached } from '../schema/index.ts';
import { requireAfter } from './after.ts';
import { allowedOn, allowedOnEach } from './allowed.ts';
import { inPlaceOf } from './ambient.ts';
import { can, canAny, might, requireRow } from './checks.ts';
import { explain } from './explain/explain.ts';
import type { Explanation } from './explain/explanation.ts';
import { type PageQuery, planPage } from './page.ts';
import { hasId, keyText } from './row-keys.ts';
import { type ScopeOptions, scope, tests } from './scope.ts';
import type { Actor, Session } from './session.ts';
import { withActiveTenant } from './tenants.ts';
import { type WhoCanPage, type WhoCanQuery, whoCanEach } from './who-can.ts';

type OneOrMore<Type extends ObjectType> = ActionOf<Type> | readonly ActionOf<Type>[];

const sessions = new WeakMap<Access, Session>();

/** What one actor may do, for the length of one request. Get one from `ambit.access()`. */
export class Access {
  /** @internal */
  constructor(session: Session) {
    sessions.set(this, session);
  }

  get actor(): Actor {
    return sessionOf(this).actor;
  }

  /** What `ambit.access()` was told about the request. A hook can read it to refuse even a superuser. */
  get request(): RequestFacts | undefined {
    return sessionOf(this).identity.request;
  }

  /**
   * May the actor do this to this row? False if there is no such row. Asked twice, it queries once.
   *
   * @example await access.can(ticket, 'update', id)
   */
  can<Type extends RowType>(type: Type, action: ActionOf<Type>, id: RowId): Promise<boolean>;
  can<Type extends PermissionSet>(type: Type, action: ActionOf<Type>): Promise<boolean>;
  can(type: ObjectType, action: string, id?: RowId): Promise<boolean> {
    return can(sessionOf(this), type, action, id);
  }

  /** The whole row, if the actor may view it and do this; otherwise throws an `AmbitError`. */
  require<Type extends RowType>(type: Type, action: ActionOf<Type>, id: RowId): Promise<RowOf<Type>>;
  require<Type extends PermissionSet>(type: Type, action: ActionOf<Type>): Promise<void>;
  require(type: ObjectType, action: string, id?: RowId): Promise<unknown> {
    return requireRow(sessionOf(this), type, action, id);
  }

  /** `can` for each id, in their order. At most two queries, however many the ids. */
  async canEach<Type extends RowType>(
    type: Type,
    action: ActionOf<Type>,
    ids: readonly RowId[],
  ): Promise<boolean[]> {
    return (await allowedOnEach(sessionOf(this), type, [action], ids)).map((allowed) => allowed.length > 0);
  }

  /** All that the actor may do to this row. */
  async actionsOn<Type extends RowType>(type: Type, id: RowId): Promise<ActionOf<Type>[]> {
    return [...(await allowedOn(sessionOf(this), type, type.actions, id))];
  }

  /** `actionsOn` for each id, in their order. At most two queries, however many the ids. */
  async actionsOnEach<Type extends RowType>(type: Type, ids: readonly RowId[]): Promise<ActionOf<Type>[][]> {
    return (await allowedOnEach(sessionOf(this), type, type.actions, ids)).map((actions) => [...actions]);
  }

  /** Is there a row, now, to which the actor may do this? */
  canAny<Type extends RowType>(type: Type, action: ActionOf<Type>): Promise<boolean> {
    return canAny(sessionOf(this), type, action);
  }

  /** Could there be such a row? It may say yes in vain, so use it to offer a button, and never to allow. */
  might<Type extends ObjectType>(type: Type, action: ActionOf<Type>): Promise<boolean> {
    return might(sessionOf(this), type, action);
  }

  /**
   * A condition for any Drizzle query, true of exactly the rows to which the actor may do this.
   *
   * @example await db.select().from(tickets).where(await access.scope(ticket, 'view'))
   */
  scope<Type extends RowType>(
    type: Type,
    actions: OneOrMore<Type>,
    options?: ScopeOptions,
  ): Promise<SQL<boolean>> {
    return scope(sessionOf(this), type, actions, options).then(neverCached);
  }

  /**
   * A scope for one page, which stays quick wherever in the order the actor's rows lie. It may leave out
   * rows that are not on that page, so give your query the same `where`, `after`, `orderBy` and `limit`.
   */
  pageScope<Type extends RowType>(
    type: Type,
    actions: OneOrMore<Type>,
    page: PageQuery,
  ): Promise<SQL<boolean>> {
    return planPage(sessionOf(this), type, actions, page).then(({ scope }) => neverCached(scope));
  }

  /** For each action, an expression to select beside a row: whether the actor may do it there. */
  tests<Type extends RowType, Action extends ActionOf<Type>>(
    type: Type,
    actions: readonly Action[],
    options?: Pick<ScopeOptions, 'as'>,
  ): Promise<Record<Action, SQL<boolean>>> {
    return tests(sessionOf(this), type, actions, options);
  }

  /** For a Drizzle query on the type's table: whether a row has one of these ids, and its id as text. It checks no permission. */
  byIds(type: RowType, ids: readonly RowId[]): { where: SQL<boolean>; id: SQL<string> } {
    const { db } = sessionOf(this);
    return { where: hasId(db, type, ids), id: keyText(db, type) };
  }

  /** Who may do this to this row? The answer is the same for every actor: check who may be told it. */
  whoCan<Type extends RowType>(
    type: Type,
    action: ActionOf<Type>,
    id: RowId,
    query?: WhoCanQuery,
  ): Promise<WhoCanPage>;
  whoCan<Type extends PermissionSet>(
    type: Type,
    action: ActionOf<Type>,
    id?: null,
    query?: WhoCanQuery,
  ): Promise<WhoCanPage>;
  async whoCan(
    type: ObjectType,
    action: string,
    id?: RowId | null,
    query?: WhoCanQuery,
  ): Promise<WhoCanPage> {
    const [page = { rows: [], nextCursor: null }] = await whoCanEach(
      sessionOf(this),
      type,
      action,
      [id ?? ''],
      query,
    );
    return page;
  }

  /** `whoCan` for each id, in their order, in one query. */
  whoCanEach<Type extends RowType>(
    type: Type,
    action: ActionOf<Type>,
    ids: readonly RowId[],
    query?: WhoCanQuery,
  ): Promise<WhoCanPage[]> {
    return whoCanEach(sessionOf(this), type, action, ids, query);
  }

  /** Why the actor may, or may not, do this. It tells `reader` (by default the actor) only what they may know. */
  explain<Type extends RowType>(
    type: Type,
    action: ActionOf<Type>,
    id: RowId,
    options?: { reader?: Access },
  ): Promise<Explanation>;
  explain<Type extends PermissionSet>(
    type: Type,
    action: ActionOf<Type>,
    id?: null,
    options?: { reader?: Access },
  ): Promise<Explanation>;
  explain(
    type: ObjectType,
    action: string,
    id?: RowId | null,
    options: { reader?: Access } = {},
  ): Promise<Explanation> {
    return explain(sessionOf(this), sessionOf(options.reader ?? this), type, action, id ?? '');
  }

  /**
   * For a write by your own SQL, in this access's transaction: throws unless the action's `after` holds of the rows as they
   * now are. Resources do this themselves.
   */
  requireAfter<Type extends RowType>(
    type: Type,
    action: ActionOf<Type>,
    ids: RowId | readonly RowId[],
  ): Promise<void> {
    return requireAfter(sessionOf(this), type, action, [ids].flat());
  }

  /** Runs `work` with an access whose reads and writes are one transaction. Nested, it is a savepoint. */
  transaction<Result>(work: (access: Access) => Promise<Result>): Promise<Result> {
    return sessionOf(this).transaction((session) => inPlaceOf(this, new Access(session), work));
  }
}

/** Runs `work` in a savepoint in which this tenant is the active one. */
export function withinTenant<Result>(
  access: Access,
  type: RowType,
  id: RowId,
  work: (access: Access) => Promise<Result>,
): Promise<Result> {
  const session = sessionOf(access);
  const { identity } = session;
  if (!type.asTenant?.active || !identity.request) return work(access);
  const request = withActiveTenant(identity.request, type, String(id));
  return session.transaction((inner) => inPlaceOf(access, new Access(inner), work), { ...identity, request });
}

/** For the library's own layers. It is not exported from the package, since it leads to the database. */
export function sessionOf(access: Access): Session {
  const session = sessions.get(access);
  if (!session) throw new PolicyError('This is not an access. Get one from ambit.access().');
  return session;
}
