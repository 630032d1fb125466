import { inWords } from '../../policy/index.ts';

/** `createdBy` and `created_by` both give "Created by". */
export function titleOf(name: string): string {
  const words = inWords(name);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function pluralOf(title: string): string {
  if (/[^aeiou]y$/.test(title)) return `${title.slice(0, -1)}ies`;
  if (/(ss|us|x|ch|sh)$/.test(title)) return `${title}es`;
  return title.endsWith('s') ? title : `${title}s`;
}
