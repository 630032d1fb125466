import { useState } from 'react';
import type { Option, OptionSource } from './option-list.tsx';

/** A source for options that are all at hand. */
export function useFixedOptions<T extends Option>(all: readonly T[]): OptionSource<T> {
  const [search, onSearch] = useState('');
  const needle = search.trim().toLowerCase();
  return { search, onSearch, options: all.filter(({ label }) => label.toLowerCase().includes(needle)) };
}
