import { sql } from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createTestDatabase, UNUSUAL_DEFAULTS } from '../../../permissions/test/support/database.ts';
import { untilWaiting } from '../../../permissions/test/support/waiting.ts';
import { connect, withStartupLock } from '../../src/database/index.ts';

describe.each([false, true])('on a database with unusual defaults, pooled: %s', (pooled) => {
  async function open() {
    const { url, client, drop } = await createTestDatabase({ defaults: UNUSUAL_DEFAULTS });
    const db = connect(url, { pooled });
    onTestFinished(() => db.$client.end().then(drop));
    return { db, client };
  }

  test('times are printed as ISO in UTC, and a transaction reads what is committed', async () => {
    const { db } = await open();
    const [row] = await db.transaction((tx) =>
      tx.execute(
        sql`select '2031-01-04T00:00Z'::timestamptz::text as at, current_setting('transaction_isolation') as level`,
      ),
    );
    expect(row).toEqual({ at: '2031-01-04 00:00:00+00', level: 'read committed' });
  });

  test('a lone statement that waited for a row goes on to change it', async () => {
    const { db, client } = await open();
    await client`create table counter as select 0 as count`;
    let second: Promise<unknown> | undefined;
    await client.begin(async (first) => {
      await first`update counter set count = count + 1`;
      second = db.execute(sql`update counter set count = count + 1 returning count`).then(([row]) => row);
      await untilWaiting(client);
    });
    expect(await second).toEqual({ count: 2 });
  });
});

test("the startup lock outlasts the role's limit on idle transactions", async () => {
  const { url, drop } = await createTestDatabase({ defaults: { idle_in_transaction_session_timeout: '1s' } });
  const db = connect(url);
  onTestFinished(() => db.$client.end().then(drop));
  const held = sql`select from pg_locks
    where locktype = 'advisory' and database = (select oid from pg_database where datname = current_database())`;
  const locks = await withStartupLock(db, () =>
    db.execute(sql`select pg_sleep(1.5)`).then(() => db.execute(held)),
  );
  expect(locks).toHaveLength(1);
});
