import { randomBytes } from 'node:crypto';
import { connect } from '@ambit/db';
import type { Ambit } from '@ambit/permissions';
import { tenantsAmbit } from './app.ts';

/*
 * Tenant N has the people, and the projects, 10 N to 10 N + 4. The first person is its administrator, and the second has
 * one of the tenant's three own roles on each project but the last. Each project has 15 tasks, which lie scattered
 * among all the other tenants', as they do when they are written over time.
 */
export const TASKS_A_PROJECT = 15;

const tables = (tenants: number): string => `
  create table orgs as select id from generate_series(1, ${tenants}) id;
  create table members as select id as org, 10 * id + n as person, case n when 0 then 'admin' else 'member' end as role
    from orgs, generate_series(0, 4) n;
  create table users as select person as id from members;
  create table projects as select person as id, org, 'Project ' || person as name from members;
  create table tasks as select n * 1000000 + id as id, id as project, 'Task ' || n as title
    from projects, generate_series(1, ${TASKS_A_PROJECT}) n order by 1;
  ${['orgs', 'users', 'projects', 'tasks'].map((table) => `alter table ${table} add primary key (id);`).join(' ')}`;

const roles = `
  insert into ambit.tenant_roles (tenant_type, tenant_id, type, name, includes)
    select 'org', id, 'project', 'role' || n, case n when 0 then '{view}' else '{view,update}' end::text[]
    from orgs, generate_series(0, 2) n;
  insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id)
    select 'project', projects.id, permission, '@user', 10 * org + 1
    from projects join ambit.tenant_roles role on tenant_id = org::text and role.name = 'role' || projects.id % 10 % 3
    where projects.id % 10 < 4`;

/** So many tenants, in a database of their own on the server at TEST_DATABASE_URL. */
export async function openTenants(tenants: number): Promise<{ ambit: Ambit } & AsyncDisposable> {
  const serverUrl = process.env.TEST_DATABASE_URL ?? '';
  const name = `ambit_bench_tenants_${randomBytes(8).toString('hex')}`;
  const { $client: server } = connect(serverUrl, { poolSize: 1 });
  await server.unsafe(`create database ${name}`);
  const db = connect(Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href, { poolSize: 1 });
  const close = async (): Promise<void> => {
    await db.$client.end();
    await server.unsafe(`drop database ${name} with (force)`);
    await server.end();
  };

  const ambit = tenantsAmbit(db);
  try {
    await db.$client.unsafe(tables(tenants));
    await ambit.migrate();
    await db.$client.unsafe(roles);
    for (const { sql } of await ambit.missingIndexes()) await db.$client.unsafe(sql);
    await db.$client.unsafe('vacuum analyze');
  } catch (error) {
    await close();
    throw error;
  }
  return { ambit, [Symbol.asyncDispose]: close };
}
