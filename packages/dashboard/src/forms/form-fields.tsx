import type { ReactNode } from 'react';
import { Slot, slotNamed, useResourceSlots } from '../slots/index.ts';
import { cx, Field, inSentence, useControlAttributes } from '../ui/index.ts';
import { type FormField, textDraft } from './drafts.ts';
import { type Choices, ReferenceCombobox } from './reference-combobox.tsx';
import type { DraftForm } from './use-drafts.ts';
import { isCheckbox, isTall, ValueControl } from './value-control.tsx';

interface FormFieldsProps {
  form: DraftForm;
  errors: Record<string, string>;
  /** Where references get their choices: the resource, and the row if one is being edited. */
  owner?: Pick<Choices, 'resource' | 'id'>;
  /** The resource whose own fields these are, for which the project may have controls. */
  fieldsOf?: string;
  /** The fields that take a whole line, besides long text and lists. */
  wide?: readonly string[];
  /** A field that has a value but no control. */
  omit?: string;
  /** Drawn under the field of that name. */
  notes?: Record<string, ReactNode>;
}

export function FormFields({
  form,
  errors,
  owner,
  fieldsOf,
  wide = [],
  omit,
  notes,
}: FormFieldsProps): ReactNode {
  const isWide = (field: FormField): boolean =>
    isTall(field) || isCheckbox(field) || wide.includes(field.name);
  // A short form reads better as one column.
  const paired = form.fields.filter((field) => !isWide(field)).length > 3;
  return (
    <div className="@container empty:hidden">
      <div className={cx('grid gap-x-5 gap-y-4', paired && '@lg:grid-cols-2')}>
        {form.fields
          .filter(({ name }) => name !== omit)
          .toSorted((a, b) => Number(isCheckbox(a)) - Number(isCheckbox(b)))
          .map((field) => (
            <div key={field.name} className={isWide(field) ? 'col-span-full min-w-0' : 'min-w-0'}>
              <Field
                inline={isCheckbox(field)}
                label={field.title}
                hint={field.help}
                error={errors[field.name]}
                required={field.required && !isCheckbox(field) && !field.array}
              >
                <Control form={form} field={field} owner={owner} fieldsOf={fieldsOf} />
              </Field>
              {notes?.[field.name]}
            </div>
          ))}
      </div>
    </div>
  );
}

function Control({
  form,
  field,
  owner,
  fieldsOf,
}: Pick<FormFieldsProps, 'form' | 'owner' | 'fieldsOf'> & { field: FormField }): ReactNode {
  const draft = form.drafts[field.name] ?? [];
  const onChange = (next: typeof draft): void => form.set(field.name, next);
  const attributes = useControlAttributes();
  const Custom = slotNamed(useResourceSlots(fieldsOf).controls, field.name);
  if (Custom && !field.array && !field.references) {
    return (
      <Slot>
        <Custom
          text={draft[0]?.label ?? ''}
          onChange={(text) => onChange(textDraft(text))}
          attributes={attributes}
        />
      </Slot>
    );
  }
  if (!field.references || !owner) return <ValueControl field={field} draft={draft} onChange={onChange} />;

  const parents = form.fields.filter(({ name }) => field.dependsOn?.includes(name));
  const missing = parents.find(
    ({ name }) => !form.drafts[name]?.length && !field.optionalDependsOn?.includes(name),
  );
  // The server finds a stored row's tenant by itself.
  const tenant = form.fields.filter((each) => each.tenant && each !== field && owner.id === undefined);
  const { values } = form.read([...parents, ...tenant]);
  return (
    <ReferenceCombobox
      choices={{ ...owner, field: field.name, for: 'form', values }}
      label={field.title}
      value={draft}
      onChange={onChange}
      multiple={field.array}
      clearable={field.nullable}
      disabled={missing !== undefined}
      placeholder={missing && `Choose the ${inSentence(missing.title)} first`}
    />
  );
}
