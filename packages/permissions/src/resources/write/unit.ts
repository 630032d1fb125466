import type { Access } from '../../engine/index.ts';
import type { Work } from '../contract/config.ts';
import type { Change, Open, WriteListener } from '../contract/resource.ts';
import type { Model } from '../model/model.ts';

/** What a catalog shares among all its calls. */
export interface Registry {
  models: ReadonlyMap<string, Model>;
  listeners: readonly WriteListener[];
  opener(site: CallSite): Open;
}

/** Where a call is made: by whom, and inside which write, if any. */
export interface CallSite {
  registry: Registry;
  access: Access;
  /** The changes of the enclosing write. */
  changes?: Change[];
  /** Writes made right here do not read their rows back. */
  idsOnly?: boolean | undefined;
  /** A hook or a named action makes the call, which exempts it from the escalation gate. */
  byDeveloper?: boolean | undefined;
}

/** Writes that stand or fall together. */
export interface Unit extends CallSite {
  changes: Change[];
}

class DryRun extends Error {}

/** Runs work in a transaction, or in a savepoint of the enclosing one. The outermost tells the listeners. */
export async function inUnit<Result>(
  site: CallSite,
  work: (unit: Unit) => Promise<Result>,
  { dryRun = false } = {},
): Promise<Result> {
  const { registry, byDeveloper } = site;
  const changes: Change[] = [];
  let rehearsed: { result: Result } | undefined;
  try {
    const result = await site.access.transaction(async (access) => {
      const result = await work({ registry, access, changes, byDeveloper });
      if (dryRun) {
        rehearsed = { result };
        throw new DryRun();
      }
      if (!site.changes && changes.length > 0) {
        for (const listener of registry.listeners) await listener.afterWrite?.(access, changes);
      }
      return result;
    });
    for (const change of changes) site.changes?.push(change);
    return result;
  } catch (error) {
    if (error instanceof DryRun && rehearsed) return rehearsed.result;
    throw error;
  }
}

export function workOf(site: CallSite): Work {
  return { access: site.access, open: site.registry.opener(site) };
}

/** What a hook, a guard or a named action is given to work with. */
export function developersWork(site: CallSite): Work {
  return workOf({ ...site, byDeveloper: true });
}
