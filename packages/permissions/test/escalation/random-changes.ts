import fc from 'fast-check';
import { defineRole, everyRow, grant, holders, removeRole, revoke } from '../../src/index.ts';
import { evaluate } from '../agreement/evaluator.ts';
import { DATES, keyOf, links } from '../agreement/translate.ts';
import {
  ACTIONS,
  ends,
  GROUPS,
  orNull,
  ROLES,
  ROWS,
  rank,
  requestOf,
  rowId,
  TYPES,
  tags,
  type,
  userId,
} from '../agreement/world.ts';

const reason = 'A test';

/** Enough random choices for any kind of change. `pick` chooses among what is stored. */
const choices = fc.record({
  author: userId,
  type,
  id: rowId,
  otherType: type,
  otherId: rowId,
  // Half of all changes are about their own author.
  user: fc.option(userId, { freq: 2 }),
  role: fc.constantFrom(...ROLES),
  permission: fc.constantFrom(...ACTIONS, ...ROLES, 'custom', 'local'),
  includes: fc.subarray([...ACTIONS, 'owner'], { maxLength: 2 }),
  group: fc.constantFrom(...GROUPS),
  flag: orNull(fc.boolean()),
  rank,
  tags,
  ends,
  pick: fc.nat(1000),
});

const among = (items, { pick }) => items[pick % items.length];
const target = ({ type, id }) => keyOf(type, id);
const values = (c) =>
  among(
    [
      { flag: c.flag },
      { rank: c.rank },
      { tags: c.tags },
      { ownerId: c.user },
      { ownerId: null },
      { ends: DATES[c.ends] },
      { [c.otherType]: keyOf(c.otherType, c.otherId) },
      { [c.otherType]: null },
      { flag: c.flag, ownerId: c.user, [c.otherType]: keyOf(c.otherType, c.otherId) },
    ],
    c,
  );
const terms = (c) => ({ kind: c.role, ends: DATES[c.ends] });

function subjectOf({ types }, subject) {
  if (typeof subject === 'string' || 'user' in subject) return subject;
  const [name, role] = subject.group.split('#');
  return holders(types[name], keyOf(name, subject.id), role);
}

/** A random change is seldom allowed, so most aim at what the author holds now, on a row or on all. */
function holdsNow({ world }, { author, pick }) {
  const can = evaluate(world, author, requestOf(world));
  return ({ type, id, permission }) =>
    pick % 4 === 0 ||
    (ACTIONS.includes(permission) &&
      (id === null ? ROWS : [id]).every((each) => can(type, permission, each) === 'yes'));
}

function storedGrant(app, c, grants = app.world.grants) {
  const { type, id, permission, subject } = among(grants, c) ?? { ...c, subject: 'public' };
  const on = id === null ? everyRow : keyOf(type, id);
  return [
    app.access,
    app.types[type],
    { on, to: subjectOf(app, subject), runtimeRole: permission, reason },
  ] as const;
}

const storedJoinRow = async ({ db }, c) => among(await db.select().from(links).orderBy(links.id), c)?.id ?? 0;

const give = (app, c) =>
  grant(app.access, app.types[c.type], {
    on: c.pick % 10 === 0 ? everyRow : target(c),
    to: subjectOf(app, among([{ user: c.user }, { group: c.group, id: c.otherId }, 'signedIn'], c)),
    runtimeRole: c.permission,
    until: c.ends === 'already' ? DATES.soon : DATES[c.ends],
    reason,
  });

/** Every kind of change that there is. */
export const KINDS = {
  'grant where one holds most': (app, c) => {
    const can = evaluate(app.world, c.author, requestOf(app.world));
    const held = (row) => ACTIONS.filter((action) => can(row.type, action, row.id) === 'yes').length;
    const rows = TYPES.flatMap((type) => ROWS.map((id) => ({ type, id })));
    const best = rows.toSorted((one, other) => held(other) - held(one)).slice(0, 3);
    return give(app, c.pick % 4 === 0 ? c : { ...c, ...among(best, c) });
  },
  'grant what one holds now': (app, c) => {
    const can = evaluate(app.world, c.author, requestOf(app.world));
    const held = TYPES.flatMap((type) =>
      ROWS.flatMap((id) => ACTIONS.map((permission) => ({ type, id, permission }))),
    ).filter(
      ({ type, id, permission }) => can(type, permission, id) === 'yes' && can(type, 'write', id) === 'yes',
    );
    return give(app, { ...c, ...among(held, c) });
  },
  'give a grant another end': (app, c) => {
    const [access, type, spec] = storedGrant(app, c, app.world.grants.filter(holdsNow(app, c)));
    return grant(access, type, { ...spec, until: c.ends === 'already' ? DATES.soon : DATES[c.ends] });
  },
  revoke: (app, c) => revoke(...storedGrant(app, c)),
  'define a role': (app, c) => {
    const all = TYPES.flatMap((type) =>
      [...ACTIONS, 'owner'].map((permission) => ({ type, id: null, permission })),
    );
    const { type, permission } = among(all.filter(holdsNow(app, c)), c) ?? c;
    const includes = c.flag === null ? [] : [permission, ...(c.flag ? c.includes : [])];
    return defineRole(app.access, app.types[type], {
      name: c.id % 2 ? 'custom' : 'member',
      includes,
      reason,
    });
  },
  'define a tenant’s role': ({ access, types, world }, c) =>
    defineRole(access, types[c.type], {
      tenant: 1,
      name: 'local',
      includes: c.flag ? c.includes : (world.localRoles[0]?.[c.type]?.slice(1) ?? []),
      reason,
    }),
  'remove a tenant’s role': ({ access, types }, c) =>
    removeRole(access, types[c.type], { tenant: 1, name: 'local', reason }),
  'remove a role': (app, c) => {
    const held = TYPES.map((type) => ({ type, id: null, permission: 'write' })).filter(holdsNow(app, c));
    const { type } = among(held, c) ?? c;
    return removeRole(app.access, app.types[type], { name: c.id % 2 ? 'custom' : 'member', reason });
  },
  create: ({ open }, c) => open(c.type).create({ values: { id: keyOf(c.type, 5), ...values(c) } }),
  'create with a member': ({ open }, c) =>
    open(c.type).create({
      values: { id: keyOf(c.type, 5), ...values(c), members: [{ id: c.user, values: terms(c) }] },
    }),
  update: ({ open }, c) => open(c.type).update({ id: target(c), values: values(c) }),
  'update with links': ({ open }, c) =>
    open(c.type).update({ id: target(c), values: { ...values(c), members: [] } }),
  'update many': ({ open }, c) =>
    open(c.type).updateMany({
      ids: [1, 2, 3, 4].map((id) => keyOf(c.type, id)),
      values: values(c),
      partial: true,
    }),
  'update a person': ({ open }, c) =>
    open('person').update({
      id: c.user,
      values: among([{ rank: c.rank }, { tags: c.tags }, { staff: c.flag }, { superuser: true }], c),
    }),
  'add or edit a member': ({ open }, c) =>
    open(c.type).link({ id: target(c), values: { members: { add: [{ id: c.user, values: terms(c) }] } } }),
  'add a member from the far end': ({ open }, c) =>
    open('person').link({ id: c.user, values: { teams: { add: [{ id: c.id, values: terms(c) }] } } }),
  'remove a member': ({ open, world }, c) => {
    const member = among(world.members, c) ?? c;
    return open(member.type).link({ id: target(member), values: { members: { remove: [member.user] } } });
  },
  'add and remove at once': ({ open }, c) =>
    open(c.type).link({
      id: target(c),
      values: {
        members: { add: [c.author, c.otherId].map((id) => ({ id, values: terms(c) })), remove: [c.user] },
      },
    }),
  'replace links': ({ open }, c) =>
    open(c.type).link({ id: target(c), values: { [`${c.otherType}s`]: [keyOf(c.otherType, c.otherId)] } }),
  'create a join row': ({ open }, c) =>
    open('joinRow').create({ values: { [`from_${c.type}`]: target(c), user: c.user, ...terms(c) } }),
  'update a join row': async (app, c) =>
    app.open('joinRow').update({
      id: await storedJoinRow(app, c),
      values: [{ user: c.user }, terms(c), { [`from_${c.type}`]: target(c) }, { kind: null }][c.id - 1],
    }),
  'delete a join row': async (app, c) => app.open('joinRow').delete({ id: await storedJoinRow(app, c) }),
  delete: ({ open }, c) => open(c.type).delete({ id: target(c) }),
  'delete many': ({ open }, c) =>
    open(c.type).deleteMany({ ids: [target(c), keyOf(c.type, c.otherId)], partial: true }),
  'delete a person': ({ open }, c) => open('person').delete({ id: (c.author % 4) + 1 }),
};

const RARE = ['delete', 'delete many', 'delete a person'];

/** Deletes are rarer, so that there is a world left to change. */
const kind = fc.oneof(
  ...Object.keys(KINDS).map((name) => ({
    arbitrary: fc.constant(name),
    weight: RARE.includes(name) ? 1 : 2,
  })),
);

export const changes = fc
  .tuple(kind, choices)
  .map(([kind, choices]) => ({ ...choices, kind, user: choices.user ?? choices.author }));

/** Behind walls nobody holds a whole type, and without them there are no tenants, so roles are changed in the way that fits. */
export function kindIn({ walls }, { kind }) {
  return kind.replace(/ a (tenant’s )?role$/, walls === 'none' ? ' a role' : ' a tenant’s role');
}
