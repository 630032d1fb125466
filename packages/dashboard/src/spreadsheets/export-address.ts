import type { ExportFormat } from '@ambit/server/spreadsheets';
import { apiUrl } from '../routing/index.ts';
import { chosenTenant } from '../session/index.ts';
import type { ListToolProps } from '../slots/index.ts';

interface Wanted {
  format: ExportFormat;
  fields?: readonly string[];
  children?: readonly string[];
  /** The view-as session under which the page was loaded, if any. */
  viewAs?: string;
}

const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_key, member: unknown) => (typeof member === 'bigint' ? String(member) : member));

export function exportAddress(
  resource: string,
  { filter, search, sort }: ListToolProps['query'],
  { format, fields = [], children = [], viewAs }: Wanted,
): string {
  const single = Object.entries({
    filter: toJson(filter),
    sort: toJson(sort),
    search,
    viewAs,
    tenant: chosenTenant.get(),
  });
  const query = new URLSearchParams([
    ...single.flatMap(([name, value]) => (value ? [[name, value]] : [])),
    ...fields.map((name) => ['field', name]),
    ...children.map((name) => ['child', name]),
  ]);
  return apiUrl(`/export/${encodeURIComponent(resource)}.${format}?${query}`);
}

/** The browser writes the file to disk as it arrives, so its size is of no concern to the page. */
export function download(address: string): void {
  Object.assign(document.createElement('a'), { href: address, download: '' }).click();
}
