import type { ResourceSummary } from '@ambit/permissions';
import { inSentence } from '../ui/index.ts';
import { lastQuery } from './list-positions.ts';
import { listPath } from './paths.ts';

export function newTitle(resource: ResourceSummary): string {
  return `New ${inSentence(resource.title)}`;
}

/** "1 ticket", "1,200 tickets". */
export function countOf(count: number, { title, pluralTitle }: ResourceSummary): string {
  return `${count.toLocaleString()} ${inSentence(count === 1 ? title : pluralTitle)}`;
}

/** A link needs some text, even where the row's label is blank. */
export function labelOf(row: { label: string }): string {
  return row.label.trim() || 'Untitled';
}

/** Where to go when a row's page is over: its list as it was left, or else home. */
export function backPath(resource: ResourceSummary): string {
  return trailOf(resource)[0]?.href ?? '/';
}

export function trailOf(resource: ResourceSummary): { label: string; href: string }[] {
  return resource.can.list
    ? [{ label: resource.pluralTitle, href: listPath(resource.name, lastQuery(resource.name)) }]
    : [];
}
