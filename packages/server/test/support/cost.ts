import { vi } from 'vitest';
import type { TestApp } from './app.ts';

interface Plan {
  'Relation Name'?: string;
  'Actual Rows': number;
  'Actual Loops': number;
  'Rows Removed by Filter'?: number;
  'Rows Removed by Index Recheck'?: number;
  Plans?: Plan[];
}

function rowsRead(plan: Plan): number {
  const removed = (plan['Rows Removed by Filter'] ?? 0) + (plan['Rows Removed by Index Recheck'] ?? 0);
  const own = plan['Relation Name'] ? (plan['Actual Rows'] + removed) * plan['Actual Loops'] : 0;
  return (plan.Plans ?? []).reduce((sum, child) => sum + rowsRead(child), own);
}

/** How many statements a call sends, and how many rows of tables its queries read when they are run again. */
export async function costOf({ db }: TestApp, call: () => Promise<unknown>) {
  await db.$client`analyze`;
  const logged = vi.spyOn(Reflect.get(db._.session, 'logger'), 'logQuery');
  await call();
  const statements = logged.mock.calls.slice() as [string, never[]][];
  logged.mockRestore();

  let rows = 0;
  for (const [text, params] of statements.filter(([text]) => /^\s*\(*(select|with)\b/i.test(text))) {
    const [found] = await db.$client.unsafe(`explain (analyze, timing off, format json) ${text}`, params);
    rows += rowsRead(found['QUERY PLAN'][0].Plan);
  }
  return { statements: statements.length, rows: Math.round(rows) };
}
