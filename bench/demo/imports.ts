import { progress } from '../progress.ts';
import { median } from '../timing.ts';
import { type DemoApi, startDemoApi } from './demo-api.ts';

const TARGET = 15;
const ROUNDS = 3;
const INSERT_BATCH = 1000;
const priorities = ['low', 'normal', 'high'] as const;

export interface ImportSpeed {
  rows: number;
  importMs: number;
  insertMs: number;
  /** Of the API process, up to the end of this size. */
  peakMegabytes: number;
}

/** A technician's import of new tickets, beside a batched INSERT of the same rows. Both are rolled back. */
export async function measureImports(): Promise<ImportSpeed[]> {
  await using api = await startDemoApi();
  const caller = await api.as('tech.north');
  const { rows: sites } = await caller.client.ticket.options.query({ field: 'siteId', for: 'form' });
  const results: ImportSpeed[] = [];
  for (const size of [10_000, 100_000]) {
    const rows = Array.from({ length: size }, (_, index) => ({
      title: `Imported ticket ${index}`,
      site_id: Number(sites[index % sites.length]?.id),
      priority: priorities[index % priorities.length],
    }));
    const labels = new Map(sites.map(({ id, label }) => [id, `"${label} (#${id})"`]));
    const lines = rows.map(({ title, site_id, priority }) => [title, labels.get(site_id), priority].join());
    const file = ['Title,Site,Priority', ...lines].join('\n');
    const [imports, inserts]: [number[], number[]] = [[], []];
    for (let round = 0; round < (size > 10_000 ? 1 : ROUNDS); round += 1) {
      progress('Measuring', round, ROUNDS, `an import of ${size.toLocaleString('en')} rows`);
      inserts.push(await timed(() => insert(api, rows)));
      imports.push(
        await timed(async () => {
          const { end } = await caller.upload('ticket', file, { dryRun: true });
          if (!end.includes(`"create":${size},`)) throw new Error(`The import went wrong: ${end}`);
        }),
      );
    }
    const peakMegabytes = await api.peakMegabytes();
    results.push({ rows: size, importMs: median(imports), insertMs: median(inserts), peakMegabytes });
  }
  return results;
}

/** Straight through the driver, which takes half the time that Drizzle does. */
async function insert({ db }: DemoApi, rows: readonly Record<string, unknown>[]): Promise<void> {
  const sql = await db.$client.reserve();
  await sql`begin`;
  for (let start = 0; start < rows.length; start += INSERT_BATCH)
    await sql`insert into demo.tickets ${sql(rows.slice(start, start + INSERT_BATCH))}`;
  await sql`rollback`;
  sql.release();
}

async function timed(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function importTarget({ rows, importMs, insertMs, peakMegabytes }: ImportSpeed): string {
  const times = importMs / insertMs;
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
  return `${times <= TARGET ? 'met   ' : 'MISSED'} An import of ${rows.toLocaleString('en')} rows: ${seconds(importMs)}, ${times.toFixed(1)} times the ${seconds(insertMs)} of a batched INSERT (at most ${TARGET}), in ${peakMegabytes} MB`;
}
