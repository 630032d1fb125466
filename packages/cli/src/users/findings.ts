import type { Database } from '@ambit/server/database';
import { isKnownHash } from '@ambit/server/internal';
import { sql } from 'drizzle-orm';
import { displayName, type Relation } from '../introspect/index.ts';
import { plainName, type UserColumns } from './find-columns.ts';

/** What was found, a line for each part of the config. */
export function findingsOf(relation: Relation, found: UserColumns): string[] {
  const keyType = relation.columns.find(({ name }) => name === found.key)?.type.sql;
  const active = found.active.map(({ column, test }) => (test ? `${column} ${test}` : column)).join(' and ');
  const lines = {
    key: `${found.key} (${keyType})`,
    email: found.email ?? 'none, so nobody gets mail',
    username: found.username ?? 'none, so people sign in by email',
    name: found.name.join(', ') || 'none',
    active: active || 'none; Ambit keeps beside the table whom it deactivates',
    staff: found.staff ?? 'none, so nobody is staff',
    superuser: found.superuser ?? 'none; Ambit keeps beside the table whom you promote',
    password: found.password
      ? `${found.password}, which Ambit checks and never writes or shows`
      : 'none; Ambit keeps passwords beside the table',
  };
  return [
    `Your users are the rows of ${displayName(relation)}:`,
    ...Object.entries(lines).map(([part, words]) => `  ${part.padEnd(10)} ${words}`),
  ];
}

/** What a person should look at, because a name alone does not settle it. */
export async function doubtsAbout(db: Database, relation: Relation, found: UserColumns): Promise<string[]> {
  const named = (pattern: RegExp): string[] =>
    relation.columns.filter((column) => pattern.test(plainName(column))).map(({ name }) => name);
  const unread = named(/^(roles?|status|state)$/).filter(
    (name) => !found.active.some(({ column }) => column === name),
  );
  const [secondFactor] = named(/otp|twofactor|mfa/);
  const [unknown, sampled] = found.password ? await unknownHashes(db, relation, found.password) : [0, 0];
  return [
    ...unread.map(
      (name) => `If ${name} says who is active or a superuser, give that flag a condition on it.`,
    ),
    secondFactor &&
      `Ambit's sign-in asks for no second factor, whatever ${secondFactor} says. To keep yours, give the config "authenticate".`,
    unknown > 0 &&
      `${unknown} of ${sampled} passwords looked at are not stored as bcrypt, argon2 or Django's PBKDF2 or scrypt. Those people cannot sign in.`,
  ].filter((line) => typeof line === 'string');
}

async function unknownHashes(
  db: Database,
  { schema, name }: Relation,
  column: string,
): Promise<[number, number]> {
  const hash = sql.identifier(column);
  // Django marks an account that has no password with "!".
  const sample = await db.execute<{ hash: string }>(
    sql`select ${hash} as hash from ${sql.identifier(schema)}.${sql.identifier(name)} where ${hash} ~ '^[^!]' limit 1000`,
  );
  return [sample.filter((row) => !isKnownHash(row.hash)).length, sample.length];
}
