import { boolean, integer, pgTable, serial, text } from 'drizzle-orm/pg-core';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import {
  all,
  any,
  createAmbit,
  everyRow,
  grant,
  not,
  objectType,
  policy,
  resource,
  signedIn,
  through,
  unrestricted,
  via,
  where,
} from '../../src/index.ts';
import { createTestDatabase } from '../support/database.ts';
import { refusal, serve } from './serve.ts';

const users = pgTable('users', { id: serial().primaryKey(), name: text(), staff: boolean() });
const person = () => integer().references(() => users.id);
const folders = pgTable('folders', { id: serial().primaryKey(), sealed: boolean().notNull().default(false) });
const files = pgTable('files', {
  id: serial().primaryKey(),
  name: text(),
  folder: integer().references(() => folders.id),
  owner: person(),
  reviewer: person(),
  secret: boolean().notNull().default(false),
  frozen: boolean().notNull().default(false),
});
const joinTable = (name: string) =>
  pgTable(name, {
    id: serial().primaryKey(),
    file: integer().references(() => files.id),
    person: person(),
    confirmed: boolean().notNull().default(true),
  });
const [seats, bans] = [joinTable('seats'), joinTable('bans')];

const actions = ['view', 'create', 'update', 'delete', 'share'] as const;
const anyone = { view: signedIn, create: signedIn, update: signedIn, delete: signedIn };
const user = objectType('user', users, { actions: [...actions, 'promote'] });
const folder = objectType('folder', folders, { actions: [...actions, 'seal'] });
const file = objectType('file', files, {
  actions: [...actions, 'assign', 'open', 'edit'],
  roles: { admin: ['share', 'assign'], owner: ['admin', 'open'], reader: ['open'], banned: [] },
  holders: {
    owner: files.owner,
    reader: [files.reviewer, through(seats.file, seats.person, where(seats.confirmed))],
    banned: through(bans.file, bans.person),
  },
});
const [seat, ban] = [objectType('seat', seats, { actions }), objectType('ban', bans, { actions })];

const database = await createTestDatabase();
afterAll(database.drop);
const run = (text: string) => database.client.unsafe(text);
await run(`
  create table users (id serial primary key, name text, staff boolean);
  create table folders (id serial primary key, sealed boolean not null default false);
  create table files (id serial primary key, name text, folder int references folders on delete set null,
    owner int references users, reviewer int references users,
    secret boolean not null default false, frozen boolean not null default false);
  create table seats (id serial primary key, file int references files, person int references users,
    confirmed boolean not null default true);
  create table bans (id serial primary key, file int references files, person int references users,
    confirmed boolean not null default true);
  insert into users (name) values ('Tess'), ('Perry'), ('Olga'), ('Ned')`);
/** Tess owns every file until tomorrow, and Perry for good. */
const [TESS, PERRY, OLGA, NED] = [1, 2, 3, 4];

const ambit = createAmbit({
  db: database.db,
  users: { table: users, key: users.id, staff: users.staff },
  policies: [
    policy(user, ({ granted }) => ({ ...anyone, share: signedIn, promote: granted })),
    policy(folder, () => ({ ...anyone, seal: where(folders.sealed) })),
    policy(file, ({ granted, holds }) => ({
      ...anyone,
      share: granted,
      assign: granted,
      open: { allow: any(granted, not(where(files.secret))), deny: holds('banned') },
      edit: all(not(where(files.frozen)), not(via(files.folder, folder, 'seal'))),
    })),
    policy(seat, () => ({ ...anyone, share: via(seats.file, file, 'share') })),
    policy(ban, () => ({ ...anyone, share: via(bans.file, file, 'share') })),
  ],
});
await ambit.migrate();
const system = unrestricted(ambit, 'The test sets the scene').access;
const owning = { on: everyRow, role: 'owner', reason: 'A test' } as const;
const promoter = { on: everyRow, action: 'promote', reason: 'A test' } as const;
const until = new Date(Date.now() + 86_400_000);
await grant(system, file, { ...owning, to: { user: TESS }, until });
await grant(system, file, { ...owning, to: { user: PERRY } });
await grant(system, user, { ...promoter, to: { user: TESS }, until });
await grant(system, user, { ...promoter, to: { user: PERRY } });

beforeEach(() =>
  run(`delete from seats; delete from bans; delete from files; delete from folders;
    update users set staff = (id = ${OLGA});
    insert into folders values (901, true);
    insert into files (id, folder, owner, secret, frozen) values (901, 901, ${OLGA}, true, true), (902, null, null, false, false);
    insert into seats values (901, 901, ${OLGA}, true), (902, 902, ${OLGA}, false);
    insert into bans values (901, 901, ${NED})`),
);

const { as } = serve(ambit, {
  user: resource(user, {
    fields: { staff: { write: 'promote' } },
    links: { files: { from: seats.person, to: seats.file } },
  }),
  folder: resource(folder),
  file: resource(file, {
    fields: { reviewer: { write: 'assign' }, frozen: { write: 'update' } },
    links: {
      readers: { from: seats.file, to: seats.person, fields: { confirmed: {} } },
      banned: { from: bans.file, to: bans.person },
    },
  }),
  seat: resource(seat),
  ban: resource(ban),
});

const confirmed = (confirmed: boolean) => ({ readers: [{ id: OLGA, values: { confirmed } }] });

describe('with a share that ends', () => {
  test.each([
    ['name an owner', 'file', 'update', { id: 901, values: { owner: TESS } }],
    ["name a new row's owner", 'file', 'create', { values: { owner: TESS } }],
    [
      'name a holder by the action that stands for share',
      'file',
      'update',
      { id: 901, values: { reviewer: NED } },
    ],
    ['lift a restriction', 'file', 'update', { id: 901, values: { secret: false } }],
    ['leave a parent that restricts', 'file', 'update', { id: 901, values: { folder: null } }],
    ['delete such a parent', 'folder', 'delete', { id: 901 }],
    ['add a link', 'file', 'link', { id: 901, values: { readers: { add: [TESS] } } }],
    ['add one with a new row', 'file', 'create', { values: { readers: [TESS] } }],
    ['add one from the far end', 'user', 'link', { id: TESS, values: { files: [901] } }],
    ['confirm a link', 'file', 'link', { id: 902, values: confirmed(true) }],
    ['remove a link that denies', 'file', 'link', { id: 901, values: { banned: [] } }],
    ['create a join row', 'seat', 'create', { values: { file: 901, person: TESS } }],
    ['move a join row', 'seat', 'update', { id: 901, values: { person: TESS } }],
    [
      'make someone staff, which a procedure may ask though no policy does',
      'user',
      'update',
      { id: TESS, values: { staff: true } },
    ],
    ['delete a join row that denies', 'ban', 'delete', { id: 901 }],
  ])('nobody may %s, as they may with one that does not', async (_, name, operation, input) => {
    const everything = () =>
      Promise.all(
        ['users', 'files', 'seats', 'bans'].map((table) => run(`select * from ${table} order by id`)),
      );
    const before = await everything();
    expect(await refusal(as(TESS)[name][operation](input))).toMatchObject({
      code: 'FORBIDDEN',
      message: expect.stringMatching(name === 'folder' ? /move rows/ : /outlasts your own/),
    });
    expect(await everything()).toEqual(before);
    await as(PERRY)[name][operation](input);
    expect(await everything()).not.toEqual(before);
  });

  test.each([
    ['remove an owner', 'file', 'update', { id: 901, values: { owner: null } }],
    ['restrict a row', 'file', 'update', { id: 902, values: { secret: true } }],
    ['create a restricted row', 'file', 'create', { values: { secret: true } }],
    ['remove a link', 'file', 'link', { id: 901, values: { readers: [] } }],
    ['remove one from the far end', 'user', 'link', { id: OLGA, values: { files: [] } }],
    ['suspend a link', 'file', 'link', { id: 901, values: confirmed(false) }],
    ['add a link that denies', 'file', 'link', { id: 902, values: { banned: [NED] } }],
    ['create a join row that denies', 'ban', 'create', { values: { file: 902, person: NED } }],
    ['take someone off the staff', 'user', 'update', { id: OLGA, values: { staff: false } }],
    ['delete a join row', 'seat', 'delete', { id: 901 }],
    ['change what no rule reads', 'file', 'update', { id: 901, values: { name: 'Plan', owner: OLGA } }],
    ['change a column that takes only update', 'file', 'update', { id: 901, values: { frozen: false } }],
  ])('one may still %s', async (_, name, operation, input) => {
    await expect(as(TESS)[name][operation](input)).resolves.toBeDefined();
  });

  test('the preview of a delete foresees the refusal', async () => {
    for (const name of ['ban', 'folder']) {
      expect((await as(TESS)[name].deletePreview({ id: 901 })).refusal).toMatchObject({ code: 'FORBIDDEN' });
      expect((await as(PERRY)[name].deletePreview({ id: 901 })).refusal).toBeNull();
    }
  });
});
