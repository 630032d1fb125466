import type { Row } from '@ambit/permissions';
import { type ReactNode, useState } from 'react';
import { useResourcePages } from '../api/index.ts';
import { labelOf } from '../resources/index.ts';
import { useResource } from '../session/index.ts';
import { Combobox, type ComboboxProps, type Option } from '../ui/index.ts';
import { useSearch } from './use-search.ts';

export const visitor: Option = { id: '~visitor', label: 'A visitor', detail: 'Not signed in' };

interface RowComboboxProps extends Omit<ComboboxProps, 'source'> {
  resource: string;
  /** Choices that are no rows. */
  first?: readonly Option[];
  offers?: (row: Row) => boolean;
}

/** Chooses among the rows that this person may list. */
export function RowCombobox({
  resource,
  first = [],
  offers = () => true,
  ...rest
}: RowComboboxProps): ReactNode {
  const [open, setOpen] = useState(false);
  const { can, searchable } = useResource(resource) ?? {};
  const { settled, source } = useSearch();
  const listed = can?.list === true;
  const pages = useResourcePages(
    resource,
    'list',
    { search: searchable ? settled : undefined },
    open && listed,
  );
  const isFound = ({ label }: Option): boolean => label.toLowerCase().includes(settled?.toLowerCase() ?? '');
  const choices = (rows: Row[]): Option[] => [
    ...first.filter(isFound),
    ...rows
      .filter((row) => offers(row) && (searchable || isFound(row)))
      .map((row) => ({ id: row.id, label: labelOf(row) })),
  ];
  const known = listed ? pages : { ...pages, data: [], stale: false };
  return <Combobox {...rest} source={source(known, choices)} onOpenChange={setOpen} />;
}
