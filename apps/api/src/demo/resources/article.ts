import { articles } from '@ambit/db/demo';
import {
  all,
  any,
  first,
  not,
  objectType,
  policy,
  resource,
  signedIn,
  staff,
  via,
  where,
} from '@ambit/permissions';
import { auditing } from '../help-desk.ts';

export const article = objectType('article', articles, {
  actions: ['view', 'create', 'update', 'delete', 'share', 'browse'],
  roles: {
    reader: ['view'],
    author: ['view', 'update', 'delete'],
    publisher: ['reader', 'author', 'browse', 'share'],
  },
  holders: { author: articles.authorId },
  reads: ['browse'],
});

const atTheTop = where(articles.parentId, 'is null');
const unrestricted = not(where(articles.restricted));

export const articlePolicy = policy(article, ({ granted, can }) => ({
  // Both flow down from the top and stop at a restricted article, below which only a grant reaches.
  reader: all(unrestricted, any(all(atTheTop, staff), via(articles.parentId, article, 'reader'))),
  // A publisher holds it outright, since nobody may gain an action by publishing.
  browse: any(
    granted,
    all(unrestricted, where(articles.published), any(atTheTop, via(articles.parentId, article, 'browse'))),
  ),

  view: any(granted, all(signedIn, can('browse')), first(5, can('browse'), [[articles.id, 'asc']])),
  create: { allow: staff, deny: auditing },
  update: granted,
  delete: granted,
  share: granted,
}));

export const articleResource = resource(article, {
  section: 'Help desk',
  label: articles.title,
  sort: [[articles.createdAt, 'asc']],
  list: [articles.parentId, articles.keywords, articles.published, articles.updatedAt],
  history: 'update',
  fields: {
    parentId: { title: 'Filed under', childTitle: 'Articles below' },
    published: {
      help: 'Shows it to customers, if all above it is published too. Visitors see the first five.',
    },
    restricted: { help: 'Hides this article, and all below it, from staff who have no grant on it.' },
    body: { multiline: true },
    authorId: { stamp: 'create', childTitle: false },
    createdAt: { stamp: 'create' },
    updatedAt: { stamp: 'update' },
  },
});
