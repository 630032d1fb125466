import type { Row } from '@ambit/permissions';
import { useState } from 'react';
import { RowCombobox } from '../permissions/index.ts';
import { useViewer } from '../session/index.ts';
import { Field, humanize, type Option } from '../ui/index.ts';
import type { Part } from './form-parts.tsx';
import type { Schema } from './procedure.ts';

interface RowPickers extends Part {
  names: string[];
  idOf(name: string): Option['id'] | undefined;
}

/** A dropdown for each input that names rows which this person may list. `offers` narrows `id` and `ids`. */
export function useRowPickers(schema: Schema, offers: (row: Row) => boolean): RowPickers {
  const { resources } = useViewer();
  const [chosen, setChosen] = useState<Record<string, Option[]>>({});
  const pickers = Object.entries(schema.properties ?? {}).flatMap(([name, property]) => {
    const resource = resources.find((each) => each.name === property.references && each.can.list);
    if (!resource) return [];
    const ids = (chosen[name] ?? []).map(({ id }) => id);
    const required = schema.required?.includes(name) ?? false;
    const label = property.title ?? (name === 'id' ? resource.title : humanize(name));
    return { name, label, resource: resource.name, ids, required, multiple: property.type === 'array' };
  });

  return {
    names: pickers.map(({ name }) => name),
    idOf: (name) => chosen[name]?.[0]?.id,
    value: Object.fromEntries(
      pickers
        .filter(({ ids }) => ids.length > 0)
        .map(({ name, ids, multiple }) => [name, multiple ? ids : ids[0]]),
    ),
    errors: Object.fromEntries(
      pickers
        .filter(({ ids, required }) => required && ids.length === 0)
        .map(({ name }) => [name, 'Choose one.']),
    ),
    controls: (errors) =>
      pickers.map(({ name, label, resource, required, multiple }) => (
        <Field key={name} label={label} required={required} error={errors[name]}>
          <RowCombobox
            label={label}
            resource={resource}
            multiple={multiple}
            clearable={!required}
            offers={name === 'id' || name === 'ids' ? offers : undefined}
            value={chosen[name] ?? []}
            onChange={(options) => setChosen({ ...chosen, [name]: options })}
          />
        </Field>
      )),
  };
}
