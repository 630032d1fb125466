import { sql } from 'drizzle-orm';
import {
  boolean,
  integer,
  type PgColumn,
  pgSchema,
  pgTable,
  serial,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';
import {
  actor,
  actorWhere,
  all,
  any,
  everyone,
  first,
  matches,
  objectType,
  onRequest,
  policy,
  resource,
  signedIn,
  through,
  via,
  where,
} from '../../src/index.ts';

export const TABLES = ['person', 'team', 'seat', 'folder', 'doc', 'tag', 'docTag', 'remark'] as const;

export interface Naming {
  table(role: (typeof TABLES)[number]): string;
  /** Added to every table. No rule or resource uses them. */
  columns: readonly string[];
  /** Added to every table in the database, and not to Drizzle's. */
  undeclared?: readonly string[];
  schema?: string;
}

/** A small app with every kind of rule, link and write, under any names. Its own all start with `my_`. */
export function officeNamed({ table: nameOf, columns, schema }: Naming) {
  const create = (schema ? pgSchema(schema).table : pgTable) as typeof pgTable;
  const extras = () => Object.fromEntries(columns.map((name) => [`extra_${name}`, text(name)]));
  const table = <Columns extends Parameters<typeof pgTable>[1] & object>(
    role: (typeof TABLES)[number],
    own: Columns,
  ) => create(nameOf(role), { ...own, ...extras() });
  const named = () => ({ id: serial('my_id').primaryKey(), name: text('my_name') });
  const to = (name: string, column: () => PgColumn, onDelete: 'cascade' | 'set null' = 'cascade') =>
    integer(name).references(column, { onDelete });

  const people = table('person', { ...named(), root: boolean('my_root'), rank: integer('my_rank') });
  const teams = table('team', named());
  const seats = table('seat', {
    team: to('my_team', () => teams.id),
    person: to('my_person', () => people.id),
    ends: timestamp('my_ends', { withTimezone: true }),
  });
  const folders = table('folder', {
    ...named(),
    parent: to('my_parent', () => folders.id),
    twin: integer('my_twin'),
  });
  const docs = table('doc', {
    ...named(),
    folder: to('my_folder', () => folders.id, 'set null'),
    owner: to('my_owner', () => people.id, 'set null'),
    rank: integer('my_rank'),
    locked: boolean('my_locked'),
  });
  const tags = table('tag', named());
  const docTags = table('docTag', {
    doc: to('my_doc', () => docs.id),
    tag: to('my_tag', () => tags.id),
    pinned: boolean('my_pinned'),
  });
  const remarks = table('remark', { ...named(), doc: to('my_doc', () => docs.id), about: text('my_about') });

  const actions = ['view', 'create', 'update', 'delete', 'share'] as const;
  const owner = ['view', 'update', 'delete', 'share'] as const;
  const isCurrent = matches(
    seats,
    'it has not ended',
    (row) => sql`${row.ends} is null or ${row.ends} > now()`,
  );
  const person = objectType('person', people, { actions });
  const team = objectType('team', teams, {
    actions,
    roles: { member: ['view'], owner: [...owner, 'member'] },
    holders: { member: through(seats.team, seats.person, isCurrent) },
    groups: ['member'],
  });
  const folder = objectType('folder', folders, { actions: [...actions, 'merge'], roles: { owner } });
  const doc = objectType('doc', docs, {
    actions,
    roles: { owner: [...owner, 'reader'], reader: ['view'], banned: [] },
    holders: { owner: docs.owner },
  });
  const tag = objectType('tag', tags, { actions });
  const remark = objectType('remark', remarks, { actions });
  const inOffice = onRequest('in the office', ({ address }) => address === '10.0.0.1');

  const policies = [
    policy(person, () => ({ view: signedIn })),
    policy(team, ({ granted }) => ({ view: signedIn, update: granted, delete: granted, share: granted })),
    policy(folder, ({ granted }) => ({
      ...Object.fromEntries(
        owner.map((action) => [action, any(granted, via(folders.parent, folder, action))]),
      ),
      create: via(folders.parent, folder, 'update'),
      merge: any(granted, all(via(folders.parent, folder, 'merge'), via(folders.twin, folder, 'merge'))),
    })),
    policy(doc, ({ granted, holds }) => ({
      view: {
        allow: any(
          granted,
          via(docs.folder, folder, 'view'),
          where(docs.rank, '=', actor(people.rank)),
          inOffice,
        ),
        deny: holds('banned'),
      },
      create: signedIn,
      update: { allow: granted, deny: where(docs.locked) },
      delete: granted,
      share: granted,
    })),
    policy(tag, () => ({
      view: any(actorWhere(people.rank, '>', 0), first(2, everyone, [[tags.id, 'asc']])),
      create: signedIn,
    })),
    policy(remark, () => ({
      view: any(via(remarks.doc, doc, 'view'), via(remarks.about, folder, 'view')),
      create: via(remarks.doc, doc, 'view'),
      delete: via(remarks.doc, doc, 'delete'),
    })),
  ];

  const unused = Object.fromEntries(Object.keys(extras()).map((name) => [name, false]));
  const shown = (type, { fields = {}, ...config }: Record<string, unknown> & { fields?: object } = {}) =>
    resource(type, { label: type.table.name, fields: { ...unused, ...fields }, ...config });
  const limit = { max: 2, message: 'Two at most.' };
  const resources = {
    person: shown(person, { fields: { root: false } }),
    team: shown(team, { links: { members: { from: seats.team, to: seats.person, fields: { ends: {} } } } }),
    folder: shown(folder),
    doc: shown(doc, {
      fields: {
        folder: { naturalKey: folders.name },
        owner: { stamp: 'create', write: { update: 'share' } },
      },
      limits: [{ ...limit, max: 3, per: [docs.folder] }],
      links: {
        tags: {
          from: docTags.doc,
          to: docTags.tag,
          naturalKey: tags.name,
          findOrCreate: true,
          fields: { pinned: {} },
          limits: [limit],
        },
      },
      actions: { lock: { permission: 'share', run: async () => ({ locked: true }) } },
    }),
    tag: shown(tag),
    remark: shown(remark),
  };
  return {
    tables: { people, teams, seats, folders, docs, tags, docTags, remarks },
    types: { person, team, folder, doc, tag, remark },
    users: { table: people, key: people.id, superuser: people.root, label: people.name },
    policies,
    resources,
  };
}
