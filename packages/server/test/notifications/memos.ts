import { any, fromAddress, objectType, policy, resource, signedIn, staff, where } from '@ambit/permissions';
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core';

// What the demo lacks: a rule on the request, a `list` action, a label and an author that can be hidden, a text key.

export const createMemos =
  'create table memos (id text primary key, title text, open boolean, author_id integer)';

const memos = pgTable('memos', {
  id: text('id').primaryKey(),
  title: text('title'),
  open: boolean('open'),
  authorId: integer('author_id'),
});

export const memo = objectType('memo', memos, {
  actions: ['view', 'list', 'create', 'update', 'delete', 'seeTitle'],
  reads: ['seeTitle'],
});

export const memoPolicy = policy(memo, () => ({
  view: any(where(memos.open), fromAddress('127.0.0.0/8')),
  list: any(staff, fromAddress('127.0.0.0/8')),
  update: signedIn,
  seeTitle: staff,
}));

export const memoResource = resource(memo, {
  label: memos.title,
  fields: { title: { read: 'seeTitle' }, authorId: { stamp: 'create', read: 'seeTitle' } },
});
