import type { Load } from './http-load.ts';
import { CAP_MS, median, type Times } from './timing.ts';
import { added, everyPersona, firstSix, type Persona } from './world/personas.ts';

export function formatTime(ms: number | undefined): string {
  if (ms === undefined) return '';
  const shown = ms.toLocaleString('en', {
    maximumFractionDigits: ms < 10 ? 1 : 0,
    minimumFractionDigits: ms < 10 ? 1 : 0,
  });
  return ms >= CAP_MS ? `>${shown}` : shown;
}

/** A Markdown table, aligned so that it reads in a terminal too. */
export function table<Who extends string>(name: string, times: Times<Who>, columns: readonly Who[]): string {
  const line = ([first = '', ...cells]: readonly string[]): string =>
    `| ${[first.padEnd(14), ...cells.map((cell) => cell.padStart(13))].join(' | ')} |`;
  return [
    line([name, ...columns]),
    line(['-'.repeat(14), ...columns.map(() => '------------:')]),
    ...Object.entries(times).map(([contender, each]) =>
      line([contender, ...columns.map((column) => formatTime(each[column]))]),
    ),
  ].join('\n');
}

export const slowest = (times: Times[string] | undefined, among: readonly Persona[] = firstSix): number =>
  Math.max(...among.map((persona) => times?.[persona] ?? Number.NaN));

/** Each target that this run measured, with its figure. */
export function targets(results: Record<string, Times>, load: Load | undefined): string[] {
  const { page, check, actions, pageGrowth, checkGrowth } = results;
  const lines: string[] = [];
  const judge = (met: boolean, words: string): void => {
    lines.push(`${met ? 'met   ' : 'MISSED'} ${words}`);
  };
  const worstRatio = (
    a: Times[string] | undefined,
    b: Times[string] | undefined,
    among: readonly Persona[] = everyPersona,
  ): number => Math.max(...among.map((persona) => Number(a?.[persona]) / Number(b?.[persona])));

  if (page) {
    const { ambit, floor: _floor, ...peers } = page;
    for (const [name, times] of Object.entries(peers)) {
      const ratio = slowest(times) / slowest(ambit);
      judge(
        ratio >= 50,
        `Slowest page against ${name}'s slowest: ${slowest(times) >= CAP_MS ? 'over ' : ''}${Math.floor(ratio)} times faster (at least 50)`,
      );
    }
    for (const persona of firstSix) {
      const allowed = 1.5 * Math.min(...Object.values(peers).map((times) => slowest(times, [persona]))) + 1;
      const own = slowest(ambit, [persona]);
      judge(
        own <= allowed,
        `Page for ${persona}: ${own.toFixed(2)} ms (at most ${allowed.toFixed(2)}: 1.5 times the fastest peer, plus 1)`,
      );
    }
    const floor = median(Object.values(page.floor ?? {}));
    for (const [among, most] of [
      [firstSix, 5],
      [['tree'], 8],
      [['deny'], 8],
    ] as const) {
      const ratio = slowest(ambit, among) / floor;
      const who = among.length > 1 ? 'the slowest of the six' : among[0];
      judge(ratio <= most, `Page for ${who}: ${ratio.toFixed(1)} times the floor (at most ${most})`);
    }
    const ratio = slowest(ambit, added) / slowest(ambit);
    judge(ratio <= 3, `Slowest added persona: ${ratio.toFixed(1)} times the slowest of the six (at most 3)`);
  }
  if (check) {
    const ratio = worstRatio(check.ambit, check.floor);
    judge(
      ratio <= 5,
      `One check, for the worst persona: ${ratio.toFixed(1)} times a read by key (at most 5)`,
    );
  }
  if (actions) {
    const ratio = worstRatio(actions.ambit, actions.oneCheck);
    judge(
      ratio <= 5,
      `The actions of 50 rows, for the worst persona: ${ratio.toFixed(1)} times one check (at most 5)`,
    );
  }
  for (const [what, times] of Object.entries({ page: pageGrowth, check: checkGrowth })) {
    if (!times) continue;
    const ratio = worstRatio(times.ambit, times.tenth, firstSix);
    judge(
      ratio <= 2,
      `A ${what}, for the worst of the six: ${ratio.toFixed(1)} times that among a tenth of the tickets (at most 2)`,
    );
  }
  if (load) {
    const { peakMegabytes, failed, requests, perSecond, otherPerSecond } = load;
    judge(
      peakMegabytes < 250 && failed === 0,
      `Under load: ${peakMegabytes} MB (under 250), ${failed} of ${requests} failed, ${perSecond} a second`,
    );
    if (otherPerSecond)
      judge(
        perSecond >= 2 * otherPerSecond,
        `Calls a second: ${(perSecond / otherPerSecond).toFixed(1)} times the ${otherPerSecond} of the other checkout (at least 2)`,
      );
  }
  return lines;
}
