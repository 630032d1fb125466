import type { LinkDescription, ResourceDescription, Row } from '@ambit/permissions';
import { labelOf } from '../resources/index.ts';
import { exactValue } from '../values/index.ts';
import { type Draft, type Drafts, type FormField, toDraft } from './drafts.ts';

import { isTall } from './value-control.tsx';

export function linkField({ name, title, references }: LinkDescription): FormField {
  return { name, title, references, kind: 'text', array: true, nullable: false, required: false };
}

/** The controls for a new row, or those that this row allows: the label, the short ones, then the long. */
export function formFields(resource: ResourceDescription, row?: Row): FormField[] {
  const offered = ({ name, creatable }: { name: string; creatable: boolean }): boolean =>
    row ? row.writable.includes(name) : creatable;
  const place = (field: FormField): number =>
    resource.labelFields.includes(field.name) ? 0 : isTall(field) ? 2 : 1;
  // A link that needs values of its own, or has more than a page of targets, is edited in its table.
  const links = resource.links.filter(
    (link) =>
      offered(link) &&
      !link.own &&
      !row?.links[link.name]?.nextCursor &&
      !link.fields.some(({ required }) => required),
  );
  return [
    ...resource.fields.filter(offered).toSorted((a, b) => place(a) - place(b)),
    ...links.map(linkField),
  ];
}

function storedDraft(field: FormField, row: Row): Draft {
  const linked = row.links[field.name];
  if (linked) return linked.rows.map((target) => ({ id: target.id, label: labelOf(target) }));
  const value = exactValue(row, field.name);
  if (!field.references || value === null || value === undefined) return toDraft(field, value);
  const target = row.references[field.name];
  return [target ? { id: target.id, label: labelOf(target) } : { id: String(value), label: 'Hidden' }];
}

export function rowDrafts(fields: readonly FormField[], row: Row): Drafts {
  return Object.fromEntries(fields.map((field) => [field.name, storedDraft(field, row)]));
}

/** A link is written as a difference, which leaves alone the links that the form never held. */
export function linkChanges(link: string, drafts: Drafts, row: Row): { add: string[]; remove: string[] } {
  const before = row.links[link]?.rows.map(({ id }) => String(id)) ?? [];
  const after = drafts[link]?.map(({ id }) => String(id)) ?? [];
  return {
    add: after.filter((id) => !before.includes(id)),
    remove: before.filter((id) => !after.includes(id)),
  };
}
