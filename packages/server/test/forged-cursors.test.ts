import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { startApp } from './support/app.ts';

const app = await startApp();
afterAll(app.stop);
const [admin, north] = await Promise.all([app.as('admin'), app.as('tech.north')]);

async function idsOf(client: typeof north) {
  const ids = new Set<unknown>();
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = await client.ticket.list.query({ cursor, limit: 200 });
    for (const { id } of page.rows) ids.add(id);
    cursor = page.nextCursor;
  }
  return ids;
}

const visible = await idsOf(north);

const position = fc.oneof(
  fc.integer({ min: -1, max: 400 }).chain((id) => fc.constantFrom<unknown>(id, String(id))),
  fc.constantFrom(
    null,
    true,
    0.5,
    1e300,
    '',
    'open',
    'NaN',
    'infinity',
    '2026-02-30',
    "') or true --",
    '\0',
    '\ud800',
    [],
    {},
  ),
  fc.record({ start: fc.constantFrom('', 'P', '%', '5') }),
);

test.each(['id', 'title', 'status', 'cost', 'createdAt', 'restricted', 'assigneeId'] as const)(
  "another's cursor by %s, or a forged one, gives no hidden row and no failure",
  async (field) => {
    const sort = [{ field }];
    const stolen = (await admin.ticket.list.query({ sort, limit: 3 })).nextCursor as string;
    const [order, positions] = JSON.parse(Buffer.from(stolen, 'base64url').toString());
    const forgeries = fc
      .tuple(...positions.map((real: unknown) => fc.oneof(fc.constant(real), position)))
      .map((forged) => Buffer.from(JSON.stringify([order, forged])).toString('base64url'));

    const served: unknown[] = [];
    for (const cursor of [stolen, stolen.slice(0, -3), ...fc.sample(forgeries, { seed: 1, numRuns: 12 })]) {
      await north.ticket.list.query({ sort, cursor, limit: 10 }).then(
        ({ rows }) => served.push(...rows.map(({ id }) => id)),
        (error) => expect(error.data.code, Buffer.from(cursor, 'base64url').toString()).toBe('BAD_REQUEST'),
      );
    }
    expect(visible.size).toBeLessThan(await admin.ticket.count.query());
    expect(served.length).toBeGreaterThan(0);
    expect(served.filter((id) => !visible.has(id))).toEqual([]);
  },
);
