import type { ResourceDescription } from '@ambit/permissions';

/** A list that is worth a place on the home page. */
export type Digest = { resource: ResourceDescription } & (
  | { kind: 'pointing' | 'linked' /** Of the field or the link. */; name: string; title: string }
  | { kind: 'newest' }
);

const mostDigests = 8;

/** The resource of people is the one that "created by" stamps and personal links point to. */
function peopleOf(resources: ResourceDescription[]): ResourceDescription | undefined {
  const pointers = resources.flatMap(({ fields, links }) => [
    ...fields.filter(({ stamp }) => stamp),
    ...links.filter(({ own }) => own),
  ]);
  return resources.find(({ name }) => pointers.some(({ references }) => references === name));
}

/** The rows that point to the reader, those they have linked themselves to, and the newest of what is dated. */
export function digestsOf(resources: ResourceDescription[]): Digest[] {
  const listable = resources.filter(({ can }) => can.list);
  const pointing = (peopleOf(resources)?.children ?? []).flatMap(({ title, field, resource: name }) =>
    listable
      .filter((resource) => resource.name === name)
      .map((resource): Digest => ({ kind: 'pointing', resource, name: field, title })),
  );
  const linked = listable.flatMap((resource) =>
    resource.links
      .filter(({ own, readable }) => own && readable)
      .map(({ name, title }): Digest => ({ kind: 'linked', resource, name, title })),
  );
  const newest = listable
    .filter(
      ({ sort: [first], fields }) =>
        first?.direction === 'desc' &&
        fields.some(({ name, kind }) => name === first.field && kind.startsWith('timestamp')),
    )
    .map((resource): Digest => ({ kind: 'newest', resource }));
  return [...pointing, ...linked, ...newest].slice(0, mostDigests);
}
