import type { Filter, ResourceDescription } from '@ambit/permissions';
import type { Outputs } from '../api/index.ts';
import { listPath } from '../resources/index.ts';
import { inSentence } from '../ui/index.ts';

/** The first rows of a list that is worth a place on the home page. */
export interface Digest {
  title: string;
  resource: ResourceDescription;
  filter?: Filter;
  href: string;
}

export function digestFor(chosen: Outputs['meta']['digests'][number], userId: string): Digest {
  const { resource } = chosen;
  const things = inSentence(resource.pluralTitle);
  if (chosen.kind === 'newest') return { title: `Latest ${things}`, resource, href: listPath(resource.name) };
  const { kind, name, title } = chosen;
  const href = listPath(resource.name, { [`${name}.is`]: kind === 'pointing' ? userId : 'true' });
  return kind === 'pointing'
    ? { title: `Your ${inSentence(title)}`, resource, filter: { [name]: userId }, href }
    : { title: `${title} ${things}`, resource, filter: { [name]: { isEmpty: false } }, href };
}
