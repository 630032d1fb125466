import type { Filter, ResourceDescription } from '@ambit/permissions';
import { listPath } from '../resources/index.ts';
import { inSentence } from '../ui/index.ts';

/** The first rows of a list that is worth a place on the home page. */
export interface Digest {
  title: string;
  resource: ResourceDescription;
  filter?: Filter;
  href: string;
}

/** The resource of people is the one that "created by" stamps and personal links point to. */
function peopleOf(resources: ResourceDescription[]): ResourceDescription | undefined {
  const pointers = resources.flatMap(({ fields, links }) => [
    ...fields.filter(({ stamp }) => stamp),
    ...links.filter(({ own }) => own),
  ]);
  return resources.find(({ name }) => pointers.some(({ references }) => references === name));
}

/** The rows that point to this person, those they have linked themselves to, and the newest of what is dated. */
export function digestsFor(resources: ResourceDescription[], userId: string): Digest[] {
  const listable = resources.filter(({ can }) => can.list);
  const pointing = (peopleOf(resources)?.children ?? []).flatMap(({ title, field, resource: name }) =>
    listable
      .filter((resource) => resource.name === name)
      .map((resource) => ({
        title: `Your ${inSentence(title)}`,
        resource,
        filter: { [field]: userId },
        href: listPath(name, { [`${field}.is`]: userId }),
      })),
  );
  const linked = listable.flatMap((resource) =>
    resource.links
      .filter(({ own, readable }) => own && readable)
      .map(({ name, title }) => ({
        title: `${title} ${inSentence(resource.pluralTitle)}`,
        resource,
        filter: { [name]: { isEmpty: false } },
        href: listPath(resource.name, { [`${name}.is`]: 'true' }),
      })),
  );
  const newest = listable
    .filter(
      ({ sort: [first], fields }) =>
        first?.direction === 'desc' &&
        fields.some(({ name, kind }) => name === first.field && kind.startsWith('timestamp')),
    )
    .map((resource) => ({
      title: `Latest ${inSentence(resource.pluralTitle)}`,
      resource,
      href: listPath(resource.name),
    }));
  return [...pointing, ...linked, ...newest].slice(0, 8);
}
