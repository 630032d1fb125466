import type { Access, ResourceDescription } from '@ambit/permissions';
import { isLink } from '../columns.ts';
import { isFilled, type Line } from '../read/line.ts';
import type { Matching } from './match-columns.ts';

// An import with `keepIds`, whose new rows get the ids that the file gives them.

/** It only refuses early: `saveMany` has the last word. */
export function mayKeepIds({ actor }: Access): boolean {
  return actor.superuser && !actor.readOnly;
}

/** The resource as such an import sees it. */
export function withOpenKeys(resource: ResourceDescription): ResourceDescription {
  const fields = resource.fields.map((field) =>
    field.key ? { ...field, creatable: resource.can.create } : field,
  );
  return { ...resource, fields };
}

/** Lines with no id go last, or one might be given an id that a later line has. */
export function keyedFirst(lines: readonly Line[], { matched }: Matching): Line[] {
  const keys = matched.filter(({ column }) => !isLink(column) && column.key);
  const hasKey = (line: Line): boolean => keys.every(({ index }) => isFilled(line.cell(index)));
  return [...lines.filter(hasKey), ...lines.filter((line) => !hasKey(line))];
}
