import { initTRPC } from '@trpc/server';
import { boolean, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import {
  type Access,
  type Ambit,
  actor,
  all,
  any,
  canOn,
  everyRow,
  first,
  grant,
  holders,
  not,
  now,
  objectType,
  permissionSet,
  policy,
  requested,
  resource,
  staff,
  via,
  where,
} from '../../src/index.ts';
import { Can } from '../../src/react/index.ts';
import { type AmbitContext, allows, either, guard, requires } from '../../src/trpc/index.ts';

// Compiled and never run. Each expected error stands beside a right use, so that it fails for its one fault.

const users = pgTable('users', { id: integer().primaryKey(), name: text(), rank: integer() });
const sites = pgTable('sites', { id: integer().primaryKey(), open: boolean(), orgId: integer() });
const docs = pgTable('docs', {
  id: integer().primaryKey(),
  siteId: integer(),
  ownerId: integer(),
  title: text().notNull(),
  draft: boolean(),
});

const site = objectType('site', sites, {
  actions: ['view', 'manage'],
  roles: { boss: ['manage'] },
  groups: ['boss'],
});
const doc = objectType('doc', docs, {
  actions: ['view', 'edit'],
  roles: { reader: ['view'], owner: ['reader', 'edit'] },
  holders: { owner: docs.ownerId },
});
const reports = permissionSet('reports', { actions: ['export'] });

// @ts-expect-error: a role includes an unknown action
objectType('a', docs, { actions: ['view'], roles: { reader: ['veiw'] } });
// @ts-expect-error: a holder of an unknown role
objectType('a', docs, { actions: ['view'], roles: { reader: ['view'] }, holders: { owner: docs.ownerId } });
// @ts-expect-error: a holder column of another table
objectType('a', docs, { actions: ['view'], roles: { reader: ['view'] }, holders: { reader: sites.orgId } });
// @ts-expect-error: an unknown group
objectType('a', docs, { actions: ['view'], groups: ['boss'] });

policy(doc, ({ granted, can, holds }) => ({
  view: any(
    granted,
    all(not(where(docs.draft)), via(docs.siteId, site, 'view')),
    first(5, staff, [[docs.id, 'asc']]),
  ),
  edit: {
    allow: any(can('view'), holds('owner'), canOn(reports, 'export')),
    deny: where(docs.ownerId, '>', actor(users.rank)),
  },
  reader: via(docs.siteId, site, 'boss'),
}));
// @ts-expect-error: an unknown action beside a known one
policy(doc, ({ granted }) => ({ view: granted, edti: granted }));
// @ts-expect-error: an unknown action
policy(doc, ({ can }) => ({ view: can('manage') }));
// @ts-expect-error: an action is no role
policy(doc, ({ holds }) => ({ view: holds('edit') }));
// @ts-expect-error: an action of the wrong type
policy(doc, () => ({ view: via(docs.siteId, site, 'edit') }));
// @ts-expect-error: a column of another table, however deep
policy(doc, () => ({ view: any(staff, not(where(sites.open))) }));
// @ts-expect-error: a link from another table
policy(doc, () => ({ view: via(sites.orgId, site, 'view') }));
// @ts-expect-error: an order by another table
policy(doc, () => ({ view: first(5, staff, [[sites.id, 'asc']]) }));
// @ts-expect-error: a permission set has no columns
policy(reports, () => ({ export: where(docs.draft) }));
// @ts-expect-error: text is no condition
where(docs.title);
// @ts-expect-error: a value of the wrong type
where(docs.siteId, '=', 'one');
// @ts-expect-error: an attribute of the wrong type
where(docs.siteId, '=', actor(users.name));

export async function questions(access: Access) {
  await access.can(doc, 'edit', 1);
  await access.can(reports, 'export');
  await access.scope(doc, ['view', 'edit']);
  (await access.require(doc, 'view', 1)).title satisfies string;
  (await access.actionsOn(doc, 1)) satisfies ('view' | 'edit')[];
  // @ts-expect-error: an action of the wrong type
  await access.can(doc, 'manage', 1);
  // @ts-expect-error: a role is not asked about
  await access.can(doc, 'owner', 1);
  // @ts-expect-error: "on any row?" has another name
  await access.can(doc, 'view');
  // @ts-expect-error: a type is named by its object
  await access.can('doc', 'view', 1);
  // @ts-expect-error: one of several is unknown
  await access.scope(doc, ['view', 'edti']);
  // @ts-expect-error: there are no rows to scope
  await access.scope(reports, 'export');

  const to = holders(site, 1, 'boss');
  await grant(access, doc, { on: everyRow, to, role: 'owner', reason: '' });
  await grant(access, reports, { to, action: 'export', reason: '' });
  // @ts-expect-error: a role of the wrong type
  await grant(access, doc, { on: 1, to, role: 'boss', reason: '' });
  // @ts-expect-error: both a role and an action
  await grant(access, doc, { on: 1, to, role: 'owner', action: 'view', reason: '' });
  // @ts-expect-error: no reason
  await grant(access, doc, { on: 1, to, role: 'owner' });
  // @ts-expect-error: no target, which must never mean every row
  await grant(access, doc, { to, role: 'owner', reason: '' });
  // @ts-expect-error: an unknown role
  holders(site, 1, 'owner');
}

const { procedure } = initTRPC.context<AmbitContext>().create();
const byId = procedure.input(z.object({ id: z.int() }));
byId.use(requires(doc, 'edit')).query(({ ctx }) => ctx.row.title satisfies string);
byId
  .use(either(requires(doc, 'edit'), requires(doc, 'view')))
  .query(({ ctx }) => ctx.row.title satisfies string);
// @ts-expect-error: the second choice gives no row
byId.use(either(requires(doc, 'edit'), allows(staff))).query(({ ctx }) => ctx.row.title);
// @ts-expect-error: the input has no id
procedure.input(z.object({ name: z.string() })).use(requires(doc, 'edit'));
// @ts-expect-error: an unknown action
byId.use(requires(doc, 'manage'));
// @ts-expect-error: there is no row for the rule to read
allows(where(docs.draft));

type OfficeContext = AmbitContext & { office: string };
const inOffice = guard('Is in the office', ({ ctx }: { ctx: OfficeContext }) => void ctx.office);
initTRPC
  .context<OfficeContext>()
  .create()
  .procedure.use(either(inOffice, allows(staff)));
// @ts-expect-error: this context has no office
procedure.use(inOffice);
// @ts-expect-error: nor for one of two choices
procedure.use(either(allows(staff), inOffice));

const row: { can: ('view' | 'edit')[] } = { can: [] };
Can({ row, action: 'edit', children: null });
// @ts-expect-error: an action that the row cannot carry
Can({ row, action: 'manage', children: null });

const posts = pgTable('posts', {
  id: integer().primaryKey(),
  siteId: integer(),
  tags: text().array(),
  at: timestamp(),
});

declare module '../../src/index.ts' {
  interface RequestFacts {
    siteId?: number;
    tags?: string[];
  }
}
all(where(posts.siteId, '=', requested('siteId')), where(posts.tags, 'overlaps', requested('tags')));
all(
  where(posts.siteId, 'in', requested('undeclared')),
  where(posts.tags, 'contains', actor(users.name)),
  where(posts.at, '<', now),
);
// @ts-expect-error: a list of texts is no list of numbers
where(posts.siteId, 'in', requested('tags'));
// @ts-expect-error: a number is no text
where(docs.title, '=', requested('siteId'));
// @ts-expect-error: this column is no array
where(posts.siteId, 'contains', 1);
// @ts-expect-error: nor is it a time
where(posts.siteId, '<', now);

const tenant = objectType('tenant', sites, {
  actions: ['view'],
  roles: { member: [] },
  asTenant: { members: 'member' },
});
// @ts-expect-error: an unknown role
objectType('a', sites, { actions: [], roles: { member: [] }, asTenant: { members: 'membre' } });
objectType('post', posts, { actions: [], tenant: [posts.siteId, tenant] });
// @ts-expect-error: a column of another table
objectType('post', posts, { actions: [], tenant: [docs.siteId, tenant] });
resource(tenant, { creator: 'member' });
// @ts-expect-error: an unknown role
resource(tenant, { creator: 'owner' });

policy(doc, () => ({
  edit: { allow: staff, deny: { rule: where(docs.draft), message: 'No.' }, after: [where(docs.draft)] },
}));
// @ts-expect-error: an `after` on another table's column
policy(doc, () => ({ edit: { allow: staff, after: where(sites.open) } }));

declare const ambit: Ambit;
ambit.access({
  userId: 1,
  ceiling: {
    actions: [
      [doc, 'edit'],
      [site, 'manage'],
    ],
  },
});
// @ts-expect-error: another type's action
ambit.access({ userId: 1, ceiling: { actions: [[doc, 'manage']] } });
