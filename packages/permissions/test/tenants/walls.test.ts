import { describe, expect, test } from 'vitest';
import {
  any,
  createAmbit,
  everyRow,
  grant,
  holders,
  objectType,
  policy,
  signedIn,
  through,
  via,
  where,
} from '../../src/index.ts';
import { members, orgs, projects, tasks, users } from './app.ts';
import {
  ACME,
  ADAM,
  BOTH,
  EVE,
  FRIDAY,
  GLOBEX,
  GUS,
  GWEN,
  MIA,
  OLGA,
  ROOT,
  reason,
  refusal,
  twoTenants,
} from './scene.ts';

describe.each([true, false])('with an active tenant: %s', async (active) => {
  const { as, run, types } = await twoTenants({ active });

  test('each sees the rows of their own tenant, however far below it', async () => {
    expect(await (await as(MIA)).ids('task')).toEqual([11]);
    expect(await (await as(GUS)).ids('task')).toEqual([21, 22]);
    expect(await (await as(EVE)).ids('project')).toEqual([]);
    expect(await (await as(MIA, GLOBEX)).ids('project')).toEqual(active ? [] : [11]);
    expect(await (await as(BOTH, GLOBEX)).ids('project')).toEqual(active ? [21, 22] : [11, 21, 22]);
    expect(await (await as(BOTH, null)).ids('project')).toEqual(active ? [] : [11, 21, 22]);
    expect(await (await as(BOTH, null)).ids('org')).toEqual([ACME, GLOBEX]);
  });

  test('an administrator adds a member, shares and moves rows, all for good', async () => {
    const adam = await as(ADAM);
    await adam.open('member').create({ values: { orgId: ACME, userId: EVE, role: 'admin' } });
    await adam
      .open('org')
      .link({ id: ACME, values: { members: { add: [{ id: GWEN, values: { role: 'member' } }] } } });
    await adam.grant('project', 12, MIA, 'lead');
    await adam.grant('task', 12, GWEN, 'helper');
    await adam.grant('team', 11, MIA, 'player');
    await adam.grant('project', 12, holders(types.team, 11, 'player'), 'editor');
    await adam.open('task').update({ id: 11, values: { projectId: 12 } });
    await adam.open('project').update({ id: 12, values: { secret: false } });
    await adam.open('member').delete({ id: 3 });
    expect(await (await as(EVE)).ids('task')).toEqual([11, 12]);
    await expect(adam.open('member').update({ id: 2, values: { role: 'owner' } })).rejects.toSatisfy(
      refusal('FORBIDDEN'),
    );
  });

  test('a membership that ends gives nothing that outlasts it', async () => {
    await run(`update members set ends = '${FRIDAY.toJSON()}' where id = 2`);
    const adam = await as(ADAM);
    const add = (ends: Date | null) =>
      adam
        .open('org')
        .link({ id: ACME, values: { members: { add: [{ id: EVE, values: { role: 'member', ends } }] } } });
    await expect(add(null)).rejects.toSatisfy(refusal('FORBIDDEN', 'outlasts'));
    await expect(adam.open('member').update({ id: 2, values: { ends: null } })).rejects.toSatisfy(
      refusal('FORBIDDEN'),
    );
    await expect(adam.grant('project', 12, MIA, 'viewer')).rejects.toSatisfy(
      refusal('FORBIDDEN', 'ends sooner'),
    );
    await add(FRIDAY);
    await adam.grant('project', 12, MIA, 'viewer', FRIDAY);
    await run(`update members set ends = now() where id = 2`);
    expect(await (await as(ADAM)).ids('project')).toEqual([]);
  });

  test('whoever leaves loses what was shared with them, and what they made', async () => {
    const [olga, mia] = [await as(OLGA), await as(MIA)];
    await olga.grant('task', 12, MIA, 'helper');
    await olga.grant('org', ACME, MIA, 'billing');
    await olga.grant('project', 11, MIA, 'banned');
    const made = await mia.open('project').create({ values: { orgId: ACME, name: 'Mine', secret: true } });
    expect([await mia.ids('task'), await mia.ids('project')]).toEqual([[12], [made.id]]);
    await mia.open('member').delete({ id: 3 });
    const gone = await as(MIA);
    expect([
      await gone.ids('task'),
      await gone.ids('project'),
      await gone.access.can(types.org, 'billing', ACME),
    ]).toEqual([[], [], false]);
  });

  test('no grant crosses tenants, even a superuser’s', async () => {
    const root = await as(ROOT);
    await expect(root.grant('task', 11, GWEN, 'helper')).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'not a member'),
    );
    for (const group of [holders(types.team, 21, 'player'), holders(types.org, GLOBEX, 'member')]) {
      await expect(root.grant('project', 11, group, 'viewer')).rejects.toSatisfy(
        refusal('BAD_REQUEST', 'its own org'),
      );
      await expect(
        grant(root.access, types.project, { on: everyRow, to: group, role: 'viewer', reason }),
      ).rejects.toSatisfy(refusal('BAD_REQUEST', 'its own org'));
    }
    await expect(root.grant('org', ACME, 'signedIn', 'member')).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'everyone who is signed in'),
    );
    await run(
      `insert into ambit.grants (target_type, target_id, permission, subject_type) values ('org', '1', 'member', '@signed-in')`,
    );
    expect(await (await as(EVE)).ids('org')).toEqual([]);
    await root.grant('org', ACME, EVE, 'member');
    expect(await (await as(EVE)).ids('project')).toEqual([11]);
  });

  test('no reference crosses tenants, no row moves to another, and no dropdown offers one', async () => {
    const { open } = await as(ROOT);
    for (const write of [
      () => open('project').update({ id: 11, values: { teamId: 21 } }),
      () => open('project').create({ values: { orgId: ACME, teamId: 21 } }),
      () => open('project').create({ values: { orgId: ACME, helpers: [21] } }),
      () => open('project').link({ id: 11, values: { helpers: [11, 21] } }),
      () => open('project').update({ id: 11, values: { orgId: GLOBEX } }),
      () => open('task').update({ id: 11, values: { projectId: 21 } }),
    ])
      await expect(write()).rejects.toSatisfy(
        refusal('BAD_REQUEST', /not one of the choices|cannot be changed/),
      );
    const moved = await open('task').updateMany({ ids: [11, 22], values: { projectId: 21 }, partial: true });
    expect(moved).toMatchObject({ done: [22], refused: [{ id: 11 }] });
    await open('project').update({ id: 11, values: { teamId: 12, helpers: [11] } });

    const offered = async (name: string, input) =>
      (await open(name).options({ for: 'form', ...input })).rows.map(({ id }) => id).sort();
    expect(await offered('project', { field: 'teamId', id: 11 })).toEqual([11, 12]);
    expect(await offered('project', { field: 'helpers', values: { orgId: GLOBEX } })).toEqual([21, 22]);
    expect(await offered('task', { field: 'projectId', id: 21 })).toEqual([21, 22]);
  });

  test('the share dialog offers the tenant’s own people and groups, and who-can is sure of them', async () => {
    const { permissions, access } = await as(ROOT);
    const { rows } = await permissions.subjects({ type: 'project', id: 21 });
    expect(rows.map(({ subject }) => subject.row?.label ?? subject.kind)).toEqual([
      'Both',
      'Gus',
      'Gwen',
      'Globex',
      'Team 21',
      'Team 22',
      'signedIn',
    ]);
    expect(
      (await permissions.subjects({ type: 'org' })).rows.map(({ subject }) => subject.kind),
    ).not.toContain('signedIn');
    expect((await access.whoCan(types.task, 'view', 22)).rows).toMatchObject(
      [GUS, BOTH, ROOT].map((id) => ({ id, conditional: false })),
    );
    const why = await permissions.explain({ type: 'project', id: 21, action: 'view', userId: MIA });
    expect(JSON.stringify(why)).toContain('The person is not a member of its org');
  });

  test('a group’s reach is what it adds to being a member', async () => {
    const { grant, permissions } = await as(OLGA);
    const players = holders(types.team, 11, 'player');
    await grant('project', 12, players, 'viewer');
    expect((await permissions.reach({ of: players })).counts).toEqual([
      { type: 'project', count: 1 },
      { type: 'task', count: 1 },
    ]);
  });

  test('the creator’s membership counts toward a limit', async () => {
    await (await as(BOTH)).open('org').create({ values: {} });
    await expect((await as(BOTH)).open('org').create({ values: {} })).rejects.toSatisfy(
      refusal('PRECONDITION_FAILED', 'Three'),
    );
  });

  test('an organization, its owner and its first rows are one write', async () => {
    const eve = await as(EVE, null);
    const made = await eve
      .open('org')
      .create({ values: { name: 'Initech', members: [{ id: MIA, values: { role: 'admin' } }] } });
    expect(made.can).toContain('delete');
    const inside = await as(EVE, Number(made.id));
    expect((await inside.open('project').list()).rows).toMatchObject([
      { label: 'Welcome', values: { createdBy: EVE } },
    ]);
    expect((await inside.open('member').list({ sort: [{ field: 'id' }] })).rows).toMatchObject([
      { values: { userId: EVE, role: 'owner' } },
      { values: { userId: MIA } },
    ]);
    expect(JSON.stringify(await inside.open('org').history({ id: made.id }))).toContain('"toLabel":"Eve"');
  });
});

test('a tenant’s own action cannot be denied by one that only the active tenant has', () => {
  const org = objectType('org', orgs, {
    actions: ['delete'],
    roles: { member: [] },
    asTenant: { members: 'member', active: 'org' },
  });
  const project = objectType('project', projects, { actions: ['closed'], tenant: [projects.orgId, org] });
  const policies = [
    policy(org, () => ({
      delete: { allow: signedIn, deny: via(through(projects.orgId, projects.id), project, 'closed') },
    })),
    policy(project, () => ({ closed: where(projects.closed) })),
  ];
  expect(() => createAmbit({ db: undefined, users: { table: users, key: users.id }, policies })).toThrow(
    'org.delete denies by project.closed',
  );
});

test('a deny that no outsider could be under is refused, with the fix', () => {
  const org = objectType('org', orgs, {
    actions: [],
    roles: { member: [] },
    asTenant: { members: 'member' },
  });
  const project = objectType('project', projects, { actions: ['closed'], tenant: [projects.orgId, org] });
  const task = objectType('task', tasks, { actions: ['view'] });
  const policies = (openToOutsiders: 'closed'[]) => [
    policy(org, () => ({})),
    policy(project, () => ({ closed: any(where(projects.closed)) }), { openToOutsiders }),
    policy(task, () => ({ view: { allow: signedIn, deny: via(tasks.projectId, project, 'closed') } })),
  ];
  const start = (open: 'closed'[]) =>
    createAmbit({ db: undefined, users: { table: users, key: users.id }, policies: policies(open) });
  expect(() => start([])).toThrow('Add "closed" to "openToOutsiders"');
  expect(() => objectType('member', members, { actions: [], tenant: [members.orgId, task] })).toThrow(
    '"asTenant"',
  );
});
