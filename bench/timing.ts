import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { progress } from './progress.ts';
import type { Persona } from './world/personas.ts';

export const CAP_MS = 10_000;

export interface Pace {
  rounds: number;
  warmUpMs: number;
  /** A cell stops after this much time, once it has two samples; so slow ones have fewer. */
  budgetMs: number;
}

const usualPace: Pace = { rounds: 41, warmUpMs: 300, budgetMs: 2000 };

/** One contender doing one thing for one persona. */
export interface Cell<Who extends string = Persona> {
  contender: string;
  persona: Who;
  run(): Promise<unknown>;
  /** What `run` must give. The floor, which heeds no rule, has none. */
  expected?: unknown;
}

/** Median milliseconds by contender and persona. `CAP_MS` stands for "at least that". */
export type Times<Who extends string = Persona> = Record<string, Partial<Record<Who, number>>>;

/** Runs the cells in turns, so that each meets the same machine. Throws if any gives a wrong answer. */
export async function measure<Who extends string>(
  name: string,
  cells: readonly Cell<Who>[],
  pace = usualPace,
): Promise<Times<Who>> {
  const samples = new Map<Cell<Who>, number[]>();
  for (const cell of cells) {
    progress('Warming up', samples.size, cells.length, name);
    samples.set(cell, await warmUp(name, cell, pace.warmUpMs));
  }
  for (let round = 0; round < pace.rounds; round++) {
    if (round % 10 === 0) progress('Measuring', round, pace.rounds, name);
    for (const [cell, times] of shuffled([...samples], round)) {
      const spent = times.reduce((sum, each) => sum + each, 0);
      if (times.includes(CAP_MS) || (spent > pace.budgetMs && times.length >= 2)) continue;
      times.push(await timeOnce(name, cell));
    }
  }
  const medians: Times<Who> = {};
  for (const [{ contender, persona }, times] of samples) {
    const row: Times<Who>[string] = medians[contender] ?? {};
    row[persona] = median(times);
    medians[contender] = row;
  }
  return medians;
}

/** A cell finds the processor's caches as the last one left them, so none may always follow the same one. */
function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const place = (index: number): string => createHash('sha1').update(`${seed} ${index}`).digest('hex');
  return items
    .map((item, index) => ({ item, place: place(index) }))
    .sort((a, b) => a.place.localeCompare(b.place))
    .map(({ item }) => item);
}

/** Brings a cell to the state of a server that has been running. Of its times, only reaching the cap counts. */
async function warmUp(name: string, cell: Cell<string>, forMs: number): Promise<number[]> {
  for (let spent = 0; spent < forMs; ) {
    const elapsed = await timeOnce(name, cell);
    if (elapsed === CAP_MS) return [CAP_MS];
    spent += elapsed;
  }
  return [];
}

async function timeOnce(name: string, { contender, persona, run, expected }: Cell<string>): Promise<number> {
  const start = performance.now();
  let answer: unknown;
  try {
    answer = await run();
  } catch (error) {
    if (performance.now() - start >= CAP_MS) return CAP_MS;
    throw error;
  }
  const elapsed = performance.now() - start;
  if (expected !== undefined && !isDeepStrictEqual(answer, expected)) {
    throw new Error(
      `${name}: ${contender} gave ${persona} ${JSON.stringify(answer)}, not ${JSON.stringify(expected)}.`,
    );
  }
  return elapsed;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function quantile(values: readonly number[], share: number): number {
  const found = values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
  return Number(found?.toFixed(3));
}
