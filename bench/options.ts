import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const USAGE =
  'Usage: npm run bench -- [--size TICKETS] [--seed N] [--json FILE] [--chart FILE] [--only MEASURE,…] [--against CHECKOUT] [--keep]';

export interface Options {
  size: number;
  /** For the rows of the second world. */
  seed: number;
  json: string | undefined;
  chart: string | undefined;
  only: string[] | undefined;
  /** The folder of another commit's checkout, whose API takes turns with this one's under load. */
  against: string | undefined;
  /** Leaves the world on the server at TEST_DATABASE_URL, and uses one that was left there. */
  keep: boolean;
}

export function stop(problem: string): never {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

export function readOptions(): Options {
  const text = { type: 'string' } as const;
  try {
    const { values } = parseArgs({
      options: {
        size: text,
        seed: text,
        json: text,
        chart: text,
        only: text,
        against: text,
        keep: { type: 'boolean' },
      },
    });
    const size = Number(values.size ?? 1_000_000);
    if (!Number.isInteger(size) || size < 1000 || size > 50_000_000)
      stop('--size takes a whole number from 1000 to 50000000.');
    const seed = Number(values.seed ?? 1);
    if (!Number.isInteger(seed) || seed < 1) stop('--seed takes a whole number from 1 up.');
    // npm runs scripts from the project's root, and says here where it was called from.
    const path = (file: string | undefined): string | undefined =>
      file && resolve(process.env.INIT_CWD ?? '.', file);
    return {
      size,
      seed,
      json: path(values.json),
      chart: path(values.chart),
      only: values.only?.split(','),
      against: path(values.against),
      keep: values.keep === true,
    };
  } catch (error) {
    stop(error instanceof Error ? error.message : String(error));
  }
}
