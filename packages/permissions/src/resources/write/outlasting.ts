import type { Field } from '../model/field.ts';
import { inTurn } from '../read/conditions.ts';
import type { Reader, Selection } from '../read/selection.ts';
import type { Source } from '../read/source.ts';

/** Has the writing statement name the fields that take, for good, an action which the actor has only for a time. */
export async function selectOutlasting(
  selection: Selection,
  judged: Source,
  fields: readonly Field[],
  lastingOf: (field: Field) => string[],
): Promise<Reader<string[]>> {
  const checks = await inTurn(
    fields.filter((field) => lastingOf(field).length > 0),
    async (field) => ({
      name: field.name,
      lasts: selection.test(await judged.allowsForGood(...lastingOf(field))),
    }),
  );
  return (cells) => checks.flatMap(({ name, lasts }) => (lasts(cells) ? [] : name));
}
