import { type Actor, forbidden } from '../../engine/index.ts';
import { AmbitError, inWords, type ObjectType } from '../../policy/index.ts';
import type { Shortfall } from './demands.ts';
import type { Gain } from './gains.ts';

// A refusal names what the author lacks, and never a row: the rows that a change reaches may be hidden from them.

/** By the key of the row that the author asked to change; a change of grants or roles has none. */
export type Refusals = Map<string | undefined, AmbitError>;

export function refusalsFor(actor: Actor, lacking: readonly Shortfall[], gained: readonly Gain[]): Refusals {
  const reasons = [...lacking].sort((one, other) => Number(one.ends) - Number(other.ends));
  const byRow = new Map<string | undefined, (Shortfall | Gain)[]>();
  for (const reason of [...reasons, ...gained]) {
    const others = byRow.get(reason.origin.requestedId) ?? [];
    byRow.set(reason.origin.requestedId, others);
    others.push(reason);
  }
  const refusals: Refusals = new Map();
  for (const [requestedId, [first, ...rest]] of byRow) {
    if (!first) continue;
    const message = 'gained' in first ? gainWords(first) : shortfallWords(first, rest);
    const fields = [first, ...rest].flatMap(({ origin: { field } }) => (field ? [[field, message]] : []));
    const details = fields.length > 0 ? { fields: Object.fromEntries(fields) } : {};
    refusals.set(requestedId, new AmbitError(forbidden(actor, message).code, message, details));
  }
  return refusals;
}

function gainWords({ relation: { type, name, isAfter }, gained, key }: Gain): string {
  if (isAfter)
    return `This could loosen a limit on what you may write ${placeWords(type, key)}. Ask someone else to do it.`;
  const actions = gained.filter((each) => type.actions.includes(each));
  const what = listed(actions.length > 0 ? actions : [name]);
  return `This would give you ${what} ${placeWords(type, key)}, which you do not hold there, or not for as long.`;
}

function shortfallWords(first: Shortfall, others: readonly (Shortfall | Gain)[]): string {
  const { type, key, origin, why, ends, indirect } = first;
  const alike = others.filter(
    (each): each is Shortfall =>
      'why' in each && each.type === type && each.why === why && each.ends === ends,
  );
  const names = [...new Set([first, ...alike].flatMap(({ anyOf }) => anyOf))];
  const what = names.every((name) => name.startsWith('(')) ? 'a superuser’s rights' : listed(names);
  const where = indirect ? 'through a group' : placeWords(type, key);

  if (origin.by === 'role' && why !== 'lift')
    return `This requires ${what} on all of ${inWords(type.name)}, with no end.`;
  if (origin.by === 'cascade' && why === 'permit') {
    return `This would also open up or move rows, which requires ${what} on all of them${ends ? ', with no end' : ''}.`;
  }
  if (origin.by === 'grant' && !indirect && why !== 'lift') {
    return ends
      ? `Your own ${what} ends sooner than this grant would. Choose an earlier end.`
      : `You cannot grant ${what} here, since you do not hold it.`;
  }
  if (ends)
    return `This would give access that outlasts your own ${what}. Ask someone whose access has no end.`;
  if (why === 'permit') return `This changes who has access, which requires ${what} ${where}.`;
  return `This would ${why === 'lift' ? 'lift a deny of' : 'give'} ${what} ${where}, which you do not hold there.`;
}

function placeWords({ name, table }: ObjectType, key: string | null): string {
  if (key === null) return `on ${table ? 'rows of ' : ''}${inWords(name)}`;
  return `on the affected ${inWords(name)}`;
}

function listed(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(names.map((name) => `"${inWords(name)}"`));
}
