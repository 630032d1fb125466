import { isText } from '../column-source.ts';
import { wordsOf } from '../names.ts';
import { type Column, isReference, type Relation, referenceFrom } from '../relation.ts';

/** A parent that may be a row of any table: `kind` says which table, and `id` which row. */
export interface PolymorphicParent {
  kind: Column;
  id: Column;
}

/** Rails and Laravel have `owner_type` and `owner_id`; Django has `content_type_id` and `object_id`. */
export function polymorphicParents(relation: Relation): PolymorphicParent[] {
  return relation.columns.flatMap((kind) => {
    const words = wordsOf(kind.name).join(' ');
    const isContentType = referenceFrom(relation, kind.name)?.targetName === 'django_content_type';
    const namesTable = / type$/.test(words) && (isText(kind.type) || kind.type.enumValues);
    if (!isContentType && !namesTable) return [];
    const stem = words.replace(isContentType ? /(content type|ct) id$/ : /type$/, '');
    const endings = isContentType ? ['object id', 'object pk', 'id'] : ['id'];
    const names = endings.map((ending) => stem + ending).filter((name) => name !== 'id');
    const id = relation.columns.find(
      ({ name }) => names.includes(wordsOf(name).join(' ')) && !isReference(relation, name),
    );
    return id ? { kind, id } : [];
  });
}

export function isPolymorphic(relation: Relation, name: string): boolean {
  return polymorphicParents(relation).some(({ kind, id }) => kind.name === name || id.name === name);
}
