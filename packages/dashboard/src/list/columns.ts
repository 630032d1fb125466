import type { FieldDescription, LinkDescription, ResourceDescription } from '@ambit/permissions';
import type { InputOf } from '../api/index.ts';

export type Column = { name: string; title: string } & (
  | { kind: 'field'; field: FieldDescription }
  | { kind: 'link'; link: LinkDescription }
  | { kind: 'count' }
);

/** The field that the label repeats, if the label is one plain field. */
export function labelField({ fields, labelFields }: ResourceDescription): FieldDescription | undefined {
  return labelFields.length === 1
    ? fields.find(({ name, references }) => name === labelFields[0] && !references)
    : undefined;
}

/** All that can stand beside the label: fields, links, and the number of rows in each child table. */
export function allColumns(resource: ResourceDescription): Column[] {
  const label = labelField(resource);
  return [
    ...resource.fields
      .filter((field) => field.readable && field !== label)
      .map((field): Column => ({ name: field.name, title: field.title, kind: 'field', field })),
    ...resource.links
      .filter(({ readable }) => readable)
      .map((link): Column => ({ name: link.name, title: link.title, kind: 'link', link })),
    ...resource.children.map(({ name, title }): Column => ({ name, title, kind: 'count' })),
  ];
}

export function pickColumns(
  resource: ResourceDescription,
  names: readonly string[] = resource.listFields,
): Column[] {
  const all = allColumns(resource);
  return [...new Set(names)].flatMap((name) => all.filter((column) => column.name === name));
}

export function includeFor(columns: readonly Column[]): InputOf<'list'>['include'] {
  return Object.fromEntries(columns.filter(({ kind }) => kind !== 'field').map(({ name }) => [name, true]));
}
