import { codeOf, SetupError } from '@ambit/db';
import { seeded } from '@ambit/db/demo';
import type { Ambit, Database } from '@ambit/permissions';
import { sql } from 'drizzle-orm';
import { seedEstate, seedPeople } from './seed-estate.ts';
import { seedGrants } from './seed-grants.ts';
import { seedTickets } from './seed-tickets.ts';
import { seedArticles, seedEnquiries } from './seed-writing.ts';
import { Seeder } from './seeder.ts';
import { tellStories } from './stories.ts';

/** Fills the tables, wholly or not at all, and only the first time. */
export async function seedDemo(db: Database, ambit: Ambit): Promise<void> {
  await db.transaction(async (transaction) => {
    const claimed = await transaction.insert(seeded).values({ done: true }).onConflictDoNothing().returning();
    if (claimed.length === 0) return;

    // The tables have no statistics yet, so Postgres would spend minutes compiling queries that take milliseconds.
    await transaction.execute(sql`set local jit = off`);
    const seeder = new Seeder(transaction);
    const stories = tellStories(seeder.dice);
    await seedPeople(seeder).catch(explainClash);
    await seedEstate(seeder);
    await seedTickets(seeder, stories);
    await seedArticles(seeder);
    await seedEnquiries(seeder);
    await seedGrants(seeder, stories, (person) => ambit.access({ userId: seeder.idOf(person), transaction }));
    // Until autovacuum comes round, the planner would take these small tables for large ones.
    await transaction.execute(sql`analyze demo.organizations, demo.organization_members, demo.sites, demo.devices,
      demo.tickets, demo.comments, demo.labels, demo.ticket_labels, demo.favourites, demo.articles, demo.enquiries,
      ambit_accounts.users, ambit_accounts.groups, ambit_accounts.memberships, ambit.grants`);
  });
}

function explainClash(error: unknown): never {
  const uniqueViolation = '23505';
  if (codeOf(error) !== uniqueViolation) throw error;
  throw new SetupError(
    'This database has an account or a group that the demo needs for itself, such as admin@example.com. Set AMBIT_DEMO=0, or give the demo another database.',
  );
}
