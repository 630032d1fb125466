import { type Database, SetupError } from '@ambit/server/database';
import { sql } from 'drizzle-orm';
import { displayName, type Relation } from './relation.ts';

/** With a key that is empty or repeated, rows would go missing from lists, and one id would open another's row. */
export async function assertIdentifiesRows(db: Database, relation: Relation, key: string[]): Promise<void> {
  const columns = sql.join(
    key.map((name) => sql.identifier(name)),
    sql`, `,
  );
  const faults = await db.execute(sql`
    select 1 from ${sql.identifier(relation.schema)}.${sql.identifier(relation.name)}
    group by ${columns} having count(*) > 1 or num_nulls(${columns}) > 0 limit 1`);
  if (faults.length > 0) {
    throw new SetupError(
      `${key.join(', ')} cannot be the key of ${displayName(relation)}: some rows share a value, or have none.`,
    );
  }
}
