import { integer, pgTable } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import {
  all,
  createAmbit,
  holders,
  objectType,
  onRequest,
  permissionSet,
  policy,
  via,
} from '../../src/index.ts';
import { ANA, ids, setUpWorld, teamPolicy, userMap } from './world.ts';

const rooms = pgTable('rooms', { id: integer().primaryKey(), parentId: integer() });
const keys = pgTable('keys', { id: integer().primaryKey(), roomId: integer(), barredId: integer() });
const room = objectType('room', rooms, { actions: ['view', 'enter'], roles: { guest: ['view'] } });
const key = objectType('key', keys, { actions: ['view', 'use'], reads: ['use'], roles: { banned: [] } });
const policies = [
  policy(room, ({ granted }) => ({ view: granted, enter: via(rooms.parentId, room, 'view') })),
  policy(key, ({ granted, holds }) => ({
    view: { allow: via(keys.roomId, room, 'enter'), deny: via(keys.barredId, room, 'enter') },
    use: { allow: granted, deny: holds('banned') },
  })),
];

const inOffice = onRequest('in the office', ({ address }) => address?.startsWith('10.'));
const elsewhere = policy(permissionSet('office', { actions: ['print'] }), () => ({ print: inOffice }));
const shifts = pgTable('shifts', { id: integer().primaryKey() });
const shift = objectType('shift', shifts, { actions: ['work'], groups: ['work'] });
const onShift = policy(shift, ({ granted }) => ({ work: all(granted, inOffice) }));

const world = setUpWorld([rooms, keys, shifts], [...policies, onShift]);

async function queriesWith(...more: (typeof elsewhere | typeof onShift)[]) {
  const ambit = createAmbit({ db: world.db, users: userMap, policies: [teamPolicy, ...policies, ...more] });
  const [checking, listing] = [await ambit.access({ userId: ANA }), await ambit.access({ userId: ANA })];
  return {
    canEach: await world.queriesOf(() => checking.canEach(key, 'view', [1, 2])),
    scope: await world.queriesOf(() => listing.scope(key, 'view')),
  };
}

test('a rule on the request in another policy adds no query', async () => {
  await world.db.insert(rooms).values([{ id: 1 }, { id: 2, parentId: 1 }]);
  await world.db.insert(keys).values([
    { id: 1, roomId: 2 },
    { id: 2, roomId: 2, barredId: 2 },
  ]);
  await world.give(room, { on: 1, to: { user: ANA }, role: 'guest' });
  const plain = await queriesWith();
  expect(plain).toEqual({ canEach: 2, scope: 2 });
  expect(await queriesWith(elsewhere)).toEqual(plain);
  expect((await queriesWith(onShift)).canEach).toBe(2);
  expect(await world.allowed(ANA, key, 'view')).toEqual([1]);
});

test('a group that depends on an unknown request counts against someone, and not for them', async () => {
  await world.db.insert(shifts).values(ids(1));
  await world.db.insert(keys).values(ids(3));
  const workers = holders(shift, 1, 'work');
  await world.give(shift, { on: 1, to: { user: ANA }, action: 'work' });
  await world.give(key, { on: 1, to: workers, action: 'use' });
  await world.give(key, { on: [2, 3], to: { user: ANA }, action: 'use' });
  await world.give(key, { on: 2, to: workers, role: 'banned' });
  const from = async (address?: string) =>
    world.allowed(await world.as(ANA, { request: { address } }), key, 'use');
  expect([await from('10.0.0.1'), await from('192.0.2.1'), await from()]).toEqual([[1, 3], [2, 3], [3]]);
});
