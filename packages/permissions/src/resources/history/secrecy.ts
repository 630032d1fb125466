import { isTemporal } from '../columns/column-type.ts';
import type { Change } from '../contract/resource.ts';
import { type Field, hasDefault } from '../model/field.ts';
import type { Model } from '../model/model.ts';
import { readableFields } from '../read/row.ts';

/** Set on every write, by the resource or by Drizzle. */
export function marksEveryWrite({ config, column }: Field): boolean {
  return config.stamp === 'update' || column.onUpdateFn !== undefined;
}

/** Whether telling when a change was made, or by whom, would give away a hidden field that holds the same. */
export function secretsOf(
  model: Model,
  can: ReadonlySet<string>,
  kind: Change['kind'],
): { time: boolean; author: boolean } {
  const readable = readableFields(model, can);
  const marksCreation = (field: Field): boolean =>
    field.config.stamp !== undefined || (isTemporal(field) && hasDefault(field));
  const hidden = model.columns.filter(
    (field) =>
      !readable.includes(field) && (marksEveryWrite(field) || (kind === 'create' && marksCreation(field))),
  );
  return {
    time: hidden.some(isTemporal),
    author: hidden.some((field) => !isTemporal(field) && field.config.stamp),
  };
}

/** With nothing else to show, a write is still news if it made the row, or ran an action that the reader may run. */
export function isNewsItself(
  { actions }: Model,
  can: ReadonlySet<string>,
  { kind, action }: { kind: Change['kind']; action?: string | null },
): boolean {
  const permission = action ? actions.get(action)?.permission : undefined;
  return kind === 'create' || (permission !== undefined && can.has(permission));
}
