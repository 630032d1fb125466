import { AmbitError } from '../../policy/index.ts';
import type { Guards } from '../contract/config.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import type { Model } from '../model/model.ts';
import { offers } from '../model/needs.ts';
import { inTurn } from '../read/combine.ts';
import { Query } from '../read/query.ts';
import { requireStoredRow } from './stored-rows.ts';
import { type CallSite, developersWork } from './unit.ts';

/** The message of the first business rule that fails. */
async function objection(
  site: CallSite,
  guards: Guards<Values> | undefined,
  row: Values,
  values: Values = {},
): Promise<string | undefined> {
  for (const guard of [guards ?? []].flat()) {
    if (!(await guard.allows({ ...developersWork(site), row, values }))) return guard.message;
  }
  return undefined;
}

export async function requireGuards(...subject: Parameters<typeof objection>): Promise<void> {
  const message = await objection(...subject);
  if (message !== undefined) throw new AmbitError('PRECONDITION_FAILED', message);
}

export async function blocked(
  site: CallSite,
  model: Model,
  { id }: Input<'blocked'>,
): Promise<Record<string, string>> {
  const { row, can, denials } = await requireStoredRow(new Query(site.access), model, id, []);
  const kinds = (['update', 'delete'] as const).filter((kind) => offers(model, kind));
  const candidates = [
    ...kinds.map((kind) => [kind, { permission: kind, guard: model.config.guards?.[kind] }] as const),
    ...model.actions,
  ];
  const entries = await inTurn(candidates, async ([name, { permission, guard }]) => {
    const message = can.has(permission) ? await objection(site, guard, row) : denials.get(permission);
    return message === undefined ? [] : [[name, message] as const];
  });
  return Object.fromEntries(entries.flat());
}
