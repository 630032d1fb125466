import type { IndexNeed } from '../../engine/index.ts';
import { isSortable } from '../columns/column-type.ts';
import type { Sort } from '../contract/filter.ts';
import type { Field } from './field.ts';
import type { Model } from './model.ts';

const fromBytes = 2 * 1024 * 1024;

/** A B-tree refuses a value of over 2,700 bytes, so with an index on a longer text some writes would fail. */
const mostCharacters = 500;

/** The indexes that a resource's lists would use once its table is large: to sort, to filter and to search. */
export function resourceIndexes(model: Model): IndexNeed[] {
  const { name, label, listFields = [], references, search } = model;
  const headings = [...label, ...listFields].filter((field) => !references.has(field.name));
  const sorts: Sort[][] = [model.sort, ...headings.map((field) => [{ field: field.name }])];
  const filters = [...references.values()].map(
    ({ own, alongWith }): IndexNeed => ({
      use: 'find',
      columns: [own, ...alongWith.map((pair) => pair.own)].map(({ column }) => column),
      by: `${name} filtered by ${own.name}`,
    }),
  );
  // A word may be in any of the fields, so indexes help only if each of them has one.
  const searches = (search.every(isSearchable) ? search : []).map(
    ({ column }): IndexNeed => ({ use: 'search', columns: [column], by: `${name} searched` }),
  );
  const needs = [...sorts.flatMap((sort) => orderNeed(model, sort)), ...filters, ...searches];
  return needs.map((need) => ({ ...need, fromBytes }));
}

/** As a list sorts: by the fields and then the key, in the last field's direction. */
function orderNeed({ name, fields, key }: Model, sort: readonly Sort[]): IndexNeed[] {
  const sorted = sort.flatMap(({ field }) => fields.get(field) ?? []);
  if (sorted.length === 0 || !sorted.every(isOrderable)) return [];
  const all = [...new Set([...sorted, ...key])];
  return [
    {
      use: 'order',
      columns: all.map(({ column }) => column),
      descending: all.map((_, at) => (sort[at] ?? sort.at(-1))?.direction === 'desc'),
      by: `${name} sorted by ${sorted.map((field) => field.name).join(' and ')}`,
    },
  ];
}

function isOrderable(field: Field): boolean {
  const [length = Number.POSITIVE_INFINITY] = field.modifiers;
  return (
    field.config.read !== false && isSortable(field) && (field.kind !== 'text' || length <= mostCharacters)
  );
}

function isSearchable({ sqlType, kind, array, config }: Field): boolean {
  return kind === 'text' && ['text', 'varchar'].includes(sqlType) && !array && config.read === undefined;
}
