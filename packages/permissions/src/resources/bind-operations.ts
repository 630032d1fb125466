import type { ZodType } from 'zod';
import { sessionOf } from '../engine/index.ts';
import type { RowId } from '../policy/index.ts';
import { failureOf } from '../schema/index.ts';
import type { OpenResource } from './contract/resource.ts';
import type { Written } from './contract/rows.ts';
import { gateOf } from './gates.ts';
import { history } from './history/history.ts';
import { badInput } from './input-errors.ts';
import { actionInput, type Input, inputs, type OperationName, parse } from './inputs.ts';
import type { Model } from './model/model.ts';
import { deleteNeeds } from './model/needs.ts';
import { badCursor } from './read/cursor.ts';
import { everyLink } from './read/full-row.ts';
import { findRow, get, links } from './read/get.ts';
import { count, list } from './read/list.ts';
import { options } from './read/options.ts';
import { Query } from './read/query.ts';
import { writeMany } from './write/bulk.ts';
import { explained } from './write/constraint-errors.ts';
import { createRow } from './write/create.ts';
import { deleteRow, deleteRows } from './write/delete/delete.ts';
import { deletePreview } from './write/delete/delete-preview.ts';
import { RowsRefused } from './write/each-row.ts';
import { blocked } from './write/guards.ts';
import { type CallSite, inUnit, type Unit } from './write/unit.ts';
import { linkRow, runAction, updateAlike, updateRow } from './write/update.ts';
import { upsertRow } from './write/upsert.ts';

/** The one path to a resource's rows, for its router and for server code alike. */
export function operationsOf(site: CallSite, model: Model): OpenResource {
  const { access } = site;
  // A gate only refuses early, so once passed it is not asked again for each row of a long transaction.
  const passed = new Set<OperationName>();

  function operation<Name extends OperationName, Result>(
    name: Name,
    run: (input: Input<Name>) => Promise<Result>,
  ): (input?: unknown) => Promise<Result> {
    return async (input) => {
      if (!passed.has(name)) await gateOf(model, name).check(access);
      passed.add(name);
      // Each schema gives the input of its own name, which a lookup by a type parameter cannot show.
      return run(await parse(inputs[name] as ZodType as ZodType<Input<Name>>, input));
    };
  }

  async function write<Result>(
    sent: object | undefined,
    work: (unit: Unit) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await inUnit(site, work);
    } catch (error) {
      throw error instanceof RowsRefused ? error.first : await explained(site, model, error, sent);
    }
  }

  const writeAndRead = (sent: object, work: (unit: Unit) => Promise<RowId>): Promise<Written> =>
    write(sent, async (unit) => {
      const id = await work(unit);
      if (site.idsOnly) return { id };
      // The write may have changed the actor's own row.
      if (model.type.table === sessionOf(access).settings.users.table) sessionOf(unit.access).forget();
      return (await findRow(new Query(unit.access), model, id, everyLink(model))) ?? { id };
    });

  const actions = [...model.actions].map((action) => {
    const run = async (given: unknown): Promise<Written> => {
      await gateOf(model, 'action').check(access);
      const input = await parse(actionInput, given);
      return writeAndRead(Object(input.input), (unit) => runAction(unit, model, action, input));
    };
    return [action[0], run] as const;
  });

  return {
    list: operation('list', (input) => context(input, list(access, model, input))),
    count: operation('count', (input) => context(input, count(access, model, input))),
    get: operation('get', (input) => get(access, model, input)),
    options: operation('options', (input) => context(input, options(access, model, input))),
    links: operation('links', (input) => context(input, links(access, model, input))),
    history: operation('history', (input) => history(site, model, input)),
    blocked: operation('blocked', (input) => blocked(site, model, input)),
    deletePreview: operation('deletePreview', (input) => deletePreview(site, model, input)),
    create: operation('create', (input) =>
      writeAndRead(input.values, (unit) => createRow(unit, model, input)),
    ),
    update: operation('update', (input) =>
      writeAndRead(input.values, (unit) => updateRow(unit, model, input)),
    ),
    upsert: operation('upsert', (input) =>
      writeAndRead(input.values, (unit) => upsertRow(unit, model, input)),
    ),
    link: operation('link', (input) => writeAndRead(input.values, (unit) => linkRow(unit, model, input))),
    delete: operation('delete', async (input) => ({
      id: await write(undefined, (unit) => deleteRow(unit, model, input)),
    })),
    updateMany: operation('updateMany', ({ values, ...bulk }) =>
      writeMany(site, model, bulk, {
        needs: ['update'],
        values,
        write: (unit, ids) => updateAlike(unit, model, ids, { values, reason: bulk.reason }),
      }),
    ),
    deleteMany: operation('deleteMany', (bulk) =>
      writeMany(site, model, bulk, {
        needs: deleteNeeds(access, model),
        write: (unit, ids) => deleteRows(unit, model, ids, bulk.reason),
      }),
    ),
    actions: Object.fromEntries(actions),
  };
}

/** Only Postgres can say whether the values of a cursor, filter or form suit types such as domains. */
async function context<Result>(
  input: { cursor?: unknown; filter?: unknown; values?: unknown },
  result: Promise<Result>,
): Promise<Result> {
  try {
    return await result;
  } catch (error) {
    if (!failureOf(error)?.state.startsWith('22')) throw error;
    if (input.cursor) throw badCursor();
    const given = (['filter', 'values'] as const).find((name) => input[name]);
    throw given ? badInput(given, 'A value does not suit its field.') : error;
  }
}
