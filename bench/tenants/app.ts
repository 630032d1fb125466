import {
  type Ambit,
  any,
  type Catalog,
  createAmbit,
  createCatalog,
  type Database,
  objectType,
  policy,
  resource,
  through,
  via,
  where,
} from '@ambit/permissions';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';

const users = pgTable('users', { id: integer().primaryKey() });
const orgs = pgTable('orgs', { id: integer().primaryKey() });
const members = pgTable('members', {
  org: integer().notNull(),
  person: integer().notNull(),
  role: text().notNull(),
});
const projects = pgTable('projects', {
  id: integer().primaryKey(),
  org: integer().references(() => orgs.id),
  name: text(),
});
const tasks = pgTable('tasks', {
  id: integer().primaryKey(),
  project: integer().references(() => projects.id),
  title: text(),
});

const org = objectType('org', orgs, {
  actions: ['view', 'manage'],
  roles: { member: ['view'], admin: ['member', 'manage'] },
  holders: {
    member: through(members.org, members.person),
    admin: through(members.org, members.person, where(members.role, '=', 'admin')),
  },
  asTenant: { members: 'member', active: 'org' },
});
const project = objectType('project', projects, { actions: ['view', 'update'], tenant: [projects.org, org] });
export const task = objectType('task', tasks, {
  actions: ['view', 'update'],
  tenant: [tasks.project, project],
});

const policies = [
  policy(org, ({ granted }) => ({ view: granted, manage: granted })),
  policy(project, ({ granted }) => {
    const inCharge = any(granted, via(projects.org, org, 'manage'));
    return { view: inCharge, update: inCharge };
  }),
  policy(task, () => ({
    view: via(tasks.project, project, 'view'),
    update: via(tasks.project, project, 'update'),
  })),
];

export function tenantsAmbit(db: Database): Ambit {
  return createAmbit({ db, users: { table: users, key: users.id }, policies });
}

export const catalog: Catalog = createCatalog([
  resource(org),
  resource(project, { label: projects.name }),
  resource(task, { label: tasks.title }),
]);
