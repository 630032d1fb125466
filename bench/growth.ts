import type { Cells, Measures } from './measures.ts';

/** A page and a check by Ambit, each in turns with the same in a world a tenth of the size. */
export function growthMeasures(whole: Measures, tenth: Measures): Measures {
  const compare =
    (name: string): Cells =>
    async (persona) => {
      const own = async (measures: Measures, contender: string): ReturnType<Cells> =>
        ((await measures[name]?.(persona)) ?? [])
          .filter((cell) => cell.contender === 'ambit')
          .map((cell) => ({ ...cell, contender }));
      return [...(await own(whole, 'ambit')), ...(await own(tenth, 'tenth'))];
    };
  return { pageGrowth: compare('page'), checkGrowth: compare('check') };
}
