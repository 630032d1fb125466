import { type SQL, sql } from 'drizzle-orm';
import { type Access, sessionOf } from '../../../engine/index.ts';
import { type Image, imageColumns, selectImage } from '../../../escalation/index.ts';
import { propertyOf, type RowId } from '../../../policy/index.ts';
import { withDigits } from '../../columns/exact.ts';
import { parameterOf, storable } from '../../columns/wire.ts';
import { mayNotSet } from '../../input-errors.ts';
import type { Values } from '../../model/declaration.ts';
import { defaultsOf } from '../../model/field.ts';
import type { LinkModel, Model } from '../../model/model.ts';
import { isRuleLink, type WriteKind } from '../../model/needs.ts';
import { isChoice } from '../../read/choices.ts';
import { allOf, commas } from '../../read/combine.ts';
import { Query } from '../../read/query.ts';
import { isShown } from '../../read/related.ts';
import { selectWire } from '../../read/row.ts';
import { type CellReader, Selection } from '../../read/selection.ts';
import type { Source } from '../../read/source.ts';
import { TableUse } from '../../read/table-use.ts';
import type { Report } from '../delete/delete-report.ts';
import { eachRow } from '../each-row.ts';
import type { Touched } from '../limits.ts';
import { stampsOf } from '../stamps.ts';
import type { Unit } from '../unit.ts';
import { noteBeforeUnlink } from './link-cascade.ts';
import type { Addition, LinkEdit } from './link-edit.ts';

/** A row whose links change. `row` holds the values that it will have, for targets that depend on them. */
export interface Parent {
  id: RowId;
  row: Values;
}

export interface JoinRow {
  /** The parent's. */
  id: RowId;
  /** The value that points to the target, as text. */
  target: string;
  /** The target's own key, which that value need not be. */
  targetKey: string | undefined;
  wire: Values;
  image: Image | undefined;
}

interface Linking {
  unit: Unit;
  access: Access;
  model: Model;
  link: LinkModel;
  parents: readonly Parent[];
  /** What the change requires on each parent. */
  needs: readonly string[];
  kind: WriteKind;
}

/** The statements on one link's join table, each for all the parents. They touch only links that the actor can see. */
export class JoinTable {
  constructor(readonly linking: Linking) {}

  /** With `lock`, what they hold now is what an update will find. */
  async linksTo(targets: readonly string[], lock: boolean): Promise<JoinRow[]> {
    const { link } = this.linking;
    const query = this.#query();
    const [join, selection] = [query.table(link.table), new Selection()];
    const { read, tables, parent, target } = this.#select(query, selection, join);
    const where = allOf(
      this.#belongs(join),
      join.hasId([link.own.column], targets),
      await isShown(link, target),
    );
    const locking = lock ? sql`for no key update of ${join.name}` : sql``;
    const rest = sql`from ${join.from} ${tables} where ${where} and ${this.#isParent(parent)} ${locking}`;
    return (await query.rows(selection, rest)).map(read);
  }

  async insert(additions: readonly (Addition & { parent: Parent })[]): Promise<JoinRow[]> {
    if (additions.length === 0) return [];
    const { access, link } = this.linking;
    const { table, from, own, fields } = link;
    const stamps = stampsOf(access, fields.values(), 'create');
    const rows = additions.map(({ parent, target, values, spellings }) => ({
      ...stamps,
      ...storable(fields.values(), {
        ...defaultsOf(fields.values()),
        ...withDigits(fields.values(), values, spellings),
      }),
      [propertyOf(from)]: this.#keyOf(parent),
      [own.name]: parameterOf(own, target),
    }));
    const query = this.#query();
    return this.#write(query, query.db.insert(table).values(rows).getSQL(), true);
  }

  update(parents: readonly Parent[], target: string, values: Values): Promise<JoinRow[]> {
    const { access, link } = this.linking;
    const { table, own, fields } = link;
    const query = this.#query();
    const join = new TableUse(query.db, table, undefined);
    const statement = query.db
      .update(table)
      .set({ ...stampsOf(access, fields.values(), 'update'), ...storable(fields.values(), values) })
      .where(allOf(this.#belongs(join, parents), join.hasId([own.column], [target])));
    return this.#write(query, statement.getSQL(), isRuleLink(access, link));
  }

  async remove(
    remove: LinkEdit['remove'],
    parents: readonly Parent[],
    kept: readonly RowId[],
  ): Promise<{ removed: JoinRow[]; cascade?: Report }> {
    if (remove !== 'others' && remove.length === 0) return { removed: [] };
    const { unit, access, model, link, kind } = this.linking;
    const query = this.#query();
    const [join, target] = [query.table(link.table), query.source(link.target)];
    const ends = [link.own.column];
    const where = allOf(
      this.#belongs(join, parents),
      remove === 'others' ? sql`not ${join.hasId(ends, kept)}` : join.hasId(ends, remove),
      sql`exists (select from ${target.from} where ${this.#leadsTo(join, target)} and ${await isShown(link, target)})`,
    );
    const parent = query.source(model);
    const report = await noteBeforeUnlink(unit, query, link, kind, {
      table: link.table,
      use: join,
      root: parent.keyText(model.type.key),
      clauses: sql`from ${join.from} join ${parent.from} on ${this.#hangsOn(join, parent)} where ${where}`,
    });
    // Leaving a group that is denied something is a grant, just as joining one is.
    const removed = await this.#write(
      query,
      sql`delete from ${join.from} where ${where}`,
      isRuleLink(access, link),
    );
    return { removed, cascade: await report() };
  }

  /** All the links of the parents. */
  get touched(): Touched {
    const { link, parents } = this.linking;
    const cases = parents.map(
      (parent, index) => sql`when ${this.#keyOf(parent)} then ${sql.raw(String(index))}`,
    );
    return {
      ids: parents.map(({ id }) => id),
      includes: (join) => this.#belongs(join),
      indexOf: (join) => sql`case ${join.column(link.from)} ${sql.join(cases, sql` `)} end`,
    };
  }

  #belongs(join: TableUse, parents = this.linking.parents): SQL {
    return sql`${join.column(this.linking.link.from)} in (${commas(parents.map((parent) => this.#keyOf(parent)))})`;
  }

  /** The statement that writes is the one that judges, on the rows as they were before it. */
  async #write(query: Query, statement: SQL, mustBeChoice: boolean): Promise<JoinRow[]> {
    const { access, link, needs, parents } = this.linking;
    const [written, selection] = [query.table(link.table), new Selection()];
    const { read, tables, parent, target } = this.#select(query, selection, written);
    const allowed = selection.test(
      allOf(
        this.#isParent(parent),
        await parent.allows(...needs),
        mustBeChoice ? await isChoice(target, link) : undefined,
      ),
    );
    const rows = await query.rows(
      selection,
      sql`from ${written.name} ${tables}`,
      sql`with ${written.name} as (${statement} returning *)`,
    );
    const refused = new Set(rows.filter((cells) => !allowed(cells)).map((cells) => read(cells).id));
    await eachRow(parents, ({ id }) => {
      if (refused.has(id)) throw mayNotSet(access, [link.name]);
    });
    if (refused.size > 0) throw mayNotSet(access, [link.name]);
    return rows.map(read);
  }

  /** A join row beside the rows at its two ends. Outer joins, so that no written row can slip past being judged. */
  #select(
    query: Query,
    selection: Selection,
    join: TableUse,
  ): { read: CellReader<JoinRow>; tables: SQL; parent: Source; target: Source } {
    const { access, model, link } = this.linking;
    const [parent, target] = [query.source(model), query.source(link.target)];
    const id = parent.selectId(selection, model.type.key);
    const pointer = selection.plain<string>(join.keyText([link.own.column]));
    const targetKey = selection.plain<string>(target.keyText(link.target.type.key));
    const wire = selectWire(selection, join, link.fields.values());
    const image =
      imageColumns(sessionOf(access).settings, link.table).length > 0
        ? selection.add<Image>(selectImage(sessionOf(access), link.table, join.name))
        : undefined;
    const tables = sql`left join ${parent.from} on ${this.#hangsOn(join, parent)}
      left join ${target.from} on ${this.#leadsTo(join, target)}`;
    const read: CellReader<JoinRow> = (cells) => ({
      id: id(cells),
      target: pointer(cells),
      targetKey: targetKey(cells) ?? undefined,
      wire: wire(cells),
      image: image?.(cells),
    });
    return { read, tables, parent, target };
  }

  #isParent(parent: Source): SQL {
    return parent.is(...this.linking.parents.map(({ id }) => id));
  }

  #hangsOn(join: TableUse, parent: TableUse): SQL {
    const { link } = this.linking;
    return sql`${parent.column(link.parent.column)} = ${join.column(link.from)}`;
  }

  #leadsTo(join: TableUse, target: TableUse): SQL {
    const { own, theirs } = this.linking.link;
    return sql`${target.column(theirs.column)} = ${join.column(own.column)}`;
  }

  #keyOf({ row }: Parent): SQL {
    const { parent } = this.linking.link;
    return parameterOf(parent, row[parent.name]);
  }

  #query(): Query {
    return new Query(this.linking.access, { live: true });
  }
}
