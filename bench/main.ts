import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { connect } from '@ambit/db';
import { chart } from './chart.ts';
import { crowdingTable, crowdingTarget, measureCrowding } from './crowding/measure.ts';
import { accounts } from './demo/calls.ts';
import { importTarget, measureImports } from './demo/imports.ts';
import { demoTargets, measureDemo } from './demo/measure.ts';
import { type FirstWorld, measureFirstWorld } from './first-world.ts';
import { readOptions } from './options.ts';
import { table, targets } from './report.ts';
import { measureTenants, tenantPersonas, tenantTargets } from './tenants/measure.ts';
import { everyPersona } from './world/personas.ts';

const options = readOptions();
const onOtherWorlds = ['demo', 'import', 'crowding', 'tenants'];
const wants = (name: string): boolean => options.only?.includes(name) ?? true;

const { results, load }: FirstWorld = options.only?.every((name) => onOtherWorlds.includes(name))
  ? { results: {}, load: undefined }
  : await measureFirstWorld(options, onOtherWorlds);
const demo = wants('demo') ? await measureDemo(options) : undefined;
const imports = wants('import') ? await measureImports() : [];
const crowding = wants('crowding') ? await measureCrowding() : undefined;
const tenants = wants('tenants') ? await measureTenants() : undefined;

const machine = await describeMachine();
console.log(`\n\n${options.size.toLocaleString('en')} tickets; median milliseconds; ${machine}\n`);
for (const [name, times] of Object.entries(results)) console.log(`${table(name, times, everyPersona)}\n`);
if (demo) console.log(`${table('demo', demo, accounts)}\n`);
if (tenants) console.log(`${table('tenants', tenants, tenantPersonas)}\n`);
if (crowding) console.log(`${crowdingTable(crowding)}\n`);
console.log('No answer that was checked was wrong. The targets are set for 1,000,000 tickets.');
for (const line of [...targets(results, load), ...(demo ? demoTargets(demo) : [])]) console.log(line);
for (const each of imports) console.log(importTarget(each));
for (const line of tenants ? tenantTargets(tenants) : []) console.log(line);
if (crowding) console.log(crowdingTarget(crowding));

if (options.json) {
  const all = { ...results, load, demo, imports, crowding, tenants, size: options.size, machine };
  writeFileSync(options.json, `${JSON.stringify(all, null, 2)}\n`);
}
if (options.chart && results.page) writeFileSync(options.chart, chart(results.page));

async function describeMachine(): Promise<string> {
  const { $client: sql } = connect(process.env.TEST_DATABASE_URL ?? '', { poolSize: 1 });
  const [server] = await sql`select current_setting('server_version') as version`.finally(sql.end);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus().length} × ${cpus()[0]?.model}, ${memory}, Node ${process.versions.node}, Postgres ${server?.version}`;
}
