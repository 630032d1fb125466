import { AmbitError, type ErrorCode, type RowId } from '../../policy/index.ts';
import type { BulkResult } from '../contract/rows.ts';
import { asRefusal, echo } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { explainedAtCommit } from './constraint-errors.ts';
import { bytesOfValues, canonicalId, lockAllowed, SetWriter } from './sets.ts';
import { whyRefused } from './stored-rows.ts';
import { type CallSite, inUnit, type Unit } from './unit.ts';

interface BulkWrite {
  /** What it requires on each row, besides `view`. */
  needs: readonly string[];
  /** Absent for a delete. */
  values?: Values;
  /** The very write that one row would get, for a set of rows. */
  write(unit: Unit, ids: readonly RowId[]): Promise<unknown>;
}

/** Makes one change to many rows. */
export function writeMany(
  site: CallSite,
  model: Model,
  { ids: given, partial, dryRun }: Input<'deleteMany'>,
  bulk: BulkWrite,
): Promise<BulkResult> {
  const work = async (unit: Unit): Promise<BulkResult> => {
    const { needs, values } = bulk;
    const ids = [...new Set(given.map((id) => canonicalId(model, id)))];
    const sizes = await lockAllowed(unit, model, ids, needs, values ? 'no key update' : 'update');
    const barred = ids.filter((id) => !sizes.has(id));
    const early = barred.length > 0 ? await whyRefused(unit.access, model, barred, needs) : [];
    const extra = bytesOfValues(model, values ?? {});
    const writer = new SetWriter(unit, model, (inner, rows) =>
      bulk.write(
        inner,
        rows.map(({ id }) => id),
      ),
    );
    await writer.writeAll(
      ids.filter((id) => sizes.has(id)).map((id) => ({ id, values, bytes: (sizes.get(id) ?? 0) + extra })),
    );
    const refusals = new Map([...early, ...writer.refusals]);

    const cascaded = deletedBy(unit, model);
    const done = ids.filter((id) => !refusals.has(String(id)) || cascaded.has(id));
    const refused = ids
      .filter((id) => !done.includes(id))
      .map((id) => ({ id, ...asRefusal(refusals.get(String(id))) }));
    if (refused.length === 0 || partial || dryRun) return { done, refused };
    throw allOrNothing(refused, done.length);
  };
  return inUnit(site, work, { dryRun }).catch((error: unknown) =>
    Promise.reject(explainedAtCommit(error, [model])),
  );
}

/** A row that went with an earlier one is done, though it was not found when its own turn came. */
function deletedBy({ changes }: Unit, { name }: Model): Set<RowId> {
  return new Set(
    changes.filter(({ kind, resource }) => kind === 'delete' && resource === name).map(({ id }) => id),
  );
}

function allOrNothing(
  refused: readonly { id: RowId; code: ErrorCode; message: string }[],
  allowed: number,
): AmbitError {
  const [code = 'FORBIDDEN', ...otherCodes] = new Set(refused.map((each) => each.code));
  const fields = Object.fromEntries(refused.map(({ id, message }) => [echo(String(id)), message]));
  const named = Object.keys(fields).slice(0, 10).join(', ') + (refused.length > 10 ? ', …' : '');
  const message = `Nothing was changed, since ${refused.length} of ${refused.length + allowed} rows were refused: ${named}.`;
  return new AmbitError(otherCodes.length > 0 ? 'FORBIDDEN' : code, message, { fields });
}
