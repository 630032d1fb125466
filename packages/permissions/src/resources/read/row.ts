import { sql } from 'drizzle-orm';
import type { Access } from '../../engine/index.ts';
import { hasWordedDeny, sessionOf } from '../../engine/index.ts';
import { exactOf } from '../columns/exact.ts';
import { sendable } from '../columns/json-value.ts';
import { fromWire, toWire } from '../columns/wire.ts';
import type { Option, Row } from '../contract/rows.ts';
import type { Values } from '../model/declaration.ts';
import type { Field } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { fieldNeeds, isUnboundSuperuser, linkNeeds, meets, offers, superusersOnly } from '../model/needs.ts';
import { byName } from './combine.ts';
import { labelOf } from './label.ts';
import { selectReadable } from './readable-values.ts';
import type { CellReader, Selection } from './selection.ts';
import type { Source } from './source.ts';
import type { TableUse } from './table-use.ts';
import { selectLinksDigest, versionOf } from './version.ts';

export type Denials = ReadonlyMap<string, string | undefined>;

export type BareRow = Omit<Row, 'references' | 'links' | 'counts'>;

/** The fields' values in their wire form, by name. */
export function selectWire(
  selection: Selection,
  table: TableUse,
  fields: Iterable<Field>,
): CellReader<Values> {
  const readers = [...fields].map((field) => ({
    name: field.name,
    read: selection.add(toWire(field, table.column(field.column))),
  }));
  return (cells) => byName(readers, ({ read }) => read(cells));
}

function shownValue(field: Field, wire: unknown): unknown {
  const value = fromWire(field, wire);
  return field.kind === 'json' ? sendable(value) : value;
}

export function shownValues(fields: Iterable<Field>, wire: Values): Values {
  return byName(fields, (field) => shownValue(field, wire[field.name]));
}

/** A row's `exact`, if it needs one. Nobody saves a stamp back, so those are left out. */
export function exactValues(fields: Iterable<Field>, wire: Values): Pick<Row, 'exact'> {
  const entries: [string, unknown][] = [];
  for (const field of fields) {
    const isStamp = field.config.stamp && field.config.write === undefined;
    const exact = isStamp ? undefined : exactOf(field, wire[field.name]);
    if (exact !== undefined) entries.push([field.name, exact]);
  }
  return entries.length > 0 ? { exact: Object.fromEntries(entries) } : {};
}

/** Which of these actions the actor may take on the row. */
export async function selectCan(
  selection: Selection,
  source: Source,
  actions: readonly string[],
): Promise<CellReader<Set<string>>> {
  const answers = selection.add<(boolean | null)[]>(await source.allowsEach(actions));
  const always =
    !actions.includes(superusersOnly) && isUnboundSuperuser(source.query.access) ? [superusersOnly] : [];
  return (cells) => new Set([...actions.filter((_, index) => answers(cells)[index]), ...always]);
}

/** For those of these actions that a deny refuses in words of its own, those words. */
export async function selectDenials(
  selection: Selection,
  source: Source,
  actions: readonly string[],
): Promise<CellReader<Denials>> {
  const readers: [action: string, read: CellReader<string | null>][] = [];
  const { declared } = sessionOf(source.query.access).settings;
  const { type } = source.model;
  for (const action of type.actions.filter((each) => actions.includes(each))) {
    const denial = hasWordedDeny(declared.relation(type, action)) && (await source.denial(action));
    if (denial) readers.push([action, selection.add(sql`to_json(${denial})`)]);
  }
  return (cells) => new Map(readers.map(([action, read]) => [action, read(cells) ?? undefined]));
}

export async function selectOption(selection: Selection, source: Source): Promise<CellReader<Option>> {
  const id = source.selectId(selection, source.model.type.key);
  const label = selection.plain<string>(await labelOf(source));
  return (cells) => ({ id: id(cells), label: label(cells) });
}

export function readableFields({ fields }: Model, can: ReadonlySet<string>): Field[] {
  return [...fields.values()].filter(({ config: { read } }) => read === undefined || (read && can.has(read)));
}

export async function selectBareRow(selection: Selection, source: Source): Promise<CellReader<BareRow>> {
  const { model, query } = source;
  const { actions } = model.type;
  const judged = await selectReadable(selection, source);
  const option = await selectOption(selection, source);
  const linksDigest = await selectLinksDigest(selection, source);
  const writable = writableReader(query.access, model);
  const offered = actions.filter(
    (action) => !model.config.readOnly || !['create', 'update', 'delete'].includes(action),
  );
  // Most rows of a page allow the same actions, and then share one set of them.
  const rights = new Map<ReadonlySet<string>, { readable: Field[]; can: string[]; writable: string[] }>();
  return (cells) => {
    const { can, wire } = judged(cells);
    const own = rights.get(can) ?? {
      readable: readableFields(model, can),
      can: offered.filter((action) => can.has(action)),
      writable: writable(can),
    };
    rights.set(can, own);
    const { id, label } = option(cells);
    return {
      id,
      label,
      values: shownValues(own.readable, wire),
      ...exactValues(own.readable, wire),
      can: [...own.can],
      version: versionOf(own.readable, wire, linksDigest(cells)),
      writable: [...own.writable],
    };
  };
}

function writableReader(access: Access, model: Model): (can: ReadonlySet<string>) => string[] {
  const fields = offers(model, 'update') ? [...model.fields.values()] : [];
  const needs = [
    ...fields.map(
      (field) => [field.name, fieldNeeds(access, model, field, 'update')?.concat('update') ?? null] as const,
    ),
    ...[...model.links.values()].map(
      (link) => [link.name, linkNeeds(access, model, link, 'update')] as const,
    ),
  ];
  return (can) => needs.filter(([, each]) => meets(each, can)).map(([name]) => name);
}
