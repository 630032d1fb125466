import { type Access, everyRow, grant, holders, type Subject } from '@ambit/permissions';
import { group, notifications, user } from '@ambit/server';
import { helpDesk } from '../help-desk.ts';
import { article } from '../resources/article.ts';
import { device } from '../resources/device.ts';
import { organization } from '../resources/organization.ts';
import { site } from '../resources/site.ts';
import { ticket } from '../resources/ticket.ts';
import { securityProcedures } from './knowledge.ts';
import { type Person, people, type Team, teams } from './people.ts';
import { customers, regions } from './places.ts';
import type { Seeder } from './seeder.ts';
import type { Story } from './stories.ts';

type AccessOf = (person: Person) => Promise<Access>;

/** Each grant is made by someone who may make it, so the history reads as a real one would. */
export async function seedGrants(seeder: Seeder, stories: Story[], accessOf: AccessOf): Promise<void> {
  const admin = await accessOf(people.ada);
  await staffRegions(seeder, admin);
  await openTheBooks(seeder, admin);
  await grant(admin, article, {
    on: seeder.idOf(securityProcedures),
    to: membersOf(seeder, teams.security),
    role: 'reader',
    reason: 'They hold the keys',
  });
  await shareTickets(seeder, stories, accessOf);
}

function membersOf(seeder: Seeder, team: Team): Subject {
  return holders(group, seeder.idOf(team), 'member');
}

async function staffRegions(seeder: Seeder, admin: Access): Promise<void> {
  for (const region of Object.values(regions)) {
    const { name, manager, crew } = region;
    const on = seeder.idOf(region);
    const to = { user: seeder.idOf(manager) };
    await grant(admin, site, { on, to, role: 'manager', reason: `Appointed to run the ${name}` });
    await grant(admin, site, { on, to: membersOf(seeder, crew), role: 'technician', reason: 'Their region' });
    const managers = { to: holders(site, on, 'manager'), reason: 'Part of running a region' };
    await grant(admin, helpDesk, { ...managers, action: 'seeCostReport' });
    await grant(admin, notifications, { ...managers, action: 'subscribeOthers' });
  }
  const inTheField = Object.values(regions).flatMap(({ manager, crew }) => [manager, ...crew.members]);
  for (const customer of Object.values(customers)) {
    await grant(admin, user, {
      on: inTheField.map((person) => seeder.idOf(person)),
      to: holders(organization, seeder.idOf(customer), 'member'),
      action: 'view',
      reason: 'Customers should know who is coming',
    });
  }
}

async function openTheBooks(seeder: Seeder, admin: Access): Promise<void> {
  const auditors = { to: membersOf(seeder, teams.auditors), reason: 'The yearly audit' };
  const finance = { to: membersOf(seeder, teams.finance), reason: 'Finance invoices all our work' };
  for (const readers of [auditors, finance]) {
    await grant(admin, site, { ...readers, on: everyRow, role: 'viewer' });
    await grant(admin, organization, { ...readers, on: everyRow, role: 'accountant' });
    await grant(admin, device, { ...readers, on: everyRow, role: 'accountant' });
    await grant(admin, ticket, { ...readers, on: everyRow, role: 'accountant' });
    await grant(admin, helpDesk, { ...readers, action: 'seeCostReport' });
  }
  await grant(admin, article, { ...auditors, on: everyRow, role: 'reader' });
  await grant(admin, helpDesk, { ...auditors, action: 'audit' });
}

async function shareTickets(seeder: Seeder, stories: Story[], accessOf: AccessOf): Promise<void> {
  const latest = (title: string): number =>
    seeder.idOf(stories.findLast((story) => story.title === title) ?? { title });
  await grant(await accessOf(people.grace), ticket, {
    on: latest('Atrium lift judders on the way down'),
    to: { user: seeder.idOf(people.noah) },
    role: 'viewer',
    until: seeder.daysAgo(-90),
    reason: 'Noah cured the same fault at Harbourside',
  });
  await grant(await accessOf(people.ada), ticket, {
    on: latest('Core switch restarts at random'),
    to: holders(site, seeder.idOf(regions.north), 'manager'),
    role: 'viewer',
    reason: 'It takes the Moorgate depot offline too',
  });
  await grant(await accessOf(people.marta), ticket, {
    on: latest('Standby generator is slow to take over'),
    to: membersOf(seeder, teams.west),
    role: 'editor',
    until: seeder.daysAgo(-14),
    reason: 'The West has the load bank this month',
  });
}
