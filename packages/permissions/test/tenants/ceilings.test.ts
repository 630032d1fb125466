import { describe, expect, test } from 'vitest';
import { holders, shareByLink } from '../../src/index.ts';
import { listEveryWay, SHAPES } from '../support/shapes.ts';
import { tenantApp } from './app.ts';
import { ACME, ADAM, BOTH, FRIDAY, GLOBEX, MIA, OLGA, ROOT, reason, refusal, twoTenants } from './scene.ts';

const { as, run, types, ambit, using, db } = await twoTenants();
const { org, project, task, user } = types;

describe('a ceiling of actions', () => {
  test.each([ADAM, ROOT])('leaves user %i only those', async (userId) => {
    const actions = [
      [task, 'view'],
      [task, 'create'],
      [project, 'view'],
    ];
    const { access, open, ids } = await as(userId, ACME, { actions });
    expect(await access.actionsOn(task, 11)).toEqual(['view', 'create']);
    expect([await ids('org'), await access.might(task, 'delete'), access.actor.superuser]).toEqual([
      [],
      false,
      false,
    ]);
    await open('task').create({ values: { projectId: 11 } });
    await expect(open('task').update({ id: 11, values: { title: 'x' } })).rejects.toSatisfy(
      refusal('FORBIDDEN'),
    );
    expect(await access.explain(task, 'update', 11)).toMatchObject({
      outcome: 'no',
      because: [{ kind: 'gate' }],
    });
  });

  test.each([ADAM, ROOT])('binds what user %i can give', async (userId) => {
    const { grant } = await as(userId, ACME, {
      actions: [
        [project, 'view'],
        [project, 'share'],
        [user, 'view'],
      ],
    });
    await grant('project', 12, MIA, 'viewer');
    await expect(grant('project', 12, MIA, 'editor')).rejects.toSatisfy(refusal('FORBIDDEN', 'update'));
  });

  test('binds what a group would give, and a write that needs only view', async () => {
    const { team } = types;
    await (await as(ADAM)).grant('project', 12, holders(team, 11, 'player'), 'editor');
    const token = await as(ROOT, ACME, {
      actions: [
        [team, 'view'],
        [team, 'share'],
        [user, 'view'],
        [task, 'view'],
      ],
    });
    await token.grant('team', 12, MIA, 'player');
    await expect(token.grant('team', 11, MIA, 'player')).rejects.toSatisfy(
      refusal('FORBIDDEN', 'through a group'),
    );
    const star = { id: 11, values: { star: [ROOT] } };
    await expect(token.open('task').link(star)).rejects.toSatisfy(refusal('FORBIDDEN'));
    await (await as(ROOT)).open('task').link(star);
  });

  test('never adds, and refuses an unknown action', async () => {
    expect(
      await (await as(MIA, ACME, { actions: [[project, 'delete']] })).access.can(project, 'delete', 11),
    ).toBe(false);
    expect(await (await as(ROOT, ACME, { actions: [] })).ids('project')).toEqual([]);
    await expect(as(MIA, ACME, { actions: [[project, 'veiw']] })).rejects.toThrow('has no action "veiw"');
  });
});

describe('a ceiling of one tenant', () => {
  test.each(Object.entries(SHAPES))('holds on every list, as %s', async (_, planner) => {
    const other = tenantApp(db, { active: false, planner });
    for (const userId of [BOTH, ROOT]) {
      const access = await other.ambit.access({ userId, ceiling: { tenant: [other.types.org, GLOBEX] } });
      for (const [name, keys] of Object.entries({
        org: [GLOBEX],
        project: [21, 22],
        task: [21, 22],
        user: [],
      }))
        expect(await listEveryWay(db, access, other.types[name], 'view')).toEqual({
          planned: keys,
          live: keys,
          paged: keys,
        });
    }
  });

  test('makes that tenant the active one, and keeps a superuser’s writes inside it', async () => {
    expect(await (await as(BOTH, ACME, { tenant: [org, GLOBEX] })).ids('project')).toEqual([21, 22]);
    const { open, access } = await as(ROOT, null, { tenant: [org, GLOBEX] });
    await open('task').update({ id: 21, values: { title: 'x' } });
    await expect(open('task').update({ id: 11, values: { title: 'x' } })).rejects.toSatisfy(
      refusal('NOT_FOUND'),
    );
    await expect(open('org').create({ values: {} })).rejects.toSatisfy(refusal('FORBIDDEN'));
    expect((await access.explain(task, 'view', 11)).outcome).toBe('no');
    expect(await (await as(ROOT, null, { tenant: [org, 'x'] })).ids('project')).toEqual([]);
    expect(
      await (await as(BOTH, null, { tenant: [org, ACME], actions: [[user, 'view']] })).ids('user'),
    ).toHaveLength(8);
  });
});

describe('a share link', () => {
  const make = async (by: number, role = 'viewer', on = 12) =>
    shareByLink((await as(by)).access, project, { on, runtimeRole: role, until: FRIDAY, reason });
  const follow = async (link: string) => using(await ambit.access({ userId: null, link, request: {} }));
  const opens = async (link: string) => (await follow(link)).access.actionsOn(project, 12);

  test('opens its row with its role, and nothing else', async () => {
    const link = await make(ADAM, 'editor');
    const visitor = await follow(link);
    expect(await ambit.findLink(link)).toEqual({ type: project, id: 12, until: FRIDAY });
    expect([await visitor.ids('project'), await opens(link), visitor.access.actor.id]).toEqual([
      [12],
      ['view', 'update'],
      null,
    ]);
    expect(await visitor.open('project').get({ id: 12 })).toMatchObject({ references: { orgId: null } });
    await visitor.open('project').update({ id: 12, values: { name: 'By link' } });
    for (const [name, id] of Object.entries({ project: 11, task: 12, user: ADAM }))
      await expect(visitor.open(name).get({ id })).rejects.toSatisfy(refusal('UNAUTHORIZED'));
    await expect(visitor.open('project').history({ id: 12 })).rejects.toSatisfy(refusal('UNAUTHORIZED'));
    expect(await opens(await make(ROOT))).toEqual(['view']);
    expect([await opens(`${link}x`), await ambit.findLink('')]).toEqual([[], null]);
  });

  test.each([
    ['its maker is demoted', `update members set role = 'member' where id = 2`],
    ['its maker leaves', 'delete from members where id = 2'],
    ['its maker is deactivated', `update users set active = false where id = ${ADAM}`],
    ['its maker is deleted', `delete from users where id = ${ADAM}`],
    ['it ends', 'update ambit.grants set expires_at = now()'],
  ])('opens nothing once %s', async (_, change) => {
    const link = await make(ADAM);
    await run(change);
    expect(await opens(link)).toEqual([]);
  });

  test('is stored hashed, listed, logged and revoked, and gives its maker nothing', async () => {
    const { permissions } = await as(ADAM);
    const { secret } = await permissions.createLink({
      type: 'project',
      id: 12,
      permission: 'editor',
      until: FRIDAY,
      reason,
    });
    expect(
      JSON.stringify(
        await run('select to_json(g) from ambit.grants g union all select to_json(h) from ambit.history h'),
      ),
    ).not.toContain(secret);
    const visitor = await follow(secret);
    await run(`update members set role = 'member' where id = 2`);
    expect(await (await as(ADAM)).ids('project')).toEqual([11]);
    await run(`update members set role = 'admin' where id = 2`);

    const owner = (await as(OLGA)).permissions;
    const [listed] = (await owner.grants({ type: 'project', id: 12 })).rows;
    expect(listed).toMatchObject({
      to: { link: true, row: { label: 'Adam' } },
      permission: 'editor',
      until: FRIDAY,
    });
    await owner.revoke({ type: 'project', id: 12, grantId: listed?.id, reason });
    expect((await owner.history({ limit: 2 })).rows).toMatchObject([
      { event: 'revoked', to: { link: true } },
      { event: 'granted' },
    ]);
    await expect(visitor.open('project').update({ id: 12, values: { name: 'Late' } })).rejects.toSatisfy(
      refusal('UNAUTHORIZED'),
    );
    expect(await opens(secret)).toEqual([]);
  });

  test('is made only by a sharer, on a type that allows it, with an end, and without share', async () => {
    const { access } = await as(ADAM);
    await expect(make(MIA, 'viewer', 11)).rejects.toSatisfy(refusal('FORBIDDEN'));
    await expect(make(ADAM, 'lead')).rejects.toSatisfy(refusal('BAD_REQUEST', 'cannot give "share"'));
    await expect(
      shareByLink(access, task, { on: 11, role: 'helper', until: FRIDAY, reason }),
    ).rejects.toSatisfy(refusal('BAD_REQUEST', 'cannot be shared by link'));
    await expect(shareByLink(access, project, { on: 11, role: 'viewer', reason })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'must have an end'),
    );
  });
});
