import type { Access, Ambit } from '@ambit/permissions';
import { progress } from '../progress.ts';
import { type Cell, measure, type Times } from '../timing.ts';
import { catalog, task } from './app.ts';
import { openTenants, TASKS_A_PROJECT } from './world.ts';

export const tenantPersonas = ['admin', 'ownRoles'] as const;
type Who = (typeof tenantPersonas)[number];

const [FEW, MANY] = [10, 10_000];
const TARGET = 1.5;
const PAGE = 50;

/** A check and a page for two people of one tenant, in turns in a world of ten tenants and one of 10,000. */
export async function measureTenants(): Promise<Times<Who>> {
  progress('Building', 0, 1, `${MANY.toLocaleString('en')} tenants`);
  await using few = await openTenants(FEW);
  await using many = await openTenants(MANY);
  return await measure('tenants', [...cellsOf(few.ambit, FEW), ...cellsOf(many.ambit, MANY)]);
}

/** Each call is a request of its own, so it looks its user up too. */
function cellsOf(ambit: Ambit, tenants: number): Cell<Who>[] {
  const org = tenants / 2;
  return tenantPersonas.flatMap((persona, index) => {
    const request = (): Promise<Access> => ambit.access({ userId: 10 * org + index, request: { org } });
    const projects = [0, 1, 2, 3, 4].slice(0, persona === 'admin' ? 5 : 4).map((each) => 10 * org + each);
    const ids = Array.from({ length: TASKS_A_PROJECT }, (_, n) =>
      projects.map((id) => (n + 1) * 1_000_000 + id),
    ).flat();
    const check = async (): Promise<boolean> => (await request()).can(task, 'update', ids[1] ?? 0);
    const page = async (): Promise<unknown> => {
      const { rows } = await catalog.open(await request(), 'task').list({ sort: [{ field: 'id' }] });
      return rows.map(({ id }) => id);
    };
    return [
      { contender: `check, ${tenants}`, persona, run: check, expected: true },
      { contender: `page, ${tenants}`, persona, run: page, expected: ids.slice(0, PAGE) },
    ];
  });
}

export function tenantTargets(times: Times<Who>): string[] {
  return ['check', 'page'].map((call) => {
    const [few, many] = [times[`${call}, ${FEW}`], times[`${call}, ${MANY}`]];
    const worst = Math.max(
      ...tenantPersonas.map((who) => (many?.[who] ?? Number.NaN) / (few?.[who] ?? Number.NaN)),
    );
    const figure = `${worst.toFixed(2)} times what it takes with ${FEW} (at most ${TARGET})`;
    return `${worst <= TARGET ? 'met   ' : 'MISSED'} A ${call} with ${MANY.toLocaleString('en')} tenants: ${figure}`;
  });
}
