import { type SQL, sql } from 'drizzle-orm';
import { standardText } from '../../schema/index.ts';
import { bounds } from '../bounds.ts';
import { printsBySettings } from '../columns/column-type.ts';
import { badInput } from '../input-errors.ts';
import type { Field } from '../model/field.ts';
import type { Reference } from '../model/model.ts';
import { allOf, commas, containsText, inTurn, oneOf } from './combine.ts';
import { clauses, referencedRow } from './related.ts';
import type { Source } from './source.ts';

const labelLength = sql.raw('200');

/** A row's label, from the fields that the actor may read. `depth` keeps labels that name each other finite. */
export async function labelOf(source: Source, depth = 2): Promise<SQL> {
  const { label, title, type } = source.model;
  const plain = sql`concat(${title}::text, ' ', ${source.keyText(type.key)})`;
  if (label.length === 0) return plain;
  const parts = await inTurn(label, async (field) => {
    const text = await shownText(source, field, depth);
    // Cut first, a long text is not even fetched in full.
    return field.kind === 'text' && !field.array && field.modifiers.length === 0
      ? sql`left(${text}::text, ${labelLength})`
      : text;
  });
  return sql`coalesce(nullif(left(concat_ws(' ', ${commas(parts)}), ${labelLength}), ''), ${plain})`;
}

export async function referencedLabel(holder: Source, reference: Reference, depth = 2): Promise<SQL> {
  const target = await referencedRow(holder, reference);
  return sql`(select ${await labelOf(target.source, depth)} ${clauses(target)} limit 1)`;
}

async function shownText(source: Source, field: Field, depth: number): Promise<SQL> {
  const reference = source.model.references.get(field.name);
  if (!reference) {
    const value = await source.value(field);
    return printsBySettings(field) ? standardText(value) : value;
  }
  return depth > 0 ? referencedLabel(source, reference, depth - 1) : sql`null`;
}

/** Each word of the search must appear in one of the fields. With no fields, it must appear in the label. */
export async function searchCondition(
  source: Source,
  fields: readonly Field[],
  search: string | undefined,
): Promise<SQL | undefined> {
  const words = [...new Set(search?.split(/\s+/).filter(Boolean))];
  if (words.length === 0) return undefined;
  if (words.length > bounds.searchWords)
    throw badInput('search', `At most ${bounds.searchWords} words are allowed.`);
  const texts =
    fields.length > 0
      ? await inTurn(fields, (field) => shownText(source, field, 1))
      : [await labelOf(source)];
  return allOf(...words.map((word) => oneOf(...texts.map((text) => containsText(text, word)))));
}
