import { testsRequest } from '../../policy/index.ts';
import type { Effect, Gift, Origin, Shift } from '../effect/effect.ts';
import type { GateContext } from '../gate-context.ts';
import { grantsToGroups } from './group-grants.ts';
import { groupsGiven, neededToGive } from './needed-to-give.ts';
import { type Need, unmet } from './unmet.ts';

/** Something that the author must hold, because it allowed the change, is given by it, or is freed from a deny. */
export interface Demand extends Need {
  origin: Origin;
  why: 'permit' | 'gift' | 'lift';
  /** Membership of a group, which holding all that the group was granted can stand in for. */
  group?: boolean;
  /** It comes to the receiver through a group. */
  indirect?: boolean;
}

export interface Shortfall extends Demand {
  /** The author holds it now, though not for long enough. */
  ends: boolean;
}

/** What the author lacks for the effect, and the groups that they would add to without being members. */
export async function shortfalls(
  gate: GateContext,
  effect: Effect,
  risen: readonly Shift[],
): Promise<{ lacking: Shortfall[]; groups: Demand[] }> {
  const giving = new Set([...effect.giving, ...risen.map(({ origin }) => origin)]);
  const lifts = risen.filter(({ lifted, origin }) => lifted && !origin.exempt);
  const gifts = effect.gifts.filter(({ origin }) => !origin.exempt);

  // A new member whose own join row tests the request is bound by that, however the permit is narrowed.
  const boundByJoinRow = new Set(
    gifts.filter(({ holder }) => holder && testsRequest(holder)).map(({ origin }) => origin),
  );

  const failed: Demand[] = [];
  const groups: Demand[] = [];
  const opened = new Set<string>();
  let demands = [
    ...[...giving]
      .flatMap(permitsOf)
      .map((permit) => (boundByJoinRow.has(permit.origin) ? { ...permit, route: undefined } : permit)),
    ...gifts.flatMap((gift) => demandsOf(gate, gift)),
    ...lifts.map(({ relation: { type, name }, key, origin }) =>
      holding(gate, { type, permission: name, key, origin }, 'lift'),
    ),
  ];
  while (demands.length > 0) {
    // Under a ceiling of actions, to be in a group is not to hold all that the group was granted.
    const capped = gate.session.identity.ceiling?.actions ? demands.filter(({ group }) => group) : [];
    const lacked = [
      ...capped,
      ...(await unmet(
        gate,
        demands.filter((each) => !capped.includes(each)),
        'throughout',
      )),
    ];
    failed.push(...lacked.filter(({ group }) => !group));
    const fresh = lacked.filter(({ group, type, anyOf, key, origin }) => {
      const id = JSON.stringify([type.name, anyOf, key, origin.requestedId, origin.until]);
      return group && !opened.has(id) && opened.add(id);
    });
    groups.push(...fresh);
    demands = (await grantsToGroups(gate, fresh))
      .flatMap((gift) => demandsOf(gate, gift))
      .map((demand) => ({ ...demand, indirect: true }));
  }

  const unchecked = [...effect.unchecked].filter((origin) => !giving.has(origin)).flatMap(permitsOf);
  const lackedNow = new Set(await unmet(gate, [...failed, ...unchecked], 'now'));
  const lacking = [...failed, ...unchecked.filter((demand) => lackedNow.has(demand))];
  return { lacking: lacking.map((demand) => ({ ...demand, ends: !lackedNow.has(demand) })), groups };
}

function permitsOf(origin: Origin): Demand[] {
  return origin.permits.map((permit) => ({
    ...permit,
    until: origin.until,
    route: 'anywhere',
    origin,
    why: 'permit',
  }));
}

function demandsOf(gate: GateContext, gift: Gift): Demand[] {
  const { after } = gate.programs;
  const each = (permission: string): Demand => holding(gate, { ...gift, permission }, 'gift');
  const role = gift.type.actions.includes(gift.permission) ? undefined : gift.permission;
  // To give on every row requires holding each action whatever the row's state.
  const source = gift.key === null ? undefined : (gift.leaf ?? role);
  return [
    ...neededToGive(after, gift.type, gift.permission).map((name) => ({ ...each(name), source })),
    ...groupsGiven(after, gift.type, gift.permission).map((role) => ({ ...each(role), group: true })),
  ];
}

/** Nobody held anything on a new row, so there its maker may give what they are left with. */
function holding(
  gate: GateContext,
  { type, permission, key, origin, leaf, holder }: Gift,
  why: Demand['why'],
): Demand {
  return {
    type,
    key,
    anyOf: [permission],
    after: gate.baselineOf(type.name, key) !== undefined,
    until: origin.until,
    route: why === 'lift' ? 'any way' : (holder ?? leaf ?? 'granted'),
    origin,
    why,
  };
}
