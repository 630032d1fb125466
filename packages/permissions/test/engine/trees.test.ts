import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { any, everyRow, holders, objectType, policy, via } from '../../src/index.ts';
import { listEveryWay } from '../support/shapes.ts';
import { ANA, BO, CY, ids, setUpWorld } from './world.ts';

// A role that comes down a tree, and whose holders are a group on every row of it.

describe.each([
  ['integer', integer, (id: number) => id],
  ['text', text, String],
])('in a tree with %s keys', (_, column, key) => {
  const areas = pgTable('areas', { id: column().primaryKey(), parentId: column() });
  const memos = pgTable('memos', { id: integer().primaryKey() });
  const area = objectType('area', areas, {
    actions: ['view', 'update'],
    roles: { visitor: ['view'], warden: ['visitor', 'update'] },
    groups: ['warden'],
  });
  const memo = objectType('memo', memos, { actions: ['view', 'read', 'banned'] });
  const world = setUpWorld(
    [areas, memos],
    [
      policy(area, ({ granted }) => ({
        visitor: via(areas.parentId, area, 'visitor'),
        warden: via(areas.parentId, area, 'warden'),
        view: any(granted, via(areas.parentId, area, 'warden')),
        update: granted,
      })),
      policy(memo, ({ granted, can }) => ({
        view: granted,
        banned: granted,
        read: { allow: can('view'), deny: can('banned') },
      })),
    ],
  );
  const wardensOf = (id: number) => holders(area, key(id), 'warden');

  /** Two chains, 1 to 4 and 5 to 8. Ana is the warden of area 1, and Bo a visitor of area 3. */
  async function plant() {
    const rows = ids(8).map(({ id }) => ({ id: key(id), parentId: id % 4 === 1 ? null : key(id - 1) }));
    await world.db.insert(areas).values(rows);
    await world.db.insert(memos).values(ids(300));
    await world.give(area, { on: key(1), to: { user: ANA }, role: 'warden' });
    await world.give(area, { on: key(3), to: { user: BO }, role: 'visitor' });
  }

  test('a role comes down by itself, and with a role that includes it', async () => {
    await plant();
    expect(await world.allowed(ANA, area, 'update')).toEqual([1, 2, 3, 4].map(key));
    expect(await world.allowed(BO, area, 'view')).toEqual([3, 4].map(key));
    expect(await world.allowed(BO, area, 'update')).toEqual([]);
  });

  test('a grant to the wardens of a row far below reaches the root’s, and leads on to another tree', async () => {
    await plant();
    await world.give(area, { on: key(6), to: wardensOf(4), role: 'warden' });
    await world.give(memo, { on: [1, 2], to: wardensOf(8), action: 'view' });
    await world.give(memo, { on: 2, to: wardensOf(7), action: 'banned' });
    await world.give(memo, { on: 3, to: wardensOf(5), action: 'view' });
    expect(await world.allowed(ANA, area, 'view')).toEqual([1, 2, 3, 4, 6, 7, 8].map(key));
    expect(await world.allowed(ANA, memo, 'read')).toEqual([1]);
    expect(await world.allowed(CY, memo, 'view')).toEqual([]);
  });

  test('the last of very many grants to wardens counts too', async () => {
    await plant();
    const many = ids(250).map(({ id }) => id);
    await world.give(memo, { on: many, to: wardensOf(1), action: 'view' });
    await world.give(memo, { on: 250, to: wardensOf(4), action: 'banned' });
    expect(await world.allowed(ANA, memo, 'read')).toEqual(many.slice(0, -1));
  });

  test.runIf(column === text)('a parent that is spelt another way is still a parent', async () => {
    const retype = (collation: string) =>
      world.database.client.unsafe(`alter table areas alter id type text collate ${collation},
        alter parent_id type text collate ${collation}`);
    await world.database.client`
      create collation any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`;
    await retype('any_case');
    onTestFinished(async () => void (await retype('"default"')));
    await world.db
      .insert(areas)
      .values([{ id: 'root' }, { id: 'north', parentId: 'root' }, { id: 'leaf', parentId: 'NORTH' }]);
    await world.db.insert(memos).values(ids(2));
    await world.give(area, { on: 'root', to: { user: ANA }, role: 'warden' });
    await world.give(memo, { on: [1, 2], to: { user: ANA }, action: 'view' });
    await world.give(memo, { on: 2, to: holders(area, 'leaf', 'warden'), action: 'banned' });
    expect(await world.allowed(ANA, memo, 'read')).toEqual([1]);
  });

  test('a deny stays whole without type-wide grants, though one is what puts the person in the banned group', async () => {
    await plant();
    await world.give(area, { on: everyRow, to: { user: CY }, role: 'warden' });
    await world.give(memo, { on: [1, 2], to: { user: CY }, action: 'view' });
    await world.give(memo, { on: 2, to: wardensOf(6), action: 'banned' });
    const lists = await listEveryWay(world.db, await world.as(CY), memo, 'read', { typeWide: false });
    expect(lists).toEqual({ planned: [1], live: [1], paged: [1] });
  });

  test('a subject that is no key, stored by plain SQL, fails nobody', async () => {
    await plant();
    await world.give(memo, { on: 1, to: wardensOf(4), action: 'view' });
    await world.database.client`
      insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id, subject_permission)
      values ('memo', '2', 'view', 'area', 'nowhere', 'warden')`;
    expect(await world.allowed(ANA, memo, 'view')).toEqual([1]);
  });
});
