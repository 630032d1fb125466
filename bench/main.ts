import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { chart } from './chart.ts';
import { crowdingTable, crowdingTarget, measureCrowding } from './crowding/measure.ts';
import { growthMeasures } from './growth.ts';
import { type Load, loadOverHttp } from './http-load.ts';
import { measuresOn } from './measures.ts';
import { readOptions, stop } from './options.ts';
import { installZenStack, openZenStack } from './peers/zenstack.ts';
import { table, targets } from './report.ts';
import { type Cell, measure, type Times } from './timing.ts';
import { openWorld } from './world/open.ts';
import { everyPersona } from './world/personas.ts';

const options = readOptions();
installZenStack();
await using world = await openWorld(options.size, options.keep);
await using tenth = await openWorld(Math.round(options.size / 10), options.keep);
const zenstack = await openZenStack(world.url);
const own = measuresOn(world.db, world.size, zenstack);
const measures = { ...own, ...growthMeasures(own, measuresOn(tenth.db, tenth.size, zenstack)) };
const names = [...Object.keys(measures), 'http', 'crowding'];
const wanted = options.only ?? names;
if (!wanted.every((name) => names.includes(name))) stop(`--only takes some of: ${names.join(', ')}.`);

const results: Record<string, Times> = {};
for (const [name, cellsOf] of Object.entries(measures).filter(([name]) => wanted.includes(name))) {
  const cells: Cell[] = [];
  for (const persona of everyPersona)
    cells.push(...(await cellsOf(persona)).map((cell) => ({ ...cell, persona })));
  results[name] = await measure(name, cells);
}
await zenstack.close();

let load: Load | undefined;
if (wanted.includes('http')) ({ http: results.http, load } = await loadOverHttp(world.db, world.url));
const crowding = wanted.includes('crowding') ? await measureCrowding() : undefined;

const [server] = await world.db.$client`select current_setting('server_version') as version`;
const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}, Postgres ${server?.version}`;
console.log(`\n\n${options.size.toLocaleString('en')} tickets; median milliseconds; ${machine}\n`);
for (const [name, times] of Object.entries(results)) console.log(`${table(name, times)}\n`);
if (crowding) console.log(`${crowdingTable(crowding)}\n`);
console.log(
  `Every answer was checked. The targets are set for 1,000,000 tickets.\n${targets(results, load).join('\n')}`,
);
if (crowding) console.log(crowdingTarget(crowding));

if (options.json)
  writeFileSync(
    options.json,
    `${JSON.stringify({ ...results, load, crowding, size: options.size, machine }, null, 2)}\n`,
  );
if (options.chart && results.page) writeFileSync(options.chart, chart(results.page));
