import {
  type Access,
  type Catalog,
  type Resource,
  type ResourceDescription,
  unrestricted,
} from '@ambit/permissions';
import type { Services } from '../services/index.ts';

export type Topic = Resource['declaration'];

/** The resources, as things to be told about. A stored name may be that of one which has since been removed. */
export interface Topics {
  users: Services['users'];
  catalog(): Catalog;
  find(name: string): Topic | undefined;
  /** The titles of every resource and field. They are the same for everyone: show only what was judged visible. */
  titles(access: Access): Promise<ResourceDescription[]>;
}

export function topicsOf({ catalog, users }: Services, resources: Record<string, Resource>): Topics {
  const byName = new Map(Object.values(resources).map(({ name, declaration }) => [name, declaration]));
  let titles: ResourceDescription[] | undefined;
  return {
    users,
    catalog,
    find: (name) => byName.get(name),
    async titles(access) {
      titles ??= await catalog().describe(unrestricted(access, 'only titles are taken from it').access);
      return titles;
    },
  };
}

export function byResource<Item extends { resource: string }>(
  topics: Topics,
  items: readonly Item[],
): [Topic, Item[]][] {
  return [...new Set(items.map(({ resource }) => resource))].flatMap((name) => {
    const topic = topics.find(name);
    return topic ? [[topic, items.filter(({ resource }) => resource === name)]] : [];
  });
}

/** To follow every row is to list them, so it requires what a list requires. */
export async function mightList(access: Access, { type }: Topic): Promise<boolean> {
  return (await access.might(type, 'view')) && (!type.actions.includes('list') || access.might(type, 'list'));
}
