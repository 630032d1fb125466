import type { ResourceDescription, Sort } from '@ambit/permissions';

/** Reads `-createdAt,title`, leaving out what this person cannot sort by. With nothing left, the order is the resource's own. */
export function readSort({ fields }: ResourceDescription, text: string | null): Sort[] | undefined {
  const sort = (text ?? '').split(',').flatMap((part): Sort[] => {
    const field = fields.find(({ name, sortable }) => sortable && name === part.replace(/^-/, ''));
    if (!field) return [];
    return [
      {
        field: field.name,
        direction: part.startsWith('-') ? 'desc' : 'asc',
        ...(field.references && { byLabel: true }),
      },
    ];
  });
  return sort.length > 0 ? sort : undefined;
}

export function writeSort(sort: readonly Sort[]): string {
  return sort.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(',');
}

/** A click sorts by a column, or turns its order round. With `keep`, it breaks the ties of the other columns. */
export function nextSort(sort: readonly Sort[], field: string, keep: boolean): Sort[] {
  const current = sort.find((each) => each.field === field);
  const next: Sort = { field, direction: current && current.direction !== 'desc' ? 'desc' : 'asc' };
  if (!keep) return [next];
  return current ? sort.map((each) => (each === current ? next : each)) : [...sort, next];
}
