import type { ComponentProps, ReactNode } from 'react';
import { Select } from '../ui/index.ts';
import type { TypeDescription } from './answers.ts';

interface TypeSelectProps extends Omit<ComponentProps<typeof Select>, 'onChange'> {
  types: readonly TypeDescription[];
  /** The label of a first choice that stands for no one type. */
  any?: string;
  words?: (type: TypeDescription) => string;
  onChange: (name: string) => void;
}

export function TypeSelect({
  types,
  any,
  words = (type) => type.pluralTitle,
  onChange,
  ...rest
}: TypeSelectProps): ReactNode {
  return (
    <Select {...rest} onChange={(event) => onChange(event.target.value)}>
      {any && <option value="">{any}</option>}
      {types
        .toSorted((a, b) => a.title.localeCompare(b.title))
        .map((type) => (
          <option key={type.name} value={type.name}>
            {words(type)}
          </option>
        ))}
    </Select>
  );
}
