import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { revoke, unrestricted } from '../../src/index.ts';
import { tasks } from './app.ts';
import { ACME, ADAM, FRIDAY, GLOBEX, GUS, MIA, OLGA, ROOT, reason, refusal, twoTenants } from './scene.ts';

const { as, run, types, catalog } = await twoTenants();
const outcomes = async (writes: Promise<unknown>[]) =>
  (await Promise.allSettled(writes))
    .map((each) => (each.status === 'fulfilled' ? 'done' : each.reason.code))
    .sort();

describe('after', () => {
  const overLimit = refusal('FORBIDDEN', 'That is over your limit.');

  test('holds of the row as each kind of write leaves it', async () => {
    const { open, access } = await as(ADAM);
    const values = { projectId: 11, title: 'Task 11', amount: 101 };
    await expect(open('task').create({ values })).rejects.toSatisfy(overLimit);
    await expect(open('task').update({ id: 11, values })).rejects.toSatisfy(overLimit);
    await expect(open('task').upsert({ by: ['title'], values })).rejects.toSatisfy(overLimit);
    await expect(open('task').updateMany({ ids: [11, 12], values })).rejects.toSatisfy(overLimit);
    const rows = [{ values }, { id: 11, values }, { id: 12, values: { amount: 100 } }];
    const saved = await catalog.transaction(access, ({ saveMany }) => saveMany('task', { rows }));
    expect(saved.map(({ id, error }) => id ?? error?.message)).toEqual([
      'That is over your limit.',
      'That is over your limit.',
      12,
    ]);
    await open('task').actions.double({ id: 11 });
    await expect(open('task').actions.double({ id: 12 })).rejects.toSatisfy(overLimit);
    expect([...(await run('select amount from tasks where id < 20 or id > 30 order by id'))]).toEqual([
      { amount: 20 },
      { amount: 100 },
    ]);
  });

  test('binds the action that it is on, and no superuser', async () => {
    const { open } = await as(ADAM);
    await expect(open('task').update({ id: 11, values: { status: 'approved' } })).rejects.toSatisfy(
      refusal('FORBIDDEN', 'does not let you leave'),
    );
    await open('task').actions.approve({ id: 11 });
    await (await as(ROOT)).open('task').update({ id: 12, values: { amount: 1000 } });
  });

  test('its row’s columns need no share, but the limit that it reads does', async () => {
    await (await as(OLGA)).grant('task', 12, MIA, 'helper');
    const mia = await as(MIA);
    await mia.open('task').update({ id: 12, values: { amount: 99 } });
    await expect(mia.open('user').update({ id: MIA, values: { cap: 1000 } })).rejects.toSatisfy(
      refusal('FORBIDDEN'),
    );
    const raise = (await as(ADAM)).open('user').update({ id: ADAM, values: { cap: 1000 } });
    await expect(raise).rejects.toSatisfy(refusal('FORBIDDEN', 'loosen a limit'));
  });

  test('a write by one’s own SQL can ask for it', async () => {
    const write = async (amount: number) =>
      (await as(ADAM)).access.transaction(async (access) => {
        await unrestricted(access, 'The test writes by itself')
          .db.update(tasks)
          .set({ amount })
          .where(eq(tasks.id, 11));
        await access.requireAfter(types.task, 'update', 11);
      });
    await write(100);
    await expect(write(101)).rejects.toSatisfy(overLimit);
  });
});

test('a deny’s message reaches whoever it alone refuses', async () => {
  await run('update projects set closed = true');
  const closed = refusal('FORBIDDEN', 'This project is closed.');
  const [adam, mia] = [await as(ADAM), await as(MIA)];
  const values = { name: 'New' };
  await expect(adam.open('project').update({ id: 11, values })).rejects.toSatisfy(closed);
  await expect(adam.open('project').link({ id: 11, values: { helpers: [11] } })).rejects.toSatisfy(closed);
  await expect(adam.access.require(types.project, 'update', 11)).rejects.toSatisfy(closed);
  expect(await adam.open('project').blocked({ id: 11 })).toEqual({ update: 'This project is closed.' });
  expect(JSON.stringify(await adam.access.explain(types.project, 'update', 11))).toContain(
    'This project is closed.',
  );

  expect(await mia.open('project').blocked({ id: 11 })).toEqual({});
  await expect(mia.open('project').update({ id: 11, values })).rejects.toSatisfy(
    refusal('FORBIDDEN', 'do not have the permission'),
  );
  await expect(mia.open('project').update({ id: 12, values })).rejects.toSatisfy(refusal('NOT_FOUND'));
});

describe('a limit’s min', () => {
  const needsOwner = refusal('PRECONDITION_FAILED', 'An organization needs an owner.');

  test.each([OLGA, ROOT])('keeps the last owner, whichever way user %i tries', async (userId) => {
    const { open } = await as(userId);
    for (const write of [
      () => open('member').delete({ id: 1 }),
      () => open('member').update({ id: 1, values: { role: 'admin' } }),
      () => open('member').update({ id: 1, values: { ends: FRIDAY } }),
      () => open('org').link({ id: ACME, values: { members: { remove: [OLGA] } } }),
      ...(userId === ROOT ? [() => open('user').delete({ id: OLGA })] : []),
    ])
      await expect(write()).rejects.toSatisfy(needsOwner);
    expect((await open('member').deletePreview({ id: 1 })).refusal?.message).toBe(
      'An organization needs an owner.',
    );
    await open('org').link({
      id: ACME,
      values: { members: { add: [{ id: ADAM, values: { role: 'owner' } }], remove: [OLGA] } },
    });
    await (await as(ROOT)).open('org').delete({ id: ACME });
  });

  test('counts owners by grant too, and keeps the last of those', async () => {
    const root = await as(ROOT);
    await root.grant('org', ACME, MIA, 'owner');
    await root.open('member').delete({ id: 1 });
    await expect(
      revoke(root.access, types.org, { on: ACME, to: { user: MIA }, role: 'owner', reason }),
    ).rejects.toSatisfy(needsOwner);
    await expect(root.grant('org', ACME, MIA, 'owner', FRIDAY)).rejects.toSatisfy(needsOwner);
    await run(`delete from members where "userId" = ${MIA}`);
    await expect(root.open('user').delete({ id: MIA })).rejects.toSatisfy(needsOwner);
  });

  test('holds across parallel requests, by different routes', async () => {
    await run(`update members set role = 'owner' where "orgId" = ${ACME} and id <> 6`);
    const roots = await Promise.all([1, 2, 3, 4].map(() => as(ROOT)));
    await roots[0].grant('org', ACME, 6, 'owner');
    const writes = [
      roots[0].open('member').delete({ id: 1 }),
      roots[1].open('member').update({ id: 2, values: { role: 'member' } }),
      roots[2].open('org').link({ id: ACME, values: { members: { remove: [MIA] } } }),
      revoke(roots[3].access, types.org, { on: ACME, to: { user: 6 }, role: 'owner', reason }),
    ];
    expect(await outcomes(writes)).toEqual(['PRECONDITION_FAILED', 'done', 'done', 'done']);
  });

  test('on a resource’s rows, it holds for updates, deletes and races, and lets the group go with its parent', async () => {
    await run(`update tasks set "projectId" = 11, status = 'pinned' where id < 20`);
    const [one, other] = [(await as(ADAM)).open, (await as(OLGA)).open];
    const both = await one('task').deleteMany({ ids: [11, 12], dryRun: true });
    expect(both).toMatchObject({ done: [11], refused: [{ id: 12, message: 'Keep a pinned task.' }] });
    const writes = [
      one('task').delete({ id: 11 }),
      other('task').update({ id: 12, values: { status: 'open' } }),
    ];
    expect(await outcomes(writes)).toEqual(['PRECONDITION_FAILED', 'done']);
    await one('project').delete({ id: 11 });
  });
});

describe('upsert', () => {
  const upsert = async (userId: number, values: object) =>
    (await as(userId)).open('project').upsert({ by: ['orgId', 'name'], values: { orgId: ACME, ...values } });

  test('creates once and then updates, also in parallel', async () => {
    const rows = await Promise.all([11, 12, null].map((teamId) => upsert(MIA, { name: 'New', teamId })));
    expect(new Set(rows.map(({ id }) => id)).size).toBe(1);
    expect(await upsert(ADAM, { name: 'Project 2', teamId: 11 })).toMatchObject({
      id: 12,
      values: { teamId: 11 },
    });
    expect(await upsert(GUS, { orgId: GLOBEX, name: 'Project 2' })).toMatchObject({ id: 22 });
  });

  test('never takes over a row that the caller may not update', async () => {
    await expect(upsert(MIA, { name: 'Project 1', teamId: 11 })).rejects.toSatisfy(refusal('FORBIDDEN'));
    await expect(upsert(MIA, { name: 'Project 2', teamId: 11 })).rejects.toSatisfy(refusal('CONFLICT'));
    await expect(upsert(GUS, { name: 'Project 1', teamId: 21 })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'choices'),
    );
    expect([...(await run('select from projects where "teamId" is not null'))]).toEqual([]);
  });

  test('says what is wrong with the fields to match by', async () => {
    const { open } = await as(ADAM);
    await expect(open('project').upsert({ by: ['orgId'], values: { orgId: ACME } })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'More than one'),
    );
    await expect(open('project').upsert({ by: ['name'], values: {} })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'required'),
    );
    await expect(open('project').upsert({ by: ['nope'], values: {} })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'no field'),
    );
  });
});
