import { growthMeasures } from './growth.ts';
import { type Load, loadOverHttp } from './http-load.ts';
import { measuresOn } from './measures.ts';
import { type Options, stop } from './options.ts';
import { installZenStack, openZenStack } from './peers/zenstack.ts';
import { type Cell, measure, type Times } from './timing.ts';
import { openWorld } from './world/open.ts';
import { everyPersona } from './world/personas.ts';

export interface FirstWorld {
  results: Record<string, Times>;
  load: Load | undefined;
}

/** Ambit against its peers, under a policy that all of them can state. `others` are the measures taken elsewhere. */
export async function measureFirstWorld(
  { size, keep, only, against }: Options,
  others: string[],
): Promise<FirstWorld> {
  installZenStack();
  await using world = await openWorld(size, keep);
  await using tenth = await openWorld(Math.round(size / 10), keep);
  const zenstack = await openZenStack(world.url);
  const own = measuresOn(world.db, world.size, zenstack);
  const measures = { ...own, ...growthMeasures(own, measuresOn(tenth.db, tenth.size, zenstack)) };
  const names = [...Object.keys(measures), 'http', ...others];
  const wanted = only ?? names;
  if (!wanted.every((name) => names.includes(name))) stop(`--only takes some of: ${names.join(', ')}.`);

  const results: Record<string, Times> = {};
  for (const [name, cellsOf] of Object.entries(measures).filter(([name]) => wanted.includes(name))) {
    const cells: Cell[] = [];
    for (const persona of everyPersona)
      cells.push(...(await cellsOf(persona)).map((cell) => ({ ...cell, persona })));
    results[name] = await measure(name, cells);
  }
  await zenstack.close();

  if (!wanted.includes('http')) return { results, load: undefined };
  const { http, load } = await loadOverHttp(world.db, world.url, against);
  return { results: { ...results, http }, load };
}
