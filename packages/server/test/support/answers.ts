import { createHash } from 'node:crypto';
import type { Client } from '../../../../apps/api/src/client.ts';

const resources = ['site', 'device', 'ticket', 'article'] as const;

/**
 * What a person may do in the demo: for each resource and action, how many rows, and a digest of
 * their ids and labels. Two databases with equal answers give that person the same rights.
 */
export async function answersFor(client: Client) {
  const answers: Record<string, string> = {};
  for (const resource of resources) {
    const rowsByAction = new Map<string, string[]>();
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const page = await client[resource].list.query({ cursor, limit: 200, sort: [{ field: 'id' }] });
      for (const { id, label, can } of page.rows) {
        for (const action of can)
          rowsByAction.set(action, [...(rowsByAction.get(action) ?? []), `${id} ${label}`]);
      }
      cursor = page.nextCursor;
    }
    for (const [action, rows] of rowsByAction) {
      const digest = createHash('sha256').update(rows.join('\n')).digest('hex').slice(0, 8);
      answers[`${resource}.${action}`] = `${rows.length} rows, ${digest}`;
    }
  }
  return answers;
}
