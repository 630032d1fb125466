import { describe, expect, test } from 'vitest';
import { bookkeepingTables, findDjangoTables, truncated } from '../../src/guardian/django-tables.ts';
import { matchTables } from '../../src/guardian/match-tables.ts';
import { actionOf, type Model } from '../../src/guardian/models.ts';
import { type Relation, relationId } from '../../src/introspect/relation.ts';

/** A table with an `id`, and a column for each of its foreign keys. */
function table(name: string, references: Record<string, string> = {}) {
  const keys = Object.keys(references);
  return {
    id: relationId('public', name),
    schema: 'public',
    name,
    kind: 'table',
    onPath: true,
    columns: ['id', ...keys].map((name) => ({ name, notNull: true, identity: 'default' })),
    primaryKey: { columns: ['id'] },
    uniques: [{ columns: keys }],
    foreignKeys: keys.map((key) => ({ columns: [key], target: relationId('public', references[key]) })),
  } as Relation;
}

const djangos = [
  ...['auth_user', 'auth_group', 'auth_permission', 'django_content_type', 'django_session'].map((name) =>
    table(name),
  ),
  table('auth_user_groups', { user_id: 'auth_user', group_id: 'auth_group' }),
  table('auth_user_user_permissions', { user_id: 'auth_user', permission_id: 'auth_permission' }),
  table('auth_group_permissions', { group_id: 'auth_group', permission_id: 'auth_permission' }),
];
const usersId = relationId('public', 'auth_user');

function model(label: string): Model {
  const [app, name] = label.split('.');
  return { label, app, name, permissions: [] };
}

function matched(labels: string[], tables: (string | Relation)[]) {
  const relations = [...djangos, ...tables.map((each) => (typeof each === 'string' ? table(each) : each))];
  const models = ['auth.user', 'auth.group', ...labels].map(model);
  const found = matchTables(relations, findDjangoTables(relations, usersId), models, {
    stated: [],
    remembered: [],
    direct: [],
  });
  return Object.fromEntries(
    [...found.tables].flatMap(([{ label }, { name }]) => (labels.includes(label) ? [[label, name]] : [])),
  );
}

describe("a model's table", () => {
  test('is found by its name where every table is accounted for', () => {
    expect(matched(['a.salesorder', 'a.city', 'a.proxy'], ['old_sales_orders', 'cities'])).toEqual({
      'a.salesorder': 'old_sales_orders',
      'a.city': 'cities',
    });
  });

  test.each([
    ['another table could be the true one', ['a.contract', 'a.draft'], ['agreements', 'contracts']],
    ['two tables are named after it', ['a.contract'], ['old_contracts', 'new_contracts']],
    ['two models share its name', ['a.contract', 'b.contract'], ['contracts']],
    ['its name is only the end of a word', ['a.port'], ['reports']],
  ])('is not guessed where %s', (_, labels, tables) => {
    expect(matched(labels, tables)).toEqual({});
  });

  test("is shown by its own many-to-many table, and not by another's, which may name a proxy", () => {
    const link = table('t1_tags', { note_id: 't1', urgenttag_id: 't2' });
    expect(matched(['a.note', 'a.tag', 'a.urgenttag'], ['t1', 't2', link])).toEqual({ 'a.note': 't1' });
  });

  test('ends in a hash where its name is too long, as django.db.backends.utils.truncate_name has it', () => {
    expect(truncated(`app_${'x'.repeat(70)}`)).toBe(`app_${'x'.repeat(55)}97f9`);
  });
});

describe("Django's own tables", () => {
  test("do not include a site's other tables between users, groups and permissions", () => {
    const own = [
      table('auth_user_managed_groups', { user_id: 'auth_user', group_id: 'auth_group' }),
      table('desk_request', { user_id: 'auth_user', permission_id: 'auth_permission' }),
    ];
    const relations = [...own, ...djangos];
    expect(bookkeepingTables(relations)).toEqual(djangos.slice(2));
    expect(findDjangoTables(relations, usersId).memberships.relation.name).toBe('auth_user_groups');
  });

  test('must be there, and be about the same users as the project', () => {
    expect(bookkeepingTables([table('auth_permission')])).toEqual([]);
    expect(() => findDjangoTables([table('auth_user')], usersId)).toThrow(/this database has none/);
    expect(() => findDjangoTables(djangos, relationId('ambit_accounts', 'users'))).toThrow(
      /init --users auth_user/,
    );
  });
});

test.each([
  ['change_ticket', 'update'],
  ['view_other', 'view_other'],
  ['update', 'django_update'],
  ['change', 'django_change'],
  ['constructor', 'django_constructor'],
  ['django_share', 'django_django_share'],
  ['can vote', undefined],
])('the permission %s is the action %s', (codename, action) => {
  expect(actionOf(model('desk.ticket'), { id: 1, codename, name: '' })).toBe(action);
});
