import { type SQL, sql } from 'drizzle-orm';
import type { Problems } from '../../input-errors.ts';
import type { Reference } from '../../model/model.ts';
import { fitsRow, isChoice } from '../../read/choices.ts';
import { allOf, inTurn } from '../../read/combine.ts';
import type { Cells, Selection } from '../../read/selection.ts';
import type { Source } from '../../read/source.ts';
import { notAChoice } from './resolve.ts';

/** The fields of a row that the caller chose, and all those that the write changes. */
export interface Setting {
  chosen: readonly string[];
  changed: readonly string[];
}

/**
 * Has the writing statement judge the references of the rows that it wrote: `chosen` ones must be choices,
 * and any that depends on a `changed` field must still fit. Each row is read with its own one of `settings`.
 */
export async function selectReferenceProblems(
  selection: Selection,
  written: Source,
  settings: readonly Setting[],
): Promise<(cells: Cells, setting: Setting) => Problems> {
  const checks = await inTurn(written.model.references.values(), async (reference) => {
    const { name } = reference;
    const others = reference.dependsOn.map(({ own }) => own.name);
    const isChosen = ({ chosen }: Setting): boolean => chosen.includes(name);
    const mustRefit = (setting: Setting): boolean =>
      !isChosen(setting) && others.some((other) => setting.changed.includes(other));
    const isOffered = settings.some(isChosen) && selection.test(await isSound(written, reference, true));
    const refit = settings.some(mustRefit) && {
      fits: selection.test(await isSound(written, reference, false)),
      isReadable: selection.test(await written.reads(reference.own)),
    };
    return (cells: Cells, setting: Setting): [string, string][] => {
      if (isOffered && isChosen(setting)) return isOffered(cells) ? [] : [[name, notAChoice]];
      if (!refit || !mustRefit(setting) || refit.fits(cells)) return [];
      if (refit.isReadable(cells)) return [[name, `This no longer fits ${others.join(' and ')}.`]];
      return others
        .filter((other) => setting.changed.includes(other))
        .map((other) => [other, 'This does not fit the rest of the row.']);
    };
  });
  return (cells, setting) => new Map(checks.flatMap((check) => check(cells, setting)));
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
