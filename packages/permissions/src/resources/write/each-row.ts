import { type Access, sessionOf } from '../../engine/index.ts';
import { AmbitError, type RowId } from '../../policy/index.ts';

// A write works on a set of rows, which is often of one. It either writes them all, or throws and is rolled back.

/** Some of a write's rows were refused, each for a reason of its own. The rest may pass without them. */
export class RowsRefused extends Error {
  constructor(readonly byId: ReadonlyMap<string, AmbitError>) {
    super(byId.values().next().value?.message);
  }

  get first(): AmbitError | undefined {
    return [...this.byId.values()][0];
  }
}

/** The write must be made again for one row at a time. */
export class NeedsOneAtATime extends Error {}

/** Does work for each row, and refuses together all those for which it throws a refusal. */
export async function eachRow<Row extends { id: RowId }, Result>(
  rows: readonly Row[],
  work: (row: Row) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const refusals = new Map<string, AmbitError>();
  for (const row of rows) {
    try {
      results.push(await work(row));
    } catch (error) {
      if (!(error instanceof AmbitError)) throw error;
      if (!refusals.has(String(row.id))) refusals.set(String(row.id), error);
    }
  }
  if (refusals.size > 0) throw new RowsRefused(refusals);
  return results;
}

/**
 * As `eachRow`, for the app's guards and hooks. One that asks the database must find the earlier rows
 * written and the later ones not, or "keep one administrator" would let each of the last two go.
 */
export function eachRowInTurn<Row extends { id: RowId }, Result>(
  access: Access,
  rows: readonly Row[],
  work: (row: Row) => Result | Promise<Result>,
): Promise<Result[]> {
  const session = sessionOf(access);
  const uses = session.databaseUses;
  const hasAsked = (): boolean => rows.length > 1 && session.databaseUses !== uses;
  return eachRow(rows, async (row) => {
    try {
      const result = await work(row);
      if (!hasAsked()) return result;
    } catch (error) {
      if (!hasAsked()) throw error;
    }
    throw new NeedsOneAtATime();
  });
}

/** Runs work whose refusals name rows in one way, and gives them the names that the caller knows. */
export async function withRowsNamed<Result>(
  names: ReadonlyMap<string, RowId>,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RowsRefused)) throw error;
    throw new RowsRefused(new Map([...error.byId].map(([id, why]) => [String(names.get(id) ?? ''), why])));
  }
}
