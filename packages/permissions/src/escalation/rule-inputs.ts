import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Settings } from '../engine/index.ts';
import {
  foreignKeysOf,
  inputsOf,
  type Link,
  leavesOf,
  type Program,
  type Relation,
  type RowType,
  type Term,
  type TermOf,
  type Users,
} from '../policy/index.ts';
import { sourcesOf } from './generated-columns.ts';
import { followersAmong, isRenamable } from './renames.ts';

/** The columns that rules read, by what it does to set one. */
export interface RuleInputs {
  all: ReadonlySet<PgColumn>;
  /** Each places its row under another, whose holders then reach it, and does not also name the row's owner. */
  mereParents: ReadonlySet<PgColumn>;
  /** Each names a person who holds something on its row. */
  holders: ReadonlySet<PgColumn>;
  /** Other rows point to these. Nothing points to a new row yet, so its own grant nothing. */
  anchors: ReadonlySet<PgColumn>;
  /** Anchors that no rule reads otherwise, and that `ON UPDATE CASCADE` keeps all rows pointing to. */
  renamable: ReadonlySet<PgColumn>;
  /** The columns that foreign keys change along with this one, unless it is renamable. */
  followers(column: PgColumn): readonly PgColumn[];
  /** The ends of join tables. Adding or removing such a row changes who reaches other rows. */
  joins: ReadonlySet<PgColumn>;
  /** Of those, the ends that point to the row being opened. */
  opened: ReadonlySet<PgColumn>;
  /** The columns of a proposed row that its type's own `create` rule pins down. */
  judgedOnCreate(type: RowType): ReadonlySet<PgColumn>;
  /** What the `create` rule demands of the parent that this column names. */
  neededOnParent(column: PgColumn): Relation[];
}

const known = new WeakMap<Program, RuleInputs>();

export function ruleInputsOf({ declared, users }: Settings): RuleInputs {
  const inputs = known.get(declared) ?? classify(declared, users);
  known.set(declared, inputs);
  return inputs;
}

function classify(program: Program, users: Users): RuleInputs {
  const parents: PgColumn[] = [];
  const holders: PgColumn[] = [];
  const anchors: PgColumn[] = [];
  const opened: PgColumn[] = [];
  const farEnds: PgColumn[] = [];
  const leaves = program.relations.flatMap(({ term, isAfter }) =>
    leavesOf(term).filter(({ leaf }) => !isAfter || ('link' in leaf && leaf.link.join)),
  );
  for (const { leaf } of leaves) {
    if (leaf.kind === 'compare' && namesActor(leaf, users)) holders.push(leaf.column);
    if (leaf.kind !== 'via' && leaf.kind !== 'holder') continue;
    const { to, join } = leaf.link;
    const pointers = leaf.kind === 'via' ? parents : holders;
    const own = join?.on.map(([column]) => column) ?? [];
    const joined = join?.on.map(([, column]) => column) ?? [];
    if (!join) {
      pointers.push(...to);
    } else if (isOwnForeignKey(join, leaf.kind === 'via' ? leaf.relation.type.table : users.table)) {
      pointers.push(...own);
      anchors.push(...joined, ...to);
    } else {
      anchors.push(...own);
      opened.push(...joined);
      farEnds.push(...to);
    }
  }
  const creating = program.relations.filter(
    ({ type, name }) => name === 'create' && type.actions.includes(name),
  );
  const all = withSources(inputsOf(program, users).map(({ column }) => column));
  const followers = followersAmong(all);
  const renamable = new Set(
    anchors.filter((column) => isRenamable(program, column, followers.get(column) ?? [])),
  );
  return {
    all,
    mereParents: withSources(parents.filter((column) => !holders.includes(column))),
    holders: withSources(holders),
    anchors: withSources([users.key, ...anchors.filter((column) => !holders.includes(column))]),
    renamable,
    followers: (column) => (renamable.has(column) ? [] : (followers.get(column) ?? [])),
    joins: withSources([...opened, ...farEnds]),
    opened: new Set(opened),
    judgedOnCreate: (type) =>
      withSources(
        creating.filter((each) => each.type === type).flatMap(({ term }) => onEveryPath(term, testedBy)),
      ),
    neededOnParent: (column) =>
      creating.flatMap(({ term }) =>
        onEveryPath(term, (leaf) =>
          leaf.kind === 'via' && testedBy(leaf).includes(column) ? [leaf.relation] : [],
        ),
      ),
  };
}

/** To set what a generated column is made from is to set that column. */
function withSources(columns: readonly PgColumn[]): Set<PgColumn> {
  return new Set([...columns, ...columns.flatMap(sourcesOf)]);
}

export function namesActor({ comparison }: TermOf<'compare'>, users: Users): boolean {
  return 'actorColumn' in comparison && comparison.actorColumn === users.key;
}

/** A foreign key to a column other than the key is followed through the target's table, which is no join table. */
export function isOwnForeignKey({ table, on }: NonNullable<Link['join']>, target: PgTable | null): boolean {
  return table === target && foreignKeysOf(on.map(([own]) => own)).some((key) => key.table === table);
}

/** What the leaves say that every allowed row must meet: a branch of `any` may not be the one that passed. */
function onEveryPath<Item>(term: Term, of: (leaf: Term) => readonly Item[]): readonly Item[] {
  if (term.kind !== 'all' && term.kind !== 'any') return of(term);
  const parts = term.terms.map((each) => onEveryPath(each, of));
  return term.kind === 'all'
    ? parts.flat()
    : parts.reduce((common, each) => common.filter((item) => each.includes(item)));
}

/** The row's own columns that a leaf tests. */
function testedBy(leaf: Term): readonly PgColumn[] {
  if (leaf.kind === 'compare' || leaf.kind === 'matches') return leaf.columns;
  if (leaf.kind !== 'via') return [];
  const { to, join } = leaf.link;
  if (!join) return to;
  return isOwnForeignKey(join, leaf.relation.type.table) ? join.on.map(([own]) => own) : [];
}
