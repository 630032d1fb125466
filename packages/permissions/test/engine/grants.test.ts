import { eq, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { defineRole, everyRow, grant, holders, removeRole, revoke } from '../../src/index.ts';
import { grants, history } from '../../src/schema/tables.ts';
import { doc, docPolicies, docs, docTables, reports, site, sites } from './docs.ts';
import {
  ANA,
  BO,
  CY,
  GONE,
  ids,
  members,
  ROOT,
  reason,
  refusedWith,
  setUpWorld,
  team,
  teams,
  users,
} from './world.ts';

const world = setUpWorld(docTables, docPolicies);
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);
const lastHistory = async (count: number) =>
  (await world.db.select().from(history).orderBy(history.id))
    .slice(-count)
    .map((entry) => [entry.event, entry.initiator, entry.reason]);

describe('what a grant gives', () => {
  test('the owner, or a group with a type-wide grant, may edit', async () => {
    await world.db.insert(docs).values([{ id: 1, authorId: ANA }, { id: 2 }]);
    await world.db.insert(members).values({ teamId: 1, userId: BO });
    await world.give(doc, { on: everyRow, to: holders(team, 1, 'member'), action: 'update' });
    expect(await world.allowed(ANA, doc, 'update')).toEqual([1]);
    expect(await world.allowed(BO, doc, 'update')).toEqual([1, 2]);
    expect(await world.allowed(CY, doc, 'update')).toEqual([]);
    expect(await world.allowed(null, doc, 'update')).toEqual([]);
  });

  test('the managers of a site, groups inside groups, and a loop of groups', async () => {
    await world.db.insert(sites).values(ids(1));
    await world.db.insert(docs).values(ids(2));
    await world.db.insert(members).values({ teamId: 3, userId: CY });
    await world.give(doc, { on: 1, to: holders(site, 1, 'manager'), role: 'viewer' });
    await world.give(site, { on: 1, to: holders(team, 1, 'member'), role: 'manager' });
    for (const [outer, inner] of [
      [1, 2],
      [2, 3],
      [3, 1],
      [4, 4],
    ]) {
      await world.give(team, { on: outer, to: holders(team, inner, 'member'), role: 'member' });
    }
    await world.give(doc, { on: 2, to: holders(team, 4, 'member'), role: 'viewer' });
    expect(await world.allowed(CY, doc, 'view')).toEqual([1]);
    expect(await world.allowed(CY, site, 'update')).toEqual([1]);
    expect(await world.allowed(BO, doc, 'view')).toEqual([]);
  });

  test('no depth of tree or of groups is cut off', async () => {
    await world.db.execute(sql`insert into sites select n, n - 1 from generate_series(1, 700) n;
      insert into teams select generate_series(5, 700);
      insert into ambit.grants (target_type, target_id, permission, subject_type, subject_id, subject_permission)
      select 'team', n, 'member', 'team', n + 1, 'member' from generate_series(1, 699) n`);
    await world.db.insert(members).values({ teamId: 700, userId: CY });
    await world.db.insert(docs).values([{ id: 1, siteId: 700 }, { id: 2 }]);
    await world.give(site, { on: 1, to: holders(team, 1, 'member'), action: 'view' });
    expect(await world.allowed(CY, doc, 'view')).toEqual([1]);
    expect((await world.system.whoCan(doc, 'view', 1)).rows.map(({ id }) => id)).toEqual([ROOT, CY]);
  });

  test('plain SQL on the author column moves access at once', async () => {
    await world.db.insert(docs).values({ id: 1, authorId: ANA });
    await world.db.execute(sql`update docs set author_id = ${BO}`);
    expect([await world.allowed(ANA, doc, 'delete'), await world.allowed(BO, doc, 'delete')]).toEqual([
      [],
      [1],
    ]);
  });

  test('a permission with no row is granted and checked like the others', async () => {
    await grant(world.system, reports, { to: { user: ANA }, role: 'accountant', reason });
    expect(await (await world.as(ANA)).can(reports, 'exportPayments')).toBe(true);
    expect(await (await world.as(BO)).can(reports, 'exportPayments')).toBe(false);
    await expect((await world.as(BO)).require(reports, 'exportPayments')).rejects.toMatchObject(
      refusedWith('FORBIDDEN'),
    );
    expect((await world.system.whoCan(reports, 'exportPayments')).rows.map(({ label }) => label)).toEqual([
      'Root',
      'Ana',
    ]);
  });

  test('two grants reach one row once, and the same type-wide grant made twice at once is one', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: ANA }, role: 'viewer' });
    const twice = [1, 2].map(() => world.give(doc, { on: everyRow, to: { user: ANA }, role: 'viewer' }));
    expect((await Promise.all(twice)).sort()).toEqual([0, 1]);
    expect(await world.db.$count(grants)).toBe(2);
    expect(await world.db.$count(docs, await (await world.as(ANA)).scope(doc, 'view'))).toBe(1);
  });

  test('5,000 rows granted one by one all come back in pages', async () => {
    await world.db.execute(sql`insert into docs select generate_series(1, 10000)`);
    await world.give(doc, { on: ids(5000).map(({ id }) => id), to: { user: CY }, role: 'viewer' });
    await world.db.execute(sql`analyze docs, ambit.grants`);
    const access = await world.as(CY);
    const seen: number[] = [];
    for (let size = -1; size !== seen.length; ) {
      size = seen.length;
      const page = {
        where: sql`${docs.id} < ${seen.at(-1) ?? 20_000}`,
        orderBy: [sql`${docs.id} desc`],
        limit: 1000,
      };
      const scope = await access.pageScope(doc, 'view', page);
      const rows = await world.db
        .select()
        .from(docs)
        .where(sql`${scope} and ${page.where}`)
        .orderBy(...page.orderBy)
        .limit(1000);
      seen.push(...rows.map(({ id }) => id));
    }
    expect(seen).toEqual(ids(5000).map(({ id }) => 5001 - id));
  });

  test('a grant is gone at its end, with no job running', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer', until: inDays(1) });
    expect(await world.allowed(CY, doc, 'view')).toEqual([1]);
    await world.db.update(grants).set({ expiresAt: sql`now()` });
    expect(await world.allowed(CY, doc, 'view')).toEqual([]);
  });

  test('a grant that no rule would count is refused', async () => {
    await world.db.insert(docs).values(ids(1));
    const refusal = (spec: object) => expect(world.give(doc, { on: 1, role: 'viewer', ...spec })).rejects;
    await refusal({ to: 'public' }).toMatchObject(refusedWith('BAD_REQUEST', /public/));
    await refusal({ to: holders(doc, 1, 'owner') }).toMatchObject(
      refusedWith('BAD_REQUEST', /cannot be granted to/),
    );
    await refusal({ to: { user: 99 } }).toMatchObject(refusedWith('BAD_REQUEST', /not found/));
    await refusal({ to: { user: ANA }, until: inDays(-1) }).toMatchObject(
      refusedWith('BAD_REQUEST', /future/),
    );
    await refusal({ to: { user: ANA }, on: [1, 2] }).toMatchObject(refusedWith('NOT_FOUND'));
    await refusal({ to: { user: ANA }, role: 'veiwer' }).toThrow(/no role "veiwer"/);
    expect(await world.db.$count(grants)).toBe(0);
  });
});

describe('a grant dies with its row or its subject', () => {
  test.each([
    ['a delete', 'delete from docs', 'The row was deleted'],
    ['a cascade', 'delete from sites', 'The row was deleted'],
    ['a truncate', 'truncate docs', 'The table was truncated'],
  ])('after %s, a new row with the same id has none', async (_, statement, why) => {
    await world.db.execute(sql`insert into sites values (1); insert into docs values (1, 1);
      alter table docs add constraint of_site foreign key (site_id) references sites on delete cascade`);
    await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer' });
    await world.db.execute(sql.raw(statement));
    await world.db.execute(sql`alter table docs drop constraint of_site; insert into docs values (1)`);
    expect(await world.allowed(CY, doc, 'view')).toEqual([]);
    expect(await lastHistory(2)).toEqual([
      ['revoked', null, why],
      ['rowGone', null, why],
    ]);
  });

  test('a new user or group with an old id inherits nothing', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer' });
    await world.give(doc, { on: 1, to: holders(team, 1, 'member'), role: 'viewer' });
    await world.db.delete(users).where(eq(users.id, CY));
    await world.db.delete(teams);
    expect(await world.db.$count(grants)).toBe(0);
  });

  test('grants follow a row whose key changes', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer' });
    await world.db.execute(sql`update docs set id = 7; insert into docs values (1)`);
    expect(await world.allowed(CY, doc, 'view')).toEqual([7]);
  });

  test("the triggers let a migration change the key's type, and still follow the key", async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: CY }, role: 'viewer' });
    await world.db.execute(sql`alter table docs alter id type bigint; update docs set id = 7;
      alter table docs alter id type integer`);
    expect(await world.allowed(CY, doc, 'view')).toEqual([7]);
  });

  test('rows deleted while the triggers were detached lose their grants when they return', async () => {
    await world.db.insert(docs).values(ids(2));
    await world.give(doc, { on: [1, 2], to: { user: CY }, role: 'viewer' });
    expect((await world.ambit.detach()).detached.sort()).toEqual(['docs', 'sites', 'teams', 'users']);
    await world.db.delete(docs).where(eq(docs.id, 1));
    expect((await world.ambit.migrate()).attached).toHaveLength(4);
    expect((await world.ambit.migrate()).attached).toEqual([]);
    expect(await world.db.select({ id: grants.targetId }).from(grants)).toEqual([{ id: '2' }]);
  });
});

describe('no way up', () => {
  const share = async (who: number | null, spec: object = {}) =>
    grant(await world.as(who), doc, { on: 1, to: { user: CY }, role: 'viewer', reason, ...spec });

  test('sharing takes share, and tells others nothing', async () => {
    await world.db.insert(docs).values({ id: 1, authorId: ANA });
    await expect(share(BO, { to: { user: 99 } })).rejects.toMatchObject(refusedWith('NOT_FOUND'));
    await expect(share(null)).rejects.toMatchObject(refusedWith('UNAUTHORIZED'));
    await expect(share(GONE)).rejects.toMatchObject(refusedWith('UNAUTHORIZED'));
    await share(ANA, { to: { user: BO }, role: 'editor' });
    await expect(share(BO)).rejects.toMatchObject(refusedWith('FORBIDDEN', /share/));
    const revocation = { on: 1, to: { user: BO }, role: 'editor', reason } as const;
    await expect(revoke(await world.as(BO), doc, revocation)).rejects.toMatchObject(refusedWith('FORBIDDEN'));
    expect(await revoke(await world.as(ANA), doc, revocation)).toBe(1);
  });

  test('nobody grants what they do not hold, on a row or type-wide', async () => {
    await world.db.insert(docs).values({ id: 1, authorId: ANA });
    await expect(share(ANA, { role: undefined, action: 'seeCosts' })).rejects.toMatchObject(
      refusedWith('FORBIDDEN', /see costs/),
    );
    await expect(share(ANA, { on: everyRow })).rejects.toMatchObject(refusedWith('FORBIDDEN', /all of doc/));
    await world.give(doc, { on: everyRow, to: { user: BO }, role: 'owner' });
    expect(await share(BO, { on: everyRow })).toBe(1);
    // Locked rows deny `update` to Bo, so he does not hold it on the whole type.
    await expect(share(BO, { on: everyRow, role: 'editor' })).rejects.toMatchObject(
      refusedWith('FORBIDDEN', /update/),
    );
  });

  test('someone whose own access ends on Friday cannot share for longer, nor extend it', async () => {
    const friday = inDays(3);
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: { user: BO }, role: 'owner', until: friday });
    for (const spec of [{}, { until: inDays(4) }, { to: { user: BO }, role: 'owner' }]) {
      await expect(share(BO, spec)).rejects.toMatchObject(refusedWith('FORBIDDEN', /ends sooner/));
    }
    expect(await share(BO, { until: friday })).toBe(1);
  });

  test('a membership that ends limits what its member may give', async () => {
    await world.db.insert(docs).values(ids(1));
    await world.give(doc, { on: 1, to: holders(team, 1, 'member'), role: 'owner' });
    await world.give(team, { on: 1, to: { user: BO }, role: 'member', until: inDays(3) });
    await expect(share(BO)).rejects.toMatchObject(refusedWith('FORBIDDEN', /ends sooner/));
    expect(await share(BO, { until: inDays(2) })).toBe(1);
  });

  test('a group that the grantor cannot see is one that does not exist', async () => {
    await world.db.insert(docs).values({ id: 1, authorId: ANA });
    const [hidden, absent] = await Promise.all(
      [1, 99].map((id) => share(ANA, { to: holders(team, id, 'member') }).catch((error) => error)),
    );
    expect(hidden).toMatchObject(refusedWith('BAD_REQUEST'));
    expect(hidden).toEqual(absent);
  });

  test('a read-only superuser grants nothing', async () => {
    await world.db.insert(docs).values(ids(1));
    const access = await world.as(ROOT, { ceiling: { readOnly: true } });
    await expect(
      grant(access, doc, { on: 1, to: { user: CY }, role: 'viewer', reason }),
    ).rejects.toMatchObject(refusedWith('FORBIDDEN'));
  });
});

describe('the history', () => {
  test('has each change, alone or in bulk, with its initiator and reason; without a reason there is none', async () => {
    await world.db.insert(docs).values(ids(2).map((row) => ({ ...row, authorId: ANA })));
    const ana = await world.as(ANA);
    const spec = { on: [1, 2], to: { user: CY }, role: 'viewer' } as const;
    for (const change of [grant, revoke]) {
      await expect(change(ana, doc, { ...spec, reason: ' ' })).rejects.toMatchObject({
        fields: { reason: expect.any(String) },
      });
    }
    await grant(ana, doc, { ...spec, reason: 'Audit' });
    await grant(ana, doc, { ...spec, on: 1, until: inDays(1), reason: 'Shorter' });
    await revoke(ana, doc, { ...spec, on: 2, reason: 'Done' });
    expect(await lastHistory(4)).toEqual([
      ['granted', '2', 'Audit'],
      ['granted', '2', 'Audit'],
      ['changed', '2', 'Shorter'],
      ['revoked', '2', 'Done'],
    ]);
  });

  test('has changes made in plain SQL, and cannot itself be changed', async () => {
    await world.db
      .insert(grants)
      .values({ targetType: 'doc', permission: 'view', subjectType: '@signed-in' });
    expect(await lastHistory(1)).toEqual([['granted', null, expect.stringContaining('Changed in SQL')]]);
    for (const statement of [
      'delete from ambit.history',
      "update ambit.history set reason = ''",
      'truncate ambit.history',
      'truncate ambit.grants',
    ]) {
      await expect(world.database.client.unsafe(statement)).rejects.toThrow(/is not allowed/);
    }
  });

  test('rolls back with the change', async () => {
    await world.db.insert(docs).values(ids(1));
    const before = await world.db.$count(history);
    const attempt = world.system.transaction(async (access) => {
      await grant(access, doc, { on: 1, to: { user: CY }, role: 'viewer', reason });
      throw new Error('Changed my mind');
    });
    await expect(attempt).rejects.toThrow('Changed my mind');
    expect([await world.db.$count(grants), await world.db.$count(history)]).toEqual([0, before]);
  });
});

describe('roles defined at run time', () => {
  test('build on other roles, and add to declared ones for all who have them', async () => {
    await world.db.insert(docs).values([{ id: 1, authorId: ANA }]);
    const root = await world.as(ROOT);
    await defineRole(root, doc, { name: 'auditor', includes: ['viewer', 'seeCosts'], reason });
    await world.give(doc, { on: 1, to: { user: CY }, runtimeRole: 'auditor' });
    expect(await (await world.as(CY)).actionsOn(doc, 1)).toEqual(['view', 'seeCosts']);

    await defineRole(root, doc, { name: 'viewer', includes: ['seeCosts'], reason: 'Open books' });
    expect(await world.allowed(ANA, doc, 'seeCosts')).toEqual([1]);
    expect(await lastHistory(1)).toEqual([['roleDefined', '1', 'Open books']]);

    await removeRole(root, doc, { name: 'viewer', reason });
    await removeRole(root, doc, { name: 'auditor', reason });
    expect(await world.allowed(ANA, doc, 'seeCosts')).toEqual([]);
    expect(await world.db.$count(grants)).toBe(0);
  });

  test('take share, and all that they include, on the whole type', async () => {
    const define = async (includes: string[], name = 'mine') =>
      defineRole(await world.as(BO), doc, { name, includes, reason });
    await expect(define(['view'])).rejects.toMatchObject(refusedWith('FORBIDDEN'));
    await world.give(doc, { on: everyRow, to: { user: BO }, role: 'owner' });
    await expect(define(['seeCosts'], 'owner')).rejects.toMatchObject(refusedWith('FORBIDDEN', /see costs/));
    await expect(define(['fly'])).rejects.toMatchObject(refusedWith('BAD_REQUEST', /fly/));
    await expect(define(['view'], 'delete')).rejects.toMatchObject(refusedWith('BAD_REQUEST', /action/));
    await expect(define(['view'], "x'--")).rejects.toMatchObject(refusedWith('BAD_REQUEST'));
    await define(['view']);
  });
});
