import type { ResourceDescription, Row } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import {
  defaultDrafts,
  type FormField,
  FormFields,
  formFields,
  linkChanges,
  linkField,
  ReferenceCombobox,
  rowDrafts,
  useDrafts,
  useSchemaForm,
} from '../forms/index.ts';
import { Field, type Option } from '../ui/index.ts';
import type { Schema } from './procedure.ts';

/** Some of a form's controls, and the part of the input that they make. */
export interface Part {
  /** Undefined where the procedure has no such part. */
  value: unknown;
  errors: Record<string, string>;
  controls(errors: Record<string, string>): ReactNode;
}

export function useSchemaPart(
  schema: Schema | undefined,
): Part & { draftOf(name: string): string | undefined } {
  const form = useSchemaForm(schema ?? null);
  const bare = schema && !schema.properties;
  // What was left alone is left out, so that the code shows the shortest call.
  const sent = form.fields.filter(
    (field) => form.changed.includes(field) || (!bare && schema?.required?.includes(field.name)),
  );
  const { values, errors } = form.read(sent);
  const fields = form.fields.map((field) =>
    field.kind === 'json' ? { ...field, help: field.help ?? 'As JSON' } : field,
  );
  return {
    value: schema && (bare ? values.input : values),
    errors,
    draftOf: (name) => form.drafts[name]?.[0]?.label,
    controls: (shown) => fields.length > 0 && <FormFields form={{ ...form, fields }} errors={shown} />,
  };
}

function writableFields(
  resource: ResourceDescription,
  operation: string | null,
  row: Row | undefined,
): FormField[] | undefined {
  switch (operation) {
    case 'create':
      return formFields(resource);
    // Which of the two it will be is not known yet, so no field is required.
    case 'upsert':
      return resource.fields
        .filter(({ creatable, updatable }) => creatable || updatable)
        .map((field) => ({ ...field, required: false }));
    case 'update':
      return row ? formFields(resource, row) : [];
    case 'link':
      return resource.links.filter(({ name }) => row?.writable.includes(name)).map(linkField);
    case 'updateMany':
      return resource.fields
        .filter(({ updatable }) => updatable)
        .map((field) => ({ ...field, required: false }));
    case 'options':
      return resource.fields
        .filter(
          ({ name, tenant }) => tenant || resource.fields.some(({ dependsOn }) => dependsOn?.includes(name)),
        )
        .map((field) => ({ ...field, required: false }));
    default:
      return undefined;
  }
}

/** The same fields and dropdowns as on the resource's own form. Only what is filled in or changed is sent. */
export function useValuesPart(
  resource: ResourceDescription | undefined,
  operation: string | null,
  row: Row | undefined,
): Part {
  const fields = resource && writableFields(resource, operation, row);
  const all = fields ?? [];
  const form = useDrafts(all, row ? rowDrafts(all, row) : operation === 'create' ? defaultDrafts(all) : {});
  const { values, errors } = form.read(
    all.filter((field) => form.changed.includes(field) || (operation === 'create' && field.required)),
  );
  for (const { name } of resource?.links ?? []) {
    if (row && name in values) values[name] = linkChanges(name, form.drafts, row);
  }
  return {
    value: fields && (operation !== 'options' || form.changed.length > 0) ? values : undefined,
    errors,
    controls: (shown) =>
      resource &&
      all.length > 0 && (
        <Group legend="values">
          <FormFields
            form={form}
            errors={shown}
            owner={{ resource: resource.name, id: row?.id }}
            wide={resource.labelFields}
          />
        </Group>
      ),
  };
}

/** The filters by reference. Any other is written as JSON. */
export function useFilterPart(resource: ResourceDescription | undefined): Part {
  const [chosen, setChosen] = useState<Record<string, Option[]>>({});
  const fields = resource?.fields.filter(({ references, readable }) => references && readable) ?? [];
  const filter = Object.entries(chosen).flatMap(([name, [option]]) => (option ? [[name, option.id]] : []));
  return {
    value: filter.length > 0 ? Object.fromEntries(filter) : undefined,
    errors: {},
    controls: (errors) =>
      resource &&
      fields.length > 0 && (
        <Group legend="filter">
          <div className="grid gap-x-5 gap-y-4 @md:grid-cols-2">
            {fields.map(({ name, title }) => (
              <Field key={name} label={title} error={errors[name]}>
                <ReferenceCombobox
                  clearable
                  choices={{ resource: resource.name, field: name, for: 'filter' }}
                  label={title}
                  placeholder="Any"
                  value={chosen[name] ?? []}
                  onChange={(options) => setChosen({ ...chosen, [name]: options })}
                />
              </Field>
            ))}
          </div>
        </Group>
      ),
  };
}

function Group({ legend, children }: { legend: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="@container min-w-0 rounded-lg border px-3 pt-1.5 pb-3">
      <legend className="px-1 font-mono text-xs text-muted">{legend}</legend>
      {children}
    </fieldset>
  );
}
