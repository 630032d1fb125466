import { type Access, sessionOf } from '../../engine/index.ts';
import { inputsOfLeaf, type Link, leavesOf } from '../../policy/index.ts';
import type { Field } from './field.ts';
import type { Model } from './model.ts';

/** A way from a row to its parent in the same table, down which the rules hand access. */
export interface Tree {
  link: Link;
  fields: Field[];
}

export function treesOf(access: Access, { type, columns }: Model): Tree[] {
  const { relations } = sessionOf(access).settings.declared;
  const trees = new Map<string, Tree>();
  for (const { term, cycle } of relations.filter((each) => each.type === type && each.cycle)) {
    for (const { leaf } of leavesOf(term)) {
      if (leaf.kind !== 'via' || leaf.relation.type !== type || leaf.relation.cycle !== cycle) continue;
      if (leaf.link.join && leaf.link.join.table !== type.table) continue;
      const pointing = inputsOfLeaf(leaf).flatMap(({ column, as }) => (as === 'parent' ? column : []));
      const fields = columns.filter(({ column }) => pointing.includes(column));
      trees.set(fields.map(({ name }) => name).join(), { link: leaf.link, fields });
    }
  }
  return [...trees.values()];
}
