import { type SQL, sql } from 'drizzle-orm';
import type { RowId } from '../../policy/keys.ts';
import { propertyOf } from '../../policy/tables.ts';
import { sameValue } from '../columns/same-value.ts';
import { fromWire, parameterOf, storable } from '../columns/wire.ts';
import type { StoredChange } from '../history/record.ts';
import type { Values } from '../model/declaration.ts';
import { isRequired } from '../model/field.ts';
import { gives, lastingToLink } from '../model/lasting.ts';
import type { Link, Model } from '../model/model.ts';
import { isRuleLink, type WriteKind } from '../model/needs.ts';
import { fitsValues, isChoice, isChoiceForGood } from '../read/choices.ts';
import { allOf, inTurn } from '../read/conditions.ts';
import { Query } from '../read/query.ts';
import { isShown } from '../read/related.ts';
import { selectWire } from '../read/row.ts';
import { Selection } from '../read/selection.ts';
import { TableUse } from '../read/table-use.ts';
import { badInput, mayNotSet, wouldOutlast } from '../refusals.ts';
import { Limits } from './limits.ts';
import type { Addition, LinkEdit } from './link-edit.ts';
import { NaturalKey } from './read-value.ts';
import { notAChoice, resolveTarget } from './resolve.ts';
import { stampsOf } from './stamps.ts';
import type { Stored } from './stored.ts';
import type { Submission } from './submission.ts';
import type { Unit } from './unit.ts';

interface JoinRow {
  /** The target's key, as text. */
  target: string;
  wire: Values;
}

/** What a statement on the join table must meet, besides the link's own actions. */
interface Demands {
  mustBeChoice: boolean;
  /** It could give access, so the actor's own must have no end. */
  mustLast: boolean;
}

/** Changes one link of one row. It touches only the links that the actor can see. */
class LinkWriter {
  readonly #unit: Unit;
  readonly #model: Model;
  readonly #link: Link;
  readonly #parent: Stored;
  readonly #needs: readonly string[];
  readonly #kind: WriteKind;

  /** `parent.row` holds the values that the row will have, for targets that depend on them. */
  constructor(
    unit: Unit,
    model: Model,
    link: Link,
    parent: Stored,
    needs: readonly string[],
    kind: WriteKind,
  ) {
    this.#unit = unit;
    this.#model = model;
    this.#link = link;
    this.#parent = parent;
    this.#needs = needs;
    this.#kind = kind;
  }

  async apply({ add, remove }: LinkEdit): Promise<StoredChange[]> {
    const { name, table } = this.#link;
    const wanted = await this.#resolve(add);
    const existing = await this.#existing([...wanted.keys()]);
    const limits = new Limits(this.#unit.access, table, this.#link.limits);
    const before = await limits.tally((join) => this.#belongs(join));
    const edits = await inTurn(existing, (row) => this.#edit(row, wanted.get(row.target)?.values ?? {}));
    const linked = new Set(existing.map(({ target }) => target));
    // Adding comes first, since removing may end the actor's own right to go on.
    const added = await this.#insert([...wanted].filter(([key]) => !linked.has(key)).map(([, each]) => each));
    const removed = await this.#remove(remove, [...wanted.keys()]);
    await limits.enforce((join) => this.#belongs(join), before, name);
    return [
      ...added.map(({ target }) => ({ field: name, target, from: null, to: target })),
      ...edits.flat(),
      ...removed.map(({ target }) => ({ field: name, target, from: target, to: null })),
    ];
  }

  async #resolve(additions: readonly Addition[]): Promise<Map<string, Addition>> {
    const entries = await inTurn(additions, async ({ target: given, values }) => {
      const target =
        given instanceof NaturalKey
          ? await resolveTarget(this.#unit, this.#link, given, this.#parent.row)
          : given;
      if (target === undefined) throw badInput(this.#link.name, notAChoice);
      return [String(target), { target, values }] as const;
    });
    return new Map(entries);
  }

  /** The visible links to these targets. Every other of them must be a choice. */
  async #existing(keys: readonly string[]): Promise<JoinRow[]> {
    if (keys.length === 0) return [];
    const link = this.#link;
    const query = this.#query();
    const [target, join, selection] = [query.source(link.target), query.table(link.table), new Selection()];
    const key = selection.plain<string>(target.keyText([link.theirs.column]));
    const isLinked = selection.test(sql`${join.column(link.from)} is not null`);
    const offered = selection.test(
      allOf(await isChoice(target, link), await fitsValues(target, link, this.#parent.row)),
    );
    const wire = selectWire(selection, join, link.fields.values());
    const on = allOf(
      this.#belongs(join),
      sql`${join.column(link.own.column)} = ${target.column(link.theirs.column)}`,
    );
    const where = allOf(target.hasId([link.theirs.column], keys), await isShown(link, target));
    const rows = await query.rows(
      selection,
      sql`from ${target.from} left join ${join.from} on ${on} where ${where}`,
    );
    const usable = new Set(rows.filter((cells) => isLinked(cells) || offered(cells)).map(key));
    if (keys.some((each) => !usable.has(each))) throw badInput(link.name, notAChoice);
    return rows.filter(isLinked).map((cells) => ({ target: key(cells), wire: wire(cells) }));
  }

  async #insert(additions: readonly Addition[]): Promise<JoinRow[]> {
    if (additions.length === 0) return [];
    const { name, table, from, own, fields } = this.#link;
    const rows = additions.map(({ target, values }) => {
      const missing = [...fields.values()].find((field) => isRequired(field) && !(field.name in values));
      if (missing) throw badInput(name, `${missing.title}: This is required.`);
      const ends = { [propertyOf(from)]: this.#parentKey, [own.name]: parameterOf(own, target) };
      return {
        ...stampsOf(this.#unit.access, fields.values(), 'create'),
        ...storable(fields.values(), values),
        ...ends,
      };
    });
    const query = this.#query();
    return this.#run(query, query.db.insert(table).values(rows).getSQL(), {
      mustBeChoice: true,
      mustLast: this.#gives('added'),
    });
  }

  async #edit({ target, wire }: JoinRow, values: Values): Promise<StoredChange[]> {
    const { name, table, own, fields } = this.#link;
    const changed = [...fields.values()].filter(
      (field) =>
        field.name in values && !sameValue(field, values[field.name], fromWire(field, wire[field.name])),
    );
    if (changed.length === 0) return [];
    const query = this.#query();
    const join = new TableUse(query.db, table, undefined);
    const statement = query.db
      .update(table)
      .set({ ...stampsOf(query.access, fields.values(), 'update'), ...storable(fields.values(), values) })
      .where(allOf(this.#belongs(join), join.hasId([own.column], [target])));
    const [row] = await this.#run(query, statement.getSQL(), {
      mustBeChoice: isRuleLink(query.access, this.#link),
      mustLast: changed.some(({ column, name }) => gives(query.access, column, { to: values[name] })),
    });
    return changed.map(({ name: extra }) => ({
      field: name,
      extra,
      target,
      from: wire[extra],
      to: row?.wire[extra],
    }));
  }

  async #remove(remove: LinkEdit['remove'], kept: readonly RowId[]): Promise<JoinRow[]> {
    if (remove !== 'others' && remove.length === 0) return [];
    const link = this.#link;
    const query = this.#query();
    const [join, target] = [query.table(link.table), query.source(link.target)];
    const ends = [link.own.column];
    const where = allOf(
      this.#belongs(join),
      remove === 'others' ? sql`not ${join.hasId(ends, kept)}` : join.hasId(ends, remove),
      this.#hasTarget(join, target, await isShown(link, target)),
    );
    // Leaving a group that is denied something is a grant, just as joining one is.
    return this.#run(query, sql`delete from ${join.from} where ${where}`, {
      mustBeChoice: isRuleLink(query.access, link),
      mustLast: this.#gives('removed'),
    });
  }

  /** The statement that writes is the one that judges, on the rows as they were before it. */
  async #run(query: Query, statement: SQL, { mustBeChoice, mustLast }: Demands): Promise<JoinRow[]> {
    const link = this.#link;
    const [written, parent, target] = [
      query.table(link.table),
      query.source(this.#model),
      query.source(link.target),
    ];
    const selection = new Selection();
    const allowed = selection.test(
      sql`exists (select from ${parent.from} where ${parent.is(this.#parent.id)} and ${await parent.allows(...this.#needs)})`,
    );
    const offered = selection.test(
      mustBeChoice ? this.#hasTarget(written, target, await isChoice(target, link)) : sql`true`,
    );
    const lasts = selection.test(mustLast ? await this.#lasts(query, written) : sql`true`);
    const key = selection.plain<string>(written.keyText([link.own.column]));
    const wire = selectWire(selection, written, link.fields.values());
    const rows = await query.rows(
      selection,
      sql`from ${written.name}`,
      sql`with ${written.name} as (${statement} returning *)`,
    );
    if (!rows.every((cells) => allowed(cells) && offered(cells))) throw mayNotSet(query.access, [link.name]);
    if (!rows.every(lasts)) throw wouldOutlast([link.name]);
    return rows.map((cells) => ({ target: key(cells), wire: wire(cells) }));
  }

  #gives(change: 'added' | 'removed'): boolean {
    const { from, own } = this.#link;
    return [from, own.column].some((column) => gives(this.#unit.access, column, change));
  }

  async #lasts(query: Query, written: TableUse): Promise<SQL> {
    const link = this.#link;
    const [parent, target] = [query.source(this.#model), query.source(link.target)];
    const lasting = await parent.allowsForGood(lastingToLink(this.#model, link, this.#kind));
    return allOf(
      sql`exists (select from ${parent.from} where ${parent.is(this.#parent.id)} and ${lasting})`,
      this.#hasTarget(written, target, await isChoiceForGood(target, link)),
    );
  }

  #hasTarget(join: TableUse, target: TableUse, condition: SQL): SQL {
    const { own, theirs } = this.#link;
    return sql`exists (select from ${target.from}
      where ${target.column(theirs.column)} = ${join.column(own.column)} and ${condition})`;
  }

  #belongs(join: TableUse): SQL {
    return sql`${join.column(this.#link.from)} = ${this.#parentKey}`;
  }

  get #parentKey(): SQL {
    const { parent } = this.#link;
    return parameterOf(parent, this.#parent.row[parent.name]);
  }

  #query(): Query {
    return new Query(this.#unit.access, { live: true });
  }
}

/** A person's own links are theirs alone, and leave no trace. */
export async function writeLinks(
  unit: Unit,
  model: Model,
  parent: Stored,
  { links, needs }: Submission,
  kind: WriteKind,
): Promise<StoredChange[]> {
  const changes = await inTurn(links, async (edit) => {
    const { link } = edit;
    const actions = [...(kind === 'update' ? ['view'] : []), ...(needs.get(link.name) ?? [])];
    const made = await new LinkWriter(unit, model, link, parent, actions, kind).apply(edit);
    return link.config.own ? [] : made;
  });
  return changes.flat();
}
