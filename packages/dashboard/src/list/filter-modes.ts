import { isNumeric } from '../values/index.ts';
import type { Filterable, Tests } from './filters.ts';

export const modeTitles = {
  is: 'is',
  not: 'is not',
  contains: 'contains',
  between: 'is between',
  empty: 'is empty',
  filled: 'is not empty',
};

/** The kind of test that a filter's editor is set to. */
export type Mode = keyof typeof modeTitles;

/** Its values are picked from a list, not typed. */
export function hasChoices({ references, enumValues, kind }: Filterable): boolean {
  return Boolean(references || enumValues) || kind === 'boolean';
}

function valueModes(field: Filterable): Mode[] {
  const { operators, kind } = field;
  if (hasChoices(field)) return kind === 'boolean' ? ['is'] : ['is', 'not'];
  if (operators.includes('contains')) return field.array ? ['contains'] : ['contains', 'is', 'not'];
  if (isNumeric(field)) return field.key ? ['is', 'between'] : ['between', 'is', 'not'];
  if (operators.includes('gte') && kind !== 'uuid') return ['between'];
  return operators.includes('eq') && kind !== 'json' ? ['is', 'not'] : [];
}

export function modesOf(field: Filterable): Mode[] {
  const canBeEmpty =
    field.operators.includes('isEmpty') && (field.nullable || field.array || field.kind === 'json');
  return canBeEmpty ? [...valueModes(field), 'empty', 'filled'] : valueModes(field);
}

export function modeOf(tests: Tests): Mode | undefined {
  if (tests.empty) return tests.empty[0] === 'true' ? 'empty' : 'filled';
  if (tests.from || tests.to) return 'between';
  return (['is', 'not', 'contains'] as const).find((mode) => tests[mode]);
}
