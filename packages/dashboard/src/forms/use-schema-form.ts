import { defaultDrafts } from './drafts.ts';
import { type JsonSchema, schemaField, schemaFields } from './schema-fields.ts';
import { type DraftForm, useDrafts } from './use-drafts.ts';
import { validValues } from './use-submission.ts';

export interface SchemaForm extends DraftForm {
  /** The input that the schema describes. Inside a submission, what is wrong lands beside its field. */
  input: () => unknown;
}

/** The state of a form for any input that has a JSON Schema. Draw it with `FormFields`. */
export function useSchemaForm(schema: JsonSchema | null): SchemaForm {
  const bare = schema !== null && !schema.properties;
  const fields = bare ? [schemaField('input', schema, true)] : schemaFields(schema ?? {});
  const form = useDrafts(fields, defaultDrafts(fields));

  function input(): unknown {
    if (!schema) return undefined;
    const sent = fields.filter(
      ({ name }) => bare || form.drafts[name]?.length || schema.required?.includes(name),
    );
    const values = validValues(form.read(sent));
    return bare ? values.input : values;
  }

  return { ...form, input };
}
