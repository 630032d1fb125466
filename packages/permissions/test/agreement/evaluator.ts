import {
  ACTIONS,
  ENDS,
  type End,
  type Expr,
  LEVELS,
  type Request,
  ROLES,
  TYPES,
  type TypeName,
  type World,
} from './world.ts';

/**
 * The meaning of a policy, by brute force. Level by level it starts from nothing and adds whatever
 * follows, until nothing does. `sure` holds whatever the request; `possible` holds for some request.
 * It answers for the time just after `past`.
 */
export function evaluate(
  world: World,
  userId: number | null,
  request: Request | undefined,
  past: End = 'already',
) {
  const isCurrent = (end: End) => ENDS.indexOf(end) > ENDS.indexOf(past);
  // A deleted row leaves a hole in its list.
  const idsOf = (type: TypeName) => world.rows[type].flatMap((row, index) => (row ? index + 1 : []));
  const user = userId === null ? undefined : world.users[userId - 1];
  const facts = { sure: new Set<string>(), possible: new Set<string>() };
  type Side = keyof typeof facts;
  const other = (side: Side): Side => (side === 'sure' ? 'possible' : 'sure');
  const has = (side: Side, type: string, name: string, id: number | null) =>
    facts[side].has(`${type}#${name}:${id}`);

  function includes(type: TypeName, role: string, wanted: string): boolean {
    const { member, owner, custom, addedToMember } = world.policies[type];
    const direct = { member: [...member, ...addedToMember], owner, custom, everything: ACTIONS }[role] ?? [];
    return role === wanted || direct.some((next) => includes(type, next, wanted));
  }

  // A grant of a team's own role is a grant of each action in it.
  const local = world.localGrants.flatMap(({ team, ...grant }) =>
    (world.localRoles[team - 1]?.[grant.type] ?? []).map((permission) => ({ ...grant, permission })),
  );
  const grants = [...world.grants, ...(world.walls === 'none' ? [] : local)];

  function isInside(side: Side, type: TypeName, id: number): boolean {
    if (world.walls === 'none') return true;
    if (type === 'team') return has(side, 'team', 'member', id);
    const folder = type === 'folder' ? id : world.rows.doc[id - 1]?.parents.folder;
    const team = world.rows.folder[(folder ?? 0) - 1]?.parents.team ?? null;
    const isActive =
      world.walls === 'membership' ||
      !request ||
      (request.team === null ? side === 'possible' : request.team === team);
    return isActive && has(side, 'team', 'member', team);
  }

  function granted(side: Side, type: TypeName, name: string, id: number): boolean {
    const policy = world.policies[type];
    const makesMember =
      world.walls !== 'none' &&
      type === 'team' &&
      (name === 'member' || (name === 'owner' && policy.owner.includes('member')));
    const byGrant = grants.some(({ subject, ...grant }) => {
      if (grant.type !== type || (grant.id ?? id) !== id || !isCurrent(grant.ends)) return false;
      if (!includes(type, grant.permission, name)) return false;
      if (subject === 'public') return policy.public;
      if (subject === 'signedIn') return userId !== null && (policy.signedIn || policy.public);
      if ('user' in subject) return subject.user === userId;
      return (
        !makesMember &&
        policy.relations[name]?.groups.includes(subject.group) &&
        facts[side].has(`${subject.group}:${subject.id}`)
      );
    });
    const isOwner = userId !== null && world.rows[type][id - 1]?.ownerId === userId;
    const isListed = world.members.some(
      (each) =>
        each.type === type &&
        each.id === id &&
        each.user === userId &&
        isCurrent(each.ends) &&
        includes(type, each.role, name),
    );
    const byRule = ROLES.some(
      (role) =>
        role !== name &&
        policy.relations[role]?.allow &&
        includes(type, role, name) &&
        has(side, type, role, id),
    );
    return byGrant || byRule || (isOwner && includes(type, 'owner', name)) || isListed;
  }

  function test(side: Side, type: TypeName, name: string, id: number, expr: Expr): boolean {
    const row = world.rows[type][id - 1];
    const sub = (each: Expr) => test(side, type, name, id, each);
    const fails = (each: Expr) => !test(other(side), type, name, id, each);
    switch (expr.is) {
      case 'everyone':
        return true;
      case 'signedIn':
        return user !== undefined;
      case 'staff':
        return user?.staff === true;
      case 'senior':
        return (user?.rank ?? 0) >= 1;
      case 'office':
        return request?.inOffice ?? side === 'possible';
      case 'chosen':
        return typeof request?.rank === 'number' ? row?.rank === request.rank : side === 'possible';
      case 'claimed':
        return request?.ranks?.some((rank) => rank === row?.rank) ?? side === 'possible';
      case 'running':
        return !!row && row.ends !== 'never' && isCurrent(row.ends);
      case 'tagged':
        return row?.tags?.includes(1) === true;
      case 'inAudience':
        return row?.tags?.some((tag) => user?.tags?.includes(tag)) === true;
      case 'listsMe':
        return row?.tags?.some((tag) => tag === userId) === true;
      case 'flag':
        return row?.flag === true;
      case 'unranked':
        return row?.rank === null;
      case 'outranks':
        return typeof row?.rank === 'number' && typeof user?.rank === 'number' && row.rank <= user.rank;
      case 'mine':
        return userId !== null && row?.ownerId === userId;
      case 'current':
        return !!row && isCurrent(row.ends);
      case 'granted':
        return granted(side, type, name, id);
      case 'first':
        return idsOf(type)
          .filter((each) => test(side, type, name, each, expr.of))
          .slice(-2)
          .includes(id);
      case 'not':
        return fails(expr.of);
      case 'any':
        return expr.of.some(sub);
      case 'all':
        return expr.of.every(sub);
      case 'xor':
        return (sub(expr.of[0]) && fails(expr.of[1])) || (fails(expr.of[0]) && sub(expr.of[1]));
      case 'same':
        return has(side, type, expr.name, id);
      case 'fixed':
        return has(side, expr.type, expr.name, 1);
      case 'parent':
        return has(side, expr.type, expr.name, row?.parents[expr.type] ?? null);
      case 'linked':
        return world.links.some(
          (link) =>
            link.fromType === type &&
            link.from === id &&
            link.toType === expr.type &&
            has(side, expr.type, expr.name, link.to),
        );
    }
  }

  function follows(side: Side, type: TypeName, name: string, id: number): boolean {
    const { allow, deny } = world.policies[type].relations[name] ?? {};
    if (ROLES.includes(name) && granted(side, type, name, id)) return true;
    if (!ROLES.includes(name) && !isInside(side, type, id)) return false;
    return !!allow && test(side, type, name, id, allow) && !(deny && test(other(side), type, name, id, deny));
  }

  for (const names of LEVELS) {
    const claims = TYPES.flatMap((type) =>
      names.flatMap((name) => idsOf(type).map((id) => [type, name, id] as const)),
    );
    for (const side of ['sure', 'possible'] as const) {
      for (let size = -1; size !== facts[side].size; ) {
        size = facts[side].size;
        for (const [type, name, id] of claims)
          if (follows(side, type, name, id)) facts[side].add(`${type}#${name}:${id}`);
      }
    }
  }

  return (type: TypeName, action: string, id: number): 'yes' | 'no' | 'conditional' => {
    if (user?.inactive) return 'no';
    if (user?.superuser || has('sure', type, action, id)) return 'yes';
    return has('possible', type, action, id) ? 'conditional' : 'no';
  };
}
