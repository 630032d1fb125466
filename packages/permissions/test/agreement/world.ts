import fc from 'fast-check';

// Random policies and worlds as plain data. Nothing here, or in the evaluator, knows the library.

export const TYPES = ['team', 'folder', 'doc'] as const;
export type TypeName = (typeof TYPES)[number];
export const ROWS = [1, 2, 3, 4];
export const USERS = [1, 2, 3, 4];

/** In order of level: a rule may name its own level and those below, and under `not` only those below. */
export const LEVELS = [['member', 'owner'], ['read', 'peek'], ['write']];
export const ROLES = ['member', 'owner'];
export const ACTIONS = ['read', 'peek', 'write'];
export const GROUPS = ['team#member', 'folder#owner', 'doc#read'];

/** In order. Whatever ends `already` counts for nothing. */
export const ENDS = ['already', 'soon', 'later', 'never'] as const;
export type End = (typeof ENDS)[number];

const FACTS = [
  'everyone',
  'signedIn',
  'staff',
  'senior',
  'office',
  'flag',
  'unranked',
  'outranks',
  'mine',
  'current',
  'running',
  'chosen',
  'claimed',
  'tagged',
  'inAudience',
  'listsMe',
] as const;

export type Expr =
  | { is: (typeof FACTS)[number] }
  | { is: 'granted' }
  | { is: 'first'; of: Expr }
  | { is: 'not'; of: Expr }
  | { is: 'any' | 'all' | 'xor'; of: [Expr, Expr] }
  | { is: 'same'; name: string }
  | { is: 'parent' | 'linked' | 'fixed'; type: TypeName; name: string };

export interface RelationSpec {
  allow: Expr | undefined;
  deny: Expr | undefined;
  groups: string[];
}

const levelOf = (name: string) => LEVELS.findIndex((names) => names.includes(name));
const namesUpTo = (level: number) => LEVELS.slice(0, level + 1).flat();
const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, value);

interface Room {
  level: number;
  /** Whether `granted` may appear, and whether it may under `not`. */
  granted: boolean;
  grantedBelow: boolean;
}

const below = (room: Room, level: number): Room => ({
  ...room,
  level: level - 1,
  granted: room.grantedBelow,
});

function expr(room: Room, own: number, depth: number): fc.Arbitrary<Expr> {
  const choices: { weight: number; arbitrary: fc.Arbitrary<Expr> }[] = [
    { weight: 3, arbitrary: fc.record({ is: fc.constantFrom(...FACTS) }) },
  ];
  if (room.granted) choices.push({ weight: 4, arbitrary: fc.constant({ is: 'granted' }) });
  if (room.level >= 0) {
    const name = fc.constantFrom(...namesUpTo(room.level));
    const is = fc.constantFrom('parent', 'parent', 'parent', 'linked', 'linked', 'fixed' as const);
    choices.push(
      { weight: 1, arbitrary: fc.record({ is: fc.constant('same' as const), name }) },
      { weight: 5, arbitrary: fc.record({ is, type: fc.constantFrom(...TYPES), name }) },
    );
  }
  if (depth > 0) {
    const inner = expr(room, own, depth - 1);
    const negated = expr(below(room, own), own, depth - 1);
    const rowsOnly = fc.record({ is: fc.constantFrom('flag', 'mine', 'everyone' as const) });
    choices.push(
      { weight: 14, arbitrary: fc.record({ is: fc.constant('any' as const), of: fc.tuple(inner, inner) }) },
      { weight: 6, arbitrary: fc.record({ is: fc.constant('all' as const), of: fc.tuple(inner, inner) }) },
      {
        weight: 1,
        arbitrary: fc.record({ is: fc.constant('xor' as const), of: fc.tuple(negated, negated) }),
      },
      { weight: 2, arbitrary: fc.record({ is: fc.constant('not' as const), of: negated }) },
      { weight: 1, arbitrary: fc.record({ is: fc.constant('first' as const), of: rowsOnly }) },
    );
  }
  return fc.oneof(...choices);
}

function relation(name: string): fc.Arbitrary<RelationSpec> {
  const level = levelOf(name);
  const isRole = ROLES.includes(name);
  const usable = GROUPS.filter((group) => levelOf(group.split('#')[1] as string) <= level);
  return fc.oneof(fc.constant(usable), fc.subarray(usable)).chain((groups) => {
    const grantedBelow = !isRole && groups.every((group) => levelOf(group.split('#')[1] as string) < level);
    const room = { level, granted: true, grantedBelow };
    return fc.record({
      // Most rules are short, so that a world is quick to ask and many can be tried.
      allow: isRole
        ? sometimes(expr(room, level, 1), 5)
        : fc.constantFrom(0, 1, 1, 1, 2).chain((depth) => expr(room, level, depth)),
      deny: isRole ? fc.constant(undefined) : sometimes(expr(below(room, level), level, 0), 4),
      groups: fc.constant(groups),
    });
  });
}

const byType = <T>(value: fc.Arbitrary<T>) => fc.record({ team: value, folder: value, doc: value });
const each = <T>(ids: number[], value: fc.Arbitrary<T>) => fc.tuple(...ids.map(() => value));
export const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });
const rarely = fc.constantFrom(false, false, false, false, false, false, false, true);
export const rowId = fc.constantFrom(...ROWS);
export const userId = fc.constantFrom(...USERS);
export const type = fc.constantFrom(...TYPES);
export const ends = fc.constantFrom<End>('never', 'never', 'never', 'never', 'later', 'soon', 'already');
export const tags = orNull(fc.subarray([1, 2, 3]));
export const rank = orNull(fc.integer({ min: 0, max: 2 }));

const subject = fc.oneof(
  { weight: 8, arbitrary: fc.record({ user: userId }) },
  { weight: 6, arbitrary: fc.record({ group: fc.constantFrom(...GROUPS), id: rowId }) },
  { weight: 1, arbitrary: fc.constantFrom('public', 'signedIn') },
);

const randomWorlds = fc.record({
  policies: byType(
    fc.record({
      relations: fc.record(Object.fromEntries(LEVELS.flat().map((name) => [name, relation(name)]))),
      member: fc.subarray(ACTIONS),
      owner: fc.subarray([...ACTIONS, 'member']),
      public: fc.boolean(),
      signedIn: fc.boolean(),
      /** Defined at run time: a role of its own, and more for `member`. */
      custom: fc.subarray([...ACTIONS, ...ROLES]),
      addedToMember: fc.subarray(ACTIONS, { maxLength: 1 }),
    }),
  ),
  users: each(USERS, fc.record({ inactive: rarely, superuser: rarely, staff: fc.boolean(), rank, tags })),
  rows: byType(
    each(
      ROWS,
      fc.record({
        flag: orNull(fc.boolean()),
        rank,
        tags,
        ownerId: orNull(userId),
        ends,
        // 5 is no row: a link may dangle.
        parents: byType(orNull(fc.constantFrom(...ROWS, 5))),
      }),
    ),
  ),
  links: fc.array(fc.record({ fromType: type, from: rowId, toType: type, to: rowId }), {
    minLength: 8,
    maxLength: 24,
  }),
  members: fc.array(
    fc.record({ type, id: rowId, user: userId, role: fc.constantFrom('member', ...ROLES), ends }),
    { minLength: 4, maxLength: 12 },
  ),
  grants: fc.array(
    fc.record({
      type,
      id: fc.option(rowId, { freq: 12 }),
      permission: fc.constantFrom(...LEVELS.flat(), 'member', 'custom'),
      subject,
      ends,
    }),
    { minLength: 8, maxLength: 30 },
  ),
  /** The values that `chosen` and `claimed` compare a row's rank with. Null is a value that is missing. */
  request: fc.record({ inOffice: fc.boolean(), rank, ranks: orNull(fc.subarray([0, 1, 2])) }),
  /** With walls, teams are tenants: a folder is in its team, and a doc in its folder's. */
  walls: fc.constantFrom('none', 'none', 'membership', 'active tenant'),
  activeTeam: fc.constantFrom(1, 1, 1, 1, 2, null),
  /** Each team's own role `local`, for each type. */
  localRoles: each(ROWS, byType(fc.subarray(ACTIONS))),
  localGrants: fc.array(fc.record({ type, id: rowId, team: rowId, subject, ends }), { maxLength: 8 }),
});

/** A tenant's own action may not be denied by one that only the active tenant has. */
function withoutDenies(policy: World['policies']['team']) {
  const actions = ACTIONS.map((action) => {
    const { allow, groups } = policy.relations[action];
    return [
      action,
      {
        allow: /"(not|xor)"/.test(JSON.stringify(allow)) ? { is: 'granted' } : allow,
        deny: undefined,
        groups,
      },
    ];
  });
  return { ...policy, relations: { ...policy.relations, ...Object.fromEntries(actions) } };
}

/** Walls would keep nearly everybody out of a random world, so most rows get a tenant, and most people a team. */
export const worlds = randomWorlds.map((world) => {
  if (world.walls === 'none') return world;
  const under = (rows: World['rows']['doc'], parent: TypeName) =>
    rows.map((row, index) => ({
      ...row,
      parents: { ...row.parents, [parent]: index < 3 ? 1 + (index >> 1) : row.parents[parent] },
    })) as typeof rows;
  const joined = [1, 2, 3].map((user) => ({
    type: 'team' as const,
    id: 1,
    user,
    role: 'member',
    ends: world.members[user].ends,
  }));
  return {
    ...world,
    rows: { ...world.rows, folder: under(world.rows.folder, 'team'), doc: under(world.rows.doc, 'folder') },
    members: [...world.members, ...joined],
    policies: {
      ...world.policies,
      team: world.walls === 'active tenant' ? withoutDenies(world.policies.team) : world.policies.team,
    },
  };
});

export type Request = World['request'] & { team: number | null };
export const requestOf = ({ request, activeTeam }: World): Request => ({ ...request, team: activeTeam });

export type World = typeof randomWorlds extends fc.Arbitrary<infer Value> ? Value : never;
