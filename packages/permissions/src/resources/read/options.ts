import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import type { Option, Page } from '../contract/rows.ts';
import { badInput, echo } from '../input-errors.ts';
import type { Input } from '../inputs.ts';
import type { Values } from '../model/declaration.ts';
import { fieldAccessOf } from '../model/field-access.ts';
import { isLink, type Model, type Reference } from '../model/model.ts';
import { readValue } from '../write/input/read-value.ts';
import { fitsValues, isChoice, isFilterChoice, isOutsideBranch } from './choices.ts';
import { allOf, inTurn } from './combine.ts';
import { get } from './get.ts';
import { Keyset } from './keyset.ts';
import { labelOf, searchCondition } from './label.ts';
import { labelOrder } from './order.ts';
import { Query } from './query.ts';
import { Selection } from './selection.ts';
import { isInSameTenant } from './tenant-choices.ts';

export async function options(access: Access, model: Model, input: Input<'options'>): Promise<Page<Option>> {
  const reference = model.references.get(input.field) ?? model.links.get(input.field);
  if (!reference) throw badInput('field', `There is no reference or link named "${echo(input.field)}".`);
  const row = input.id === undefined ? undefined : await get(access, model, { id: input.id, include: {} });
  const forForm = input.for === 'form';
  const reach = await fieldAccessOf(access, model, isLink(reference) ? reference : reference.own);
  const writable = row ? row.writable.includes(reference.name) : reach.creatable || reach.updatable;
  if (!(forForm ? writable : reach.readable)) return { rows: [], nextCursor: null };

  const target = new Query(access).source(reference.target, 'many');
  const { label } = target.model;
  const { naturalKey, theirs } = reference;
  const offered = allOf(
    await (forForm ? isChoice(target, reference) : isFilterChoice(target, reference)),
    forForm && row ? await isOutsideBranch(target, reference, row.id) : undefined,
    forForm ? await isInSameTenant(target, model, reference, row?.id, input.values ?? {}) : undefined,
    await fitsValues(
      target,
      reference,
      await dependencies(reference, { ...row?.values, ...input.values }, forForm),
    ),
    await searchCondition(
      target,
      label.length > 0 && naturalKey ? [...label, naturalKey] : label,
      input.search,
    ),
    input.ids && target.hasId([theirs.column], input.ids),
  );
  const clauses = sql`from ${target.from} where ${offered}`;
  const selection = new Selection();
  const id = target.selectId(selection, [theirs.column]);
  const text = selection.plain<string>(await labelOf(target));
  const keyset = new Keyset(await labelOrder(target), input);
  const page = keyset.pager(selection, (cells) => ({ id: id(cells), label: text(cells) }));
  const after = allOf(await keyset.after(() => clauses));
  return page(await target.query.page(selection, sql`${clauses} and ${after} ${keyset.orderAndLimit}`));
}

async function dependencies({ dependsOn }: Reference, values: Values, forForm: boolean): Promise<Values> {
  const entries = await inTurn(dependsOn, async ({ own }) => {
    const value = values[own.name];
    // On a form an empty field is a value; in a filter it is no condition.
    if (value === undefined || value === null) return [own.name, forForm ? value : undefined];
    const context = await readValue(own, value);
    if ('problem' in context) throw badInput(own.name, context.problem);
    return [own.name, context.value];
  });
  return Object.fromEntries(entries);
}
