import { type SQL, sql } from 'drizzle-orm';
import type { Problems } from '../../input-errors.ts';
import type { Reference } from '../../model/model.ts';
import { fitsRow, isChoice } from '../../read/choices.ts';
import { allOf, inTurn } from '../../read/combine.ts';
import type { CellReader, Cells, Selection } from '../../read/selection.ts';
import type { Source } from '../../read/source.ts';
import { notAChoice } from './resolve.ts';

/**
 * Has the writing statement judge the references of the row that it wrote: `chosen` ones must be choices,
 * and any that depends on a `changed` field must still fit.
 */
export async function selectReferenceProblems(
  selection: Selection,
  written: Source,
  chosen: ReadonlySet<string>,
  changed: ReadonlySet<string>,
): Promise<CellReader<Problems>> {
  const affected = [...written.model.references.values()].filter(
    ({ name, dependsOn }) => chosen.has(name) || dependsOn.some(({ own }) => changed.has(own.name)),
  );
  const checks = await inTurn(affected, async (reference) => {
    const isChosen = chosen.has(reference.name);
    const holds = selection.test(await isSound(written, reference, isChosen));
    const isReadable = selection.test(await written.reads(reference.own));
    const others = reference.dependsOn.map(({ own }) => own.name);
    return (cells: Cells): [string, string][] => {
      if (holds(cells)) return [];
      if (isChosen) return [[reference.name, notAChoice]];
      if (isReadable(cells)) return [[reference.name, `This no longer fits ${others.join(' and ')}.`]];
      return others
        .filter((name) => changed.has(name))
        .map((name) => [name, 'This does not fit the rest of the row.']);
    };
  });
  return (cells) => new Map(checks.flatMap((check) => check(cells)));
}

async function isSound(written: Source, reference: Reference, isChosen: boolean): Promise<SQL> {
  const target = written.query.source(reference.target);
  const value = written.column(reference.own.column);
  const where = allOf(
    sql`${target.column(reference.theirs.column)} = ${value}`,
    isChosen ? await isChoice(target, reference) : undefined,
    await fitsRow(target, reference, written),
  );
  return sql`${value} is null or exists (select from ${target.from} where ${where})`;
}
