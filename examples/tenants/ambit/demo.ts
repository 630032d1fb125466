import type { Database } from '@ambit/permissions';
import { users } from '@ambit/server/schema';
import { members, organizations, projects } from './schema/index.ts';

const accounts = Object.entries({
  Olga: 'Owns Acme.',
  Adam: 'An admin of Acme, and a member of Globex.',
  Mia: 'A member of Acme.',
  Gus: 'Owns Globex.',
  Nina: 'Belongs nowhere yet. Invite nina@example.com.',
  Root: 'A superuser, who sees every organization.',
}).map(([name, description]) => ({ name, description, email: `${name.toLowerCase()}@example.com` }));

/** Fills a database that has no users yet. */
function seed(db: Database): Promise<void> {
  return db.transaction(async (tx) => {
    if ((await tx.$count(users)) > 0) return;
    const people = accounts.map(({ name, email }) => ({ name, email, superuser: name === 'Root' }));
    const everyone = [...people, { name: 'Importer', email: 'importer@example.com', service: true }];
    const [olga, adam, mia, gus, , , importer] = await tx
      .insert(users)
      .values(everyone.map((each) => ({ ...each, kind: 'customer' as const, demo: true })))
      .returning();
    const [acme, globex] = await tx
      .insert(organizations)
      .values([{ name: 'Acme' }, { name: 'Globex' }])
      .returning();
    if (!acme || !globex) throw new Error('The organizations were not made.');
    await tx.insert(members).values([
      { organizationId: acme.id, userId: olga?.id, role: 'owner' },
      { organizationId: acme.id, userId: adam?.id, role: 'admin' },
      { organizationId: acme.id, userId: mia?.id },
      { organizationId: acme.id, userId: importer?.id },
      { organizationId: globex.id, userId: gus?.id, role: 'owner' },
      { organizationId: globex.id, userId: adam?.id },
    ]);
    await tx.insert(projects).values([
      { organizationId: acme.id, name: 'New website', notes: 'Goes live in spring.' },
      { organizationId: acme.id, name: 'Takeover bid', notes: 'The board decides in May.', private: true },
      { organizationId: acme.id, name: 'Office move', archived: true },
      { organizationId: globex.id, name: 'Warehouse robots' },
    ]);
  });
}

export const demo = { accounts, seed };
