import { type ReactNode, useState } from 'react';
import { type InputOf, useResourcePages } from '../api/index.ts';
import { labelOf } from '../resources/index.ts';
import { Combobox, type ComboboxProps, type OptionSource, useDebounced } from '../ui/index.ts';

/** Which dropdown: a resource's reference or link, for a form or for a filter. */
export type Choices = { resource: string } & Pick<InputOf<'options'>, 'field' | 'for' | 'id' | 'values'>;

/** The choices that the server offers this person, searched and paged there. */
export function useChoices({ resource, ...input }: Choices, enabled = true): OptionSource {
  const [search, onSearch] = useState('');
  const settled = useDebounced(search);
  const pages = useResourcePages(resource, 'options', { ...input, search: settled || undefined }, enabled);
  const loading = pages.stale || settled !== search;
  // Options from before the last keystroke are dropped, or a quick Enter would pick one of them.
  const rows = loading || pages.error ? [] : (pages.data ?? []);
  return {
    options: rows.map((option) => ({ id: option.id, label: labelOf(option) })),
    search,
    onSearch,
    loading,
    error: pages.error?.message,
    loadMore: loading ? undefined : pages.loadMore,
  };
}

export function ReferenceCombobox({
  choices,
  ...rest
}: { choices: Choices } & Omit<ComboboxProps, 'source'>): ReactNode {
  const [open, setOpen] = useState(false);
  return <Combobox {...rest} source={useChoices(choices, open)} onOpenChange={setOpen} />;
}
