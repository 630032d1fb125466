import {
  buildProgram,
  leavesOf,
  type Policy,
  type Program,
  type StoredRole,
  type TermOf,
  tablesOf,
  type Users,
} from '../policy/index.ts';
import { type Database, reserveNames, uncached } from '../schema/index.ts';
import { Repeats } from './repeats.ts';
import { StoredOrders } from './stored-orders.ts';

/** The sizes at which the planner changes shape. They change speed only, never an answer. */
interface PlannerLimits {
  /** The most keys or groups that go into a query as values. */
  values: number;
  /** How many rows a page tests in order, before it gathers the actor's rows instead. */
  window: number;
}

export interface AmbitOptions {
  db: Database;
  users: Users;
  policies: readonly Policy[];
  /** Turn off behind a pooler that has no prepared statements. */
  prepare?: boolean;
  planner?: Partial<PlannerLimits>;
}

/** What all requests share. It holds definitions, and never an answer. */
export interface Settings {
  readonly db: Database;
  readonly users: Users;
  readonly policies: readonly Policy[];
  readonly prepare: boolean;
  readonly limits: PlannerLimits;
  /** The policies as the code declares them, without run-time roles. */
  readonly declared: Program;
  /** Every `actorWhere` rule. */
  readonly attributes: readonly TermOf<'attribute'>[];
  /** The policies under the run-time roles that this JSON lists. */
  programFor(roles: string): Program;
  /** Counts the changes to grants and roles made through this process, so that open requests notice them. */
  changes: number;
  readonly repeats: Repeats;
  readonly storedOrders: StoredOrders;
}

export function settingsOf({ db, users, policies, prepare = true, planner }: AmbitOptions): Settings {
  const declared = buildProgram(policies, users, []);
  reserveNames(tablesOf(declared, users));
  const leaves = declared.relations.flatMap(({ term }) => leavesOf(term).map(({ leaf }) => leaf));
  let latest = { roles: '[]', program: declared };
  return {
    db: uncached(db),
    users,
    policies,
    prepare,
    limits: { values: 500, window: 4000, ...planner },
    declared,
    attributes: [...new Set(leaves.filter((leaf) => leaf.kind === 'attribute'))],
    programFor(roles) {
      if (roles !== latest.roles) {
        const stored: StoredRole[] = JSON.parse(roles);
        latest = { roles, program: buildProgram(policies, users, stored) };
      }
      return latest.program;
    },
    changes: 0,
    repeats: new Repeats(),
    storedOrders: new StoredOrders(),
  };
}
