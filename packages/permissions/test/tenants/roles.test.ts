import { expect, test } from 'vitest';
import { defineRole, grant, holders, removeRole, revoke } from '../../src/index.ts';
import {
  ACME,
  ADAM,
  BOTH,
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

const { as, run, types, queries } = await twoTenants();
const { org, project, team } = types;
const define = async (
  by: number,
  type,
  name: string,
  includes: string[],
  tenant = by === GUS ? GLOBEX : ACME,
) => defineRole((await as(by, tenant)).access, type, { tenant, name, includes, reason });
const actionsOf = async (userId: number, type, id: number) => (await as(userId)).access.actionsOn(type, id);

test('two tenants use one name, and each role means what its own tenant says', async () => {
  await define(ADAM, project, 'reviewer', ['viewer']);
  await define(GUS, project, 'reviewer', ['view', 'delete']);
  await (await as(ADAM)).grant('project', 12, MIA, 'reviewer');
  await (await as(GUS)).grant('project', 22, GWEN, 'reviewer');
  expect(await actionsOf(MIA, project, 12)).toEqual(['view', 'create']);
  expect(await actionsOf(GWEN, project, 22)).toEqual(['view', 'create', 'delete']);

  await define(ADAM, project, 'reviewer', ['editor']);
  expect(await actionsOf(MIA, project, 12)).toEqual(['view', 'create', 'update']);
  expect(await (await as(MIA)).ids('task')).toEqual([11, 12]);
  await removeRole((await as(ADAM)).access, project, { tenant: ACME, name: 'reviewer', reason });
  await define(ADAM, project, 'reviewer', ['editor']);
  expect(await (await as(MIA)).ids('project')).toEqual([11]);
  expect(await actionsOf(GWEN, project, 22)).toContain('delete');
});

test('a role is granted only in its tenant, and is revoked by its name', async () => {
  await define(ADAM, project, 'reviewer', ['view']);
  const root = await as(ROOT);
  const spec = { to: { user: BOTH }, runtimeRole: 'reviewer', reason };
  for (const on of [22, [12, 22]])
    await expect(grant(root.access, project, { ...spec, on })).rejects.toSatisfy(
      refusal('BAD_REQUEST', 'no role or action "reviewer"'),
    );
  await grant(root.access, project, { ...spec, on: 12 });
  expect(await revoke(root.access, project, { ...spec, on: 12 })).toBe(1);
});

test('a definition is judged as law 8 holds in that tenant', async () => {
  await expect(define(MIA, project, 'mine', ['view'])).rejects.toSatisfy(refusal('FORBIDDEN', 'share'));
  await expect(define(ADAM, project, 'mine', ['view'], GLOBEX)).rejects.toSatisfy(refusal('NOT_FOUND'));
  await expect(define(ADAM, org, 'treasurer', ['billing'])).rejects.toSatisfy(
    refusal('FORBIDDEN', 'billing'),
  );
  await expect(define(ADAM, team, 'renamer', ['update'])).rejects.toSatisfy(
    refusal('FORBIDDEN', 'every team of this org'),
  );
  await expect(define(OLGA, org, 'deputy', ['admin'])).rejects.toSatisfy(
    refusal('BAD_REQUEST', 'makes a person a member'),
  );
  await expect(define(OLGA, project, 'viewer', ['view'])).rejects.toSatisfy(
    refusal('BAD_REQUEST', 'already'),
  );

  await define(OLGA, org, 'treasurer', ['billing']);
  await expect((await as(ADAM)).grant('org', ACME, ADAM, 'treasurer')).rejects.toSatisfy(
    refusal('FORBIDDEN', 'billing'),
  );
  await (await as(OLGA)).grant('org', ACME, holders(team, 11, 'player'), 'treasurer');
  await expect((await as(ADAM)).grant('team', 11, ADAM, 'player')).rejects.toSatisfy(
    refusal('FORBIDDEN', 'billing'),
  );

  await run(`update members set ends = '${FRIDAY.toJSON()}' where id = 2`);
  await expect(define(ADAM, project, 'mine', ['view'])).rejects.toSatisfy(refusal('FORBIDDEN', 'outlasts'));
});

test('to change a role is to change each of its grants', async () => {
  await define(OLGA, project, 'outcast', ['banned']);
  await define(OLGA, project, 'guest', ['banned']);
  const olga = await as(OLGA);
  await olga.grant('project', 11, ADAM, 'outcast');
  await olga.grant('project', 11, MIA, 'guest');
  await expect(define(ADAM, project, 'outcast', [])).rejects.toSatisfy(refusal('FORBIDDEN', 'lift a deny'));
  await expect(
    removeRole((await as(ADAM)).access, project, { tenant: ACME, name: 'outcast', reason }),
  ).rejects.toSatisfy(refusal('FORBIDDEN'));
  await expect(define(ADAM, project, 'guest', ['banned', 'view'])).rejects.toSatisfy(
    refusal('FORBIDDEN', 'view'),
  );
  await define(OLGA, project, 'outcast', []);
  expect(await (await as(ADAM)).ids('project')).toEqual([11, 12]);
});

test('the procedures list, offer and record a role under its own name, to its tenant alone', async () => {
  const { permissions } = await as(ADAM);
  await permissions.defineRole({
    type: 'project',
    tenant: ACME,
    name: 'reviewer',
    includes: ['view'],
    reason,
  });
  await permissions.grant({ type: 'project', id: 12, to: { user: MIA }, permission: 'reviewer', reason });
  const listed = await permissions.tenantRoles({ type: 'org', id: ACME });
  expect(listed.find(({ type }) => type === 'project')?.roles).toEqual([
    { name: 'reviewer', includes: ['view'] },
  ]);
  expect(listed.find(({ type }) => type === 'org')?.includable).toContainEqual({
    name: 'billing',
    kind: 'action',
    held: false,
  });
  expect(await permissions.grantable({ type: 'project', id: 12 })).toContainEqual({
    name: 'reviewer',
    kind: 'role',
    actions: ['view'],
    needsEnd: false,
  });
  expect((await permissions.history({ limit: 2 })).rows).toMatchObject([
    { event: 'granted', permission: 'reviewer' },
    {
      event: 'roleDefined',
      permission: 'reviewer',
      roleType: 'project',
      on: { label: 'Acme' },
      by: { label: 'Adam' },
    },
  ]);
  const people = await permissions.people({ type: 'project', id: 12, search: 'Mia' });
  expect(people.rows[0]?.ways).toMatchObject([{ kind: 'grant', permission: 'reviewer' }]);

  const other = (await as(GUS)).permissions;
  const seen = [
    await other.history({}),
    await other.grantable({ type: 'project', id: 22 }),
    await other.rules({ type: 'project' }),
    await other.tenantRoles({ type: 'org', id: GLOBEX }),
  ];
  expect(JSON.stringify(seen)).not.toContain('reviewer');

  const [stored] = (await permissions.grants({ type: 'project', id: 12 })).rows;
  expect(stored?.permission).toBe('reviewer');
  await permissions.revoke({ type: 'project', id: 12, grantId: stored?.id, reason });
  expect(await (await as(MIA)).ids('project')).toEqual([11]);
});

test('roles go with their tenant, follow its key, and are not read by a request that has none', async () => {
  await run(`insert into orgs values (3), (4)`);
  for (const tenant of [3, 4]) await define(ROOT, project, 'reviewer', ['view'], tenant);
  await run('delete from orgs where id = 3; update orgs set id = 5 where id = 4');
  expect([...(await run('select tenant_id from ambit.tenant_roles'))]).toEqual([{ tenant_id: '5' }]);
  queries.length = 0;
  await as(MIA);
  expect(queries.join()).not.toContain('tenant_roles');
});
