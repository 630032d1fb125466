import { objectType, policy, resource } from '@ambit/permissions';
import { boolean, integer, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';

const areas = 'billing catalog crm forum inventory payroll shipping support survey training'.split(' ');
const things = 'account batch contact entry event item note plan report rule task'.split(' ');
const loners =
  `address alert asset badge banner booking campaign contract coupon device document draft expense feature
  feedback goal holiday invoice journal keyword lead licence meeting milestone newsletter office order partner policy
  quota receipt region risk schedule supplier team upload vehicle warehouse`.split(/\s+/);

/** 149 tables, named as a grown app names them. Each points to the 150th, `company`. */
const childNames = [...areas.flatMap((area) => things.map((thing) => `${area}_${thing}`)), ...loners];

/** Acme, the company with id 1, has so many rows in these, and none elsewhere. Globex, with id 2, has none at all. */
const rowsOfAcme = {
  ...{ billing_account: 3, billing_plan: 1200, crm_contact: 2, forum_note: 1, shipping_batch: 4 },
  ...{ support_task: 2, invoice: 5, vehicle: 1 },
};

const columns = () => ({
  id: serial('id').primaryKey(),
  name: text('name').notNull(),
  notes: text('notes'),
  amount: numeric('amount'),
  active: boolean('active'),
  dueAt: timestamp('due_at'),
});
const columnsSql =
  'id serial primary key, name text not null, notes text, amount numeric, active boolean, due_at timestamp';

export const largeSchemaSql = [
  `create table company (${columnsSql})`,
  "insert into company (name) values ('Acme'), ('Globex')",
  ...childNames.map(
    (name) => `create table "${name}" (${columnsSql}, company_id integer references company)`,
  ),
  ...Object.entries(rowsOfAcme).map(
    ([name, count]) =>
      `insert into "${name}" (name, company_id) select 'Acme ${name} ' || n, 1 from generate_series(1, ${count}) n`,
  ),
].join(';\n');

function moduleOf(name: string, table) {
  const camelCase = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const type = objectType(camelCase, table, { actions: ['view', 'create', 'update', 'delete'] });
  return {
    policy: policy(type, ({ granted }) => ({ view: granted })),
    resource: resource(type, { label: table.name }),
  };
}

export function largeSchemaResources() {
  const company = pgTable('company', columns());
  const childOf = (name: string) =>
    pgTable(name, { ...columns(), companyId: integer('company_id').references(() => company.id) });
  return [moduleOf('company', company), ...childNames.map((name) => moduleOf(name, childOf(name)))];
}
