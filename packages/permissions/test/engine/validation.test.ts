import { boolean, integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/postgres-js';
import { expect, test } from 'vitest';
import {
  actorWhere,
  all,
  any,
  createAmbit,
  first,
  fromAddress,
  not,
  objectType,
  type Policy,
  permissionSet,
  policy,
  staff,
  through,
  via,
  where,
} from '../../src/index.ts';
import { members, team, teamPolicy, userMap } from './world.ts';

const sites = pgTable('sites', { id: integer().primaryKey(), open: boolean(), mainDocId: integer() });
const docs = pgTable('docs', {
  id: integer().primaryKey(),
  siteId: integer().references(() => sites.id),
  parentId: integer(),
});
const site = objectType('site', sites, { actions: ['view'] });
const doc = objectType('doc', docs, { actions: ['view', 'update'], roles: { banned: [] } });
const club = objectType('club', docs, { actions: ['enter'], roles: { banned: [] }, groups: ['enter'] });
const link = (...policies: Policy[]) => createAmbit({ db: drizzle.mock(), users: userMap, policies });
const clubRules = ({ granted, holds }) => ({ enter: { allow: granted, deny: holds('banned') } });

test.each<[string, () => unknown, RegExp]>([
  [
    'an unknown action',
    () => policy(doc, () => ({ veiw: staff })),
    /doc names the unknown "veiw". Use one of: view, update/,
  ],
  [
    'an unknown action in can',
    () => policy(doc, ({ can }) => ({ view: can('edit') })),
    /doc has no action "edit"/,
  ],
  ['an unknown role in holds', () => policy(doc, ({ holds }) => ({ view: holds('boss') })), /no role "boss"/],
  [
    'an unknown action in via',
    () => policy(doc, () => ({ view: via(docs.siteId, site, 'see') })),
    /doc.view: site has no action or role "see"/,
  ],
  [
    'an unknown action in a role',
    () => objectType('x', docs, { actions: ['view'], roles: { a: ['see'] } }),
    /role "a" includes the unknown "see"/,
  ],
  [
    'a role named as an action',
    () => objectType('x', docs, { actions: ['view'], roles: { view: [] } }),
    /declared twice/,
  ],
  ['a name that SQL would mind', () => permissionSet("x'y", { actions: [] }), /cannot name a type/],
  [
    'a table with no key',
    () => objectType('x', pgTable('x', { a: integer() }), { actions: [] }),
    /no primary key/,
  ],
  [
    'a link to the wrong table',
    () => policy(doc, () => ({ view: via(docs.siteId, team, 'view') })),
    /doc.view: docs.siteId refers to sites, not to teams. Use/,
  ],
  [
    'a column of another table',
    () => policy(doc, () => ({ view: where(sites.open) })),
    /doc.view: sites.open is not a column of docs. Reach/,
  ],
  ['a comparison with null', () => where(docs.siteId, '=', null), /Use 'is null'/],
  [
    'something that is no rule',
    () => policy(doc, () => ({ view: any(staff, undefined) })),
    /doc.view: undefined is not a rule/,
  ],
  [
    'a link in the place of a rule',
    () => policy(doc, () => ({ view: through(members.teamId, members.userId) })),
    /doc.view: through\(\) is a link, not a rule/,
  ],
  ['an empty all', () => all(), /would allow anybody/],
  ['a bad address', () => fromAddress('192.0.2.0/33'), /no address or range/],
  [
    'a rule that negates itself',
    () => policy(doc, () => ({ view: not(via(docs.parentId, doc, 'view')) })),
    /doc.view negates itself.*Move the not/,
  ],
  [
    'a deny that depends on what it denies',
    () => policy(doc, ({ can }) => ({ view: { allow: staff, deny: can('update') }, update: can('view') })),
    /doc.view negates itself: .* doc.update/,
  ],
  [
    'a cap that depends on itself',
    () => policy(doc, ({ can }) => ({ view: first(5, can('view')) })),
    /negates itself/,
  ],
  [
    'a deny that a group of the denied could lift',
    () => policy(club, clubRules),
    /\{ groups: \{ banned: \[\] \} \}/,
  ],
  [
    'a negation across two policies',
    () =>
      link(
        policy(doc, () => ({ view: not(via(docs.siteId, site, 'view')) })),
        policy(site, () => ({ view: via(sites.mainDocId, doc, 'view') })),
      ),
    /doc.view negates itself: .* site.view/,
  ],
  [
    'a type with no policy',
    () => link(policy(doc, () => ({ view: via(docs.siteId, site, 'view') }))),
    /doc.view uses site, which has no policy/,
  ],
  ['two policies for one name', () => link(teamPolicy, teamPolicy), /Two policies/],
  [
    'an attribute that is not the user’s',
    () => link(policy(site, () => ({ view: actorWhere(sites.open) }))),
    /not a column of users/,
  ],
])('%s is refused where it is defined', (_, define, message) => {
  expect(define).toThrow(message);
});

test('the fix that a message names works', () => {
  expect(link(policy(club, clubRules, { groups: { banned: [] } }))).toHaveProperty('access');
});
