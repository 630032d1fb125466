import { type Access, forbidden, passes, requireRow, sessionOf } from '../engine/index.ts';
import {
  type ActionOf,
  AmbitError,
  assertAction,
  checkPolicy,
  type ErrorCode,
  hasRows,
  inWords,
  type ObjectType,
  type PermissionSet,
  permissionSet,
  policy,
  type RowId,
  type RowOf,
  type RowType,
  type Rule,
  ruleSentence,
} from '../policy/index.ts';
import { type Check, foreseeable, guard, type Permission } from './permission.ts';

export interface RefusalOptions {
  /**
   * Answer every refusal with this code: `NOT_FOUND` to hide that there is anything here. By default a
   * visitor gets `UNAUTHORIZED`, a hidden row `NOT_FOUND`, and anything else `FORBIDDEN`.
   */
  refuseWith?: 'UNAUTHORIZED' | 'FORBIDDEN' | 'NOT_FOUND';
}

const REFUSALS = {
  UNAUTHORIZED: 'Sign in to continue.',
  FORBIDDEN: 'You may not do this.',
  NOT_FOUND: 'Not found.',
};

function refusing<Input, Added>(
  { refuseWith }: RefusalOptions,
  check: Check<Input, Added>,
): Check<Input, Added> {
  return (call) =>
    check(call).catch((error: unknown) => {
      throw refuseWith && isRefusal(error) ? new AmbitError(refuseWith, REFUSALS[refuseWith]) : error;
    });
}

function isRefusal(error: unknown): error is AmbitError {
  return error instanceof AmbitError && error.code in REFUSALS;
}

/**
 * Demands `view` and an action on the row that `input.id` names, and hands it over as `ctx.row`.
 * For a permission set, it demands the action.
 *
 * @example procedure.input(byId).use(requires(ticket, 'update')).mutation(({ ctx }) => ctx.row.title)
 */
export function requires<Type extends RowType>(
  type: Type,
  action: ActionOf<Type>,
  options?: RefusalOptions,
): Permission<{ id: RowId }, { row: RowOf<Type> }>;
export function requires<Type extends PermissionSet>(
  type: Type,
  action: ActionOf<Type>,
  options?: RefusalOptions,
): Permission;
export function requires(type: ObjectType, action: string, options: RefusalOptions = {}): Permission<never> {
  assertAction(type, action);
  const permission = guard(
    `May “${inWords(action)}” on ${type.table ? 'this ' : ''}${inWords(type.name)}`,
    refusing<{ id: RowId } | undefined, object>(options, async ({ access, input }) => {
      const row = await requireRow(sessionOf(access), type, action, hasRows(type) ? input?.id : undefined);
      return row ? { row } : {};
    }),
  );
  if (!hasRows(type)) return foreseeable(permission);
  const onSomeRow = refusing(options, ({ access }) => requireSome(access, type, action));
  return foreseeable(permission, {
    row: { type: type.name, action },
    precheck: (ctx) => onSomeRow({ access: ctx.access, ctx, input: undefined }),
  });
}

async function requireSome(access: Access, type: RowType, action: string): Promise<object> {
  if (await access.canAny(type, action)) return {};
  throw forbidden(access.actor, `You may not "${inWords(action)}" any ${inWords(type.name)}.`);
}

/** Demands that there be some row to which the actor may do this. The query must still be scoped. */
export function requiresAny<Type extends RowType>(
  type: Type,
  action: ActionOf<Type>,
  options: RefusalOptions = {},
): Permission {
  assertAction(type, action);
  const words = `May “${inWords(action)}” on some ${inWords(type.name)}`;
  return foreseeable(
    guard(
      words,
      refusing(options, ({ access }) => requireSome(access, type, action)),
    ),
  );
}

const procedure = permissionSet('procedure', { actions: ['call'], reads: ['call'] });

/**
 * Demands a rule that reads no row.
 *
 * @example t.procedure.use(allows(all(staff, fromAddress('192.0.2.0/24'))))
 */
export function allows(rule: Rule, options: RefusalOptions = {}): Permission {
  const own = policy(procedure, () => ({ call: rule }));
  const permission = guard(
    ruleSentence(checkPolicy(own).relation(procedure, 'call').term),
    refusing(options, async ({ access }) => {
      if (await passes(sessionOf(access), own, 'call')) return {};
      throw forbidden(access.actor, REFUSALS.FORBIDDEN);
    }),
  );
  return foreseeable(permission);
}

const MOST_TELLING: readonly ErrorCode[] = ['FORBIDDEN', 'NOT_FOUND', 'UNAUTHORIZED'];

/** Passes if either does, and adds to the context what the first to pass adds. */
export function either<InputA, AddedA extends object, InputB, AddedB extends object, ContextA, ContextB>(
  first: Permission<InputA, AddedA, ContextA>,
  second: Permission<InputB, AddedB, ContextB>,
): Permission<
  InputA & InputB,
  AddedA extends AddedB ? (AddedB extends AddedA ? AddedA : Partial<AddedA>) : Partial<AddedA & AddedB>,
  ContextA & ContextB
>;
export function either(...choices: Permission<never>[]): Permission<never> {
  const permission = guard<never>(choices.map(({ ambit }) => ambit.words).join('; or: '), (call) =>
    firstToPass(choices, ({ ambit }) => ambit.check(call)),
  );
  return foreseeable(permission, {
    precheck: (ctx) => firstToPass(choices, async ({ ambit }) => ambit.foresight?.precheck?.(ctx)),
  });
}

async function firstToPass<Result>(
  choices: readonly Permission<never>[],
  attempt: (choice: Permission<never>) => Promise<Result>,
): Promise<Result> {
  const refusals: AmbitError[] = [];
  for (const choice of choices) {
    try {
      return await attempt(choice);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
    }
  }
  throw refusals.sort((a, b) => MOST_TELLING.indexOf(a.code) - MOST_TELLING.indexOf(b.code))[0];
}
