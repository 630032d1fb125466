import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AmbitError, defineRole, holders, removeRole, revoke, shareByLink } from '../../src/index.ts';
import { outcome } from '../resources/serve.ts';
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
  ROWS,
  reason,
  twoTenants,
} from './scene.ts';

// For a longer search: TENANT_RUNS=100 TENANT_SEED=7.
const numRuns = Number(process.env.TENANT_RUNS ?? 3);
const seed = Number(process.env.TENANT_SEED ?? 20_263);

/** Most changes aim inside Acme, so that they are accepted. The rest aim at Globex. */
const choices = fc.record({
  author: fc.constantFrom(OLGA, OLGA, ADAM, MIA),
  org: fc.constantFrom(ACME, ACME, ACME, GLOBEX),
  id: fc.constantFrom(11, 11, 12, 12, 21, 22),
  other: fc.constantFrom(11, 12, 21),
  person: fc.constantFrom(MIA, MIA, ADAM, BOTH, GWEN, GUS),
  role: fc.constantFrom('viewer', 'editor', 'banned', 'reviewer'),
  flag: fc.boolean(),
});

const changes = ({ org, project, team }) => ({
  'create a project': ({ open }, c) =>
    open('project').create({ values: { orgId: c.org, name: c.role, teamId: c.other } }),
  'upsert a project': ({ open }, c) =>
    open('project').upsert({
      by: ['name'],
      values: { orgId: c.org, name: `Project ${c.id % 10}`, secret: c.flag },
    }),
  'edit a project': ({ open }, c) =>
    open('project').update({ id: c.id, values: { secret: c.flag, teamId: c.other, helpers: [c.other] } }),
  'move a project': ({ open }, c) =>
    open('project').update({ id: c.id, values: { orgId: c.org, name: c.role } }),
  'move tasks': ({ open }, c) =>
    open('task').updateMany({ ids: [11, 12, 21], values: { projectId: c.other }, partial: true }),
  'create a task': ({ open }, c) => open('task').create({ values: { projectId: c.id, title: c.role } }),
  'delete a row': ({ open }, c) => open(c.flag ? 'task' : 'team').delete({ id: c.id }),
  'share with a person': ({ grant }, c) => grant('project', c.id, c.person, c.role),
  'share with a group': ({ grant }, c) =>
    grant('project', c.id, c.flag ? holders(team, c.other, 'player') : holders(org, c.org, 'member'), c.role),
  'share with everyone': ({ grant }, c) => grant('project', c.id, 'signedIn', 'editor'),
  'share by link': ({ access }, c) =>
    shareByLink(access, project, { on: c.id, role: 'viewer', until: FRIDAY, reason }),
  'add a player': ({ grant }, c) => grant('team', c.other, c.person, 'player'),
  revoke: ({ access }, c) =>
    revoke(access, project, { on: c.id, to: { user: c.person }, runtimeRole: c.role, reason }),
  'define a role': ({ access }, c) =>
    defineRole(access, project, {
      tenant: c.org,
      name: 'reviewer',
      includes: c.flag ? ['editor'] : ['banned'],
      reason,
    }),
  'remove a role': ({ access }, c) =>
    removeRole(access, project, { tenant: c.org, name: 'reviewer', reason }),
  'add a member': ({ open }, c) =>
    open('member').create({ values: { orgId: c.org, userId: EVE, role: 'admin' } }),
  'remove a member': ({ open }, c) =>
    open('org').link({ id: c.org, values: { members: { remove: [c.flag ? BOTH : GWEN] } } }),
  'create an organization': ({ open }) => open('org').create({ values: { name: 'Globex' } }),
});

for (const active of [true, false]) {
  const { as, run, using, types } = await twoTenants({ active });
  const kinds = changes(types);

  /** What a write would answer. It is undone. */
  async function rehearse({ access }, write) {
    let answer: unknown;
    const undo = new Error('Undo');
    await access
      .transaction(async (inner) => {
        answer = (await outcome(write(using(inner)))).code;
        throw undo;
      })
      .catch((error) => error === undo || Promise.reject(error));
    return answer;
  }

  async function answersOf(userId: number) {
    const asker = await as(userId);
    const { open, permissions } = asker;
    const reads = [
      ...['org', 'member', 'team', 'project', 'task'].flatMap((name) => [
        () => open(name).list(),
        () => open(name).count(),
      ]),
      ...[11, 22].flatMap((id) => [
        () => open('project').get({ id }),
        () => open('project').history({ id }),
        () => open('project').deletePreview({ id }),
        () => permissions.people({ type: 'project', id }),
        () => permissions.explain({ type: 'project', id, action: 'update' }),
        () => permissions.grantable({ type: 'project', id }),
        () => permissions.subjects({ type: 'project', id }),
      ]),
      () => open('project').options({ field: 'teamId', for: 'form' }),
      () => permissions.types(),
      () => permissions.rules({ type: 'project' }),
      () => permissions.grants({}),
      () => permissions.history({ limit: 3 }),
      () => permissions.reach({ of: { user: BOTH } }),
      () => permissions.tenantRoles({ type: 'org', id: GLOBEX }),
    ];
    const answers = [];
    for (const read of reads) answers.push(await outcome(read()));
    const inGlobex = { org: GLOBEX, id: 22, other: 21, person: GWEN, role: 'reviewer', flag: true };
    for (const kind of ['create a project', 'upsert a project', 'share with a person', 'define a role'])
      answers.push(await rehearse(asker, (inner) => kinds[kind](inner, inGlobex)));
    return answers;
  }

  test(`nothing that Acme's people do changes an answer that Globex's get, with an active tenant: ${active}`, {
    timeout: numRuns * 60_000,
  }, async () => {
    const accepted = new Set<string>();
    const step = fc.tuple(fc.constantFrom(...Object.keys(kinds)), choices);
    const property = fc.asyncProperty(fc.array(step, { minLength: 45, maxLength: 45 }), async (steps) => {
      await run(ROWS);
      const gus = await as(GUS);
      await defineRole(gus.access, types.project, {
        tenant: GLOBEX,
        name: 'reviewer',
        includes: ['view'],
        reason,
      });
      await gus.grant('project', 22, GWEN, 'reviewer');
      const answers = async () => [await answersOf(GUS), await answersOf(GWEN)];
      const before = await answers();

      for (const [kind, choice] of steps) {
        // A request may name any tenant, its maker's own or not.
        await kinds[kind](await as(choice.author, choice.org), choice).then(
          () => accepted.add(kind),
          (error: unknown) => error instanceof AmbitError || Promise.reject(error),
        );
      }
      expect(await answers()).toEqual(before);
    });
    await fc.assert(property, { numRuns, seed: seed + Number(active), endOnFailure: true });

    // Refusing everything would pass the above, and so would answers that never change.
    expect(accepted.size).toBeGreaterThanOrEqual(Object.keys(kinds).length - 3);
    const before = await answersOf(GWEN);
    await kinds['define a role'](await as(GUS), { org: GLOBEX, flag: true });
    expect(await answersOf(GWEN)).not.toEqual(before);
  });
}
