import type { ResourceDescription } from '@ambit/permissions';
import { type Outcome, outcomeOf } from '../call.ts';
import { isRecord } from '../json.ts';
import type { Procedure } from '../procedure.ts';
import { type Difference, differences, type Item, itemsOf, type Pair } from './differences.ts';
import type { Ask } from './sides.ts';

export interface Compared {
  outcomes: Pair<Outcome>;
  rows: Difference[];
  /** For each side, whether a row that it lacks is surely not on another of its pages. */
  certain: Pair<boolean>;
  /** Some side has further pages, whose rows were not compared. */
  partial: boolean;
}

export interface Comparison extends Compared {
  dropdowns: (Compared & { title: string })[];
}

/** The input that asks the same question of these rows alone. */
type Narrow = (ids: unknown[]) => object;

const refusals = ['UNAUTHORIZED', 'FORBIDDEN', 'NOT_FOUND'];

export async function runComparison(
  callers: Pair<Ask>,
  { path, operation }: Procedure,
  resource: ResourceDescription | undefined,
  input: unknown,
): Promise<Comparison> {
  const main = await compare(callers, path, input, resource && narrowing(resource, operation, Object(input)));
  const asked = resource && operation !== 'options' ? dropdownsOf(resource) : [];
  const dropdowns = asked.map(async ({ title, ...options }) => ({
    title,
    ...(await compare(callers, `${resource?.name}.options`, options, (ids) => ({
      ...options,
      ids,
      limit: ids.length,
    }))),
  }));
  return { ...main, dropdowns: await Promise.all(dropdowns) };
}

/** A row on one person's first page may be on the other's fifth, so each is asked for the rows that they lack. */
async function compare(
  callers: Pair<Ask>,
  path: string,
  input: unknown,
  narrow: Narrow | undefined,
): Promise<Compared> {
  const ask = (caller: Ask, given: unknown): Promise<Outcome> => outcomeOf(() => caller(path, given));
  const items = ({ failure, data }: Outcome): Item[] => (failure ? [] : itemsOf(data));
  const isPaged = ({ data }: Outcome): boolean =>
    Boolean(isRecord(data) && (data.nextCursor || Object(input).cursor));
  const outcomes = await Promise.all([ask(callers[0], input), ask(callers[1], input)]);

  async function completed(
    caller: Ask,
    own: Outcome,
    other: Outcome,
  ): Promise<{ items: Item[]; certain: boolean }> {
    if (own.failure) return { items: [], certain: refusals.includes(own.failure.code ?? '') };
    const given = items(own);
    const lacking = items(other).filter(({ key }) => !given.some((item) => item.key === key));
    if (!isPaged(own) || lacking.length === 0) return { items: given, certain: true };
    const further = narrow && (await ask(caller, narrow(lacking.map(({ content }) => Object(content).id))));
    return {
      items: [...given, ...(further ? items(further) : [])],
      certain: further !== undefined && !further.failure,
    };
  }

  const [first, second] = await Promise.all([
    completed(callers[0], outcomes[0], outcomes[1]),
    completed(callers[1], outcomes[1], outcomes[0]),
  ]);
  return {
    outcomes,
    rows: differences([first.items, second.items]),
    certain: [first.certain, second.certain],
    partial: outcomes.some(isPaged),
  };
}

function narrowing(
  { fields }: ResourceDescription,
  operation: string | null,
  input: Record<string, unknown>,
): Narrow | undefined {
  const { cursor: _cursor, filter = {}, ...rest } = input;
  if (operation === 'options') return (ids) => ({ ...rest, ids, limit: ids.length });
  const [key, composite] = fields.filter((field) => field.key);
  if (operation !== 'list' || !key || composite) return undefined;
  return (ids) => ({ ...rest, filter: { and: [filter, { [key.name]: { in: ids } }] }, limit: ids.length });
}

function dropdownsOf({
  fields,
  links,
}: ResourceDescription): { title: string; field: string; for: 'form' | 'filter' }[] {
  const references = fields.filter(({ references, stamp }) => references && !stamp);
  return [...references, ...links.filter(({ own }) => !own)].flatMap((part) => [
    // A dropdown that depends on another field has no choices until that is filled in.
    ...(part.creatable && !('dependsOn' in part)
      ? [{ title: `${part.title}, in the form`, field: part.name, for: 'form' as const }]
      : []),
    ...(part.readable
      ? [{ title: `${part.title}, in the filter`, field: part.name, for: 'filter' as const }]
      : []),
  ]);
}
