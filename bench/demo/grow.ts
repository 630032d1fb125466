import type { Database } from '@ambit/db';
import { progress } from '../progress.ts';

/** Every added row's id is above this, and so clear of the demo's own. */
const base = 100_000;

/** SQL for the id of one of `count` added rows. The greater the skew, the more the first ones are favoured. */
const oneOf = (count: number, skew = 1): string =>
  `(${base + 1} + floor(${count} * random() ^ ${skew})::int)`;
const each = (count: number): string => `generate_series(1, ${count}) n`;
const drawn = (...values: string[]): string =>
  `(array[${values.map((value) => `'${value}'`)}])[1 + floor(${values.length} * random())]`;
const named = (table: string, name: string): string =>
  `(select min(id) from demo.${table} where name like '${name}%')`;

/** What is added for so many tickets, step by step. docs/speed.md describes the outcome. */
function stepsFor(tickets: number): Record<string, string> {
  const share = (one: number, least: number): number => Math.max(least, Math.round(tickets / one));
  const [people, sites, teams, firms] = [share(50, 100), share(100, 200), share(2000, 5), share(2000, 5)];
  const [districts, branches] = [Math.ceil(sites / 100), Math.ceil(sites / 10)];
  const [staff, ofCustomer] = [Math.round(people / 4), 40];
  const anySite = oneOf(sites - ofCustomer, 3);
  return {
    people: `
      insert into ambit_accounts.users (id, name, email, kind)
      select ${base} + n, 'Person ' || n, 'person' || n || '@example.com',
        (case when n <= ${staff} then 'staff' else 'customer' end)::ambit_accounts.account_kind from ${each(people)};
      insert into ambit_accounts.groups (id, name) select ${base} + n, 'Crew ' || n from ${each(teams)};
      insert into ambit_accounts.memberships (group_id, user_id)
      select ${oneOf(teams, 2)}, ${base + 1} + n % ${staff} from ${each(3 * staff)} on conflict do nothing;
      insert into demo.organizations (id, name) select ${base} + n, 'Company ' || n from ${each(firms)};
      insert into demo.organization_members (organization_id, user_id)
      select ${oneOf(firms, 2)}, ${base + staff} + n from ${each(people - staff)}`,
    sites: `
      insert into demo.sites (id, name, code, parent_id, organization_id)
      select ${base} + n, 'Site ' || left(md5(n::text), 6), 'B' || n,
        case when n > ${branches} then ${base + districts + 1} + n % ${branches - districts}
          when n > ${districts} then ${base + 1} + n % ${districts}
          when n <= ${Math.ceil(districts * 0.25)} then ${named('sites', 'North')}
          when n <= ${Math.ceil(districts * 0.25) + Math.ceil(districts * 0.03)} then ${named('sites', 'South')} end,
        case when n > ${sites - ofCustomer} then ${named('organizations', 'Larkspur')}
          when n > ${districts} then ${oneOf(firms, 2)} end
      from ${each(sites)}`,
    tickets: `
      insert into demo.tickets (id, title, description, status, priority, site_id, assignee_id, cost, restricted,
        created_by, created_at, updated_at)
      select ${base} + n,
        ${drawn('Boiler', 'Chiller', 'Door', 'Fan', 'Lift', 'Pump', 'Scanner')} || ' ' ||
          ${drawn('leaks', 'rattles', 'is stuck', 'overheats', 'is due a check')} || ' (' || left(md5(n::text), 8) || ')',
        'The caller asks for a visit before noon. Their reference is ' || md5('reference' || n) || '.',
        (case when n > ${tickets * 0.97} or random() < 0.002 then ${drawn('open', 'in_progress', 'waiting')}
          else 'closed' end)::demo.ticket_status,
        ${drawn('low', 'low', 'normal', 'normal', 'normal', 'normal', 'high', 'urgent')}::demo.ticket_priority,
        case when n <= ${tickets * 0.05} and random() < 0.2 then ${base + sites} - n % ${ofCustomer} else ${anySite} end,
        ${oneOf(staff, 2)}, round(5000 * random()::numeric, 2), random() < 0.02, ${oneOf(people, 2)}, made, made
      from ${each(tickets)}, lateral (select now() - interval '400 days' - (${tickets} - n) * interval '90 s') t (made)`,
    comments: `
      insert into demo.comments (id, ticket_id, body, internal, author_id, created_at)
      select ${base} + n, ${base} + (n + 1) / 2, 'Visit ' || n || ' is written up.', random() < 0.2, ${oneOf(people, 2)},
        now() - interval '400 days' - (${2 * tickets} - n) * interval '45 s'
      from ${each(2 * tickets)}`,
    grants: `
      insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id, subject_permission)
      select distinct 'ticket', ${oneOf(tickets)}::text, 'viewer', '@user', ${oneOf(people, 3)}::text, '' from ${each(Math.round(tickets / 2))}
      union all
      select distinct 'site', ${oneOf(sites)}::text, 'technician', 'group', ${oneOf(teams)}::text, 'member' from ${each(Math.round(sites / 2))}`,
  };
}

/** Grows a seeded demo to so many tickets, unless that has been done. The same seed gives the same rows. */
export async function growDemo({ $client: pool }: Database, tickets: number, seed: number): Promise<void> {
  const [grown] = await pool`select from demo.tickets where id = ${base + 1}`;
  if (grown) return;
  const steps = Object.entries(stepsFor(tickets));
  await pool.begin(async (sql) => {
    // With no triggers, no foreign key is checked and no history is written.
    await sql.unsafe(`set local session_replication_role = replica; set local maintenance_work_mem = '512MB';
      set local work_mem = '128MB'; select setseed(${Math.sin(seed)})`);
    // An index is built far sooner than it is filled row by row.
    const indexes =
      await sql`select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
      from pg_index where not indisunique
        and indrelid in ('demo.tickets'::regclass, 'demo.comments'::regclass, 'ambit.grants'::regclass)`;
    for (const { name } of indexes) await sql.unsafe(`drop index ${name}`);
    for (const [index, [name, statements]] of steps.entries()) {
      progress('Growing the demo', index, steps.length + 1, name);
      await sql.unsafe(statements);
    }
    progress('Growing the demo', steps.length, steps.length + 1, 'indexes');
    for (const { definition } of indexes) await sql.unsafe(definition);
    const accounts = ['users', 'groups'].map((name) => `ambit_accounts.${name}`);
    for (const table of [
      ...accounts,
      ...['organizations', 'sites', 'tickets', 'comments'].map((name) => `demo.${name}`),
    ])
      await sql.unsafe(`select setval(pg_get_serial_sequence('${table}', 'id'), max(id)) from ${table}`);
  });
  await pool.unsafe('vacuum analyze');
}
