import { runNode } from '../../packages/cli/src/launcher/index.ts';
import type { Options } from '../options.ts';
import { measure, type Times } from '../timing.ts';
import { type Account, accounts, type Call, type Desk, reads, writes } from './calls.ts';
import { type DemoApi, startDemoApi } from './demo-api.ts';
import { visibleTickets } from './expected.ts';
import { growDemo } from './grow.ts';

/** Six accounts make each call, so each has less time than a cell of the first world. */
const pace = { rounds: 15, warmUpMs: 150, budgetMs: 600 };

/** Times each call as each account, over HTTP, on the demo grown to size and given the indexes that `doctor` asks for. */
export async function measureDemo({ size, seed, keep }: Options): Promise<Times<Account>> {
  await using api = await startDemoApi({
    kept: keep ? `ambit_bench_demo_${size}_${seed}` : undefined,
    settings: { AMBIT_CALLS_PER_MINUTE: '0' },
  });
  await growDemo(api.db, size, seed);
  const doctor = await runNode(['scripts/run.js', 'ambit', 'doctor', '--apply'], {
    env: api.env,
    stdio: ['ignore', 2, 2],
  });
  if (doctor !== 0) throw new Error('"ambit doctor --apply" failed, for the reason above.');

  const desks = new Map<Account, Desk>();
  for (const account of accounts) desks.set(account, await deskOf(api, account));
  const times = await timeCalls(reads, desks);
  for (const desk of desks.values()) desk.own = await openTicket(desk);
  return { ...times, ...(await timeCalls(writes, desks)) };
}

async function timeCalls(calls: Record<string, Call>, desks: Map<Account, Desk>): Promise<Times<Account>> {
  const cells = Object.entries(calls).flatMap(([contender, { by }]) =>
    [...desks].flatMap(([persona, desk]) => {
      const call = by(desk);
      return call ? { ...call, contender, persona } : [];
    }),
  );
  return measure('the demo', cells, pace);
}

async function deskOf(demo: DemoApi, account: Account): Promise<Desk> {
  const visible = await visibleTickets(demo.db, account);
  return { api: (await demo.as(account)).client, visible, ticket: Number(visible.newest[0]), own: undefined };
}

async function openTicket({ api }: Desk): Promise<Desk['own']> {
  const [site] = (await api.ticket.options.query({ field: 'siteId', for: 'form' })).rows;
  if (!site) return undefined;
  const siteId = Number(site.id);
  return { id: Number((await api.ticket.create.mutate({ values: { title: 'Timed', siteId } })).id), siteId };
}

/** For each call, whether the slowest account is within its allowance. */
export function demoTargets(times: Times<Account>): string[] {
  return Object.entries({ ...reads, ...writes }).map(([name, { allowance }]) => {
    const most = allowance.times * Number(times[allowance.of ?? name]?.admin) + allowance.plusMs;
    const [slowest = ['', 0]] = Object.entries(times[name] ?? {}).sort(([, a], [, b]) => b - a);
    const [account, ms] = slowest;
    return `${ms <= most ? 'met   ' : 'MISSED'} ${name}: ${Math.round(ms)} ms as ${account} (at most ${Math.round(most)})`;
  });
}
