import { beforeEach, describe, expect, test } from 'vitest';
import { createCatalog, everyRow, holders, resource } from '../../src/index.ts';
import { codeOf, refusal } from '../resources/serve.ts';
import {
  ACME,
  ADAM,
  BOLT,
  doc,
  EVE,
  freshCompany,
  inHours,
  MEL,
  note,
  OLGA,
  org,
  ROOT,
  user,
} from './company.ts';

const { as, access, give, run, everything } = await freshCompany();

/** The message of a call that must be forbidden, and must change nothing. */
async function forbidden(call: () => Promise<unknown>) {
  const before = await everything();
  const { code, message } = await refusal(call());
  expect([code, await everything()]).toEqual(['FORBIDDEN', before]);
  return message;
}

const listing = (id: number, values: object) => ({ add: [{ id, values }] });

describe('a role by a join row requires all that granting it does', () => {
  const owner = { role: 'owner' };
  test.each([
    ['updating one’s own row', 'membership', 'update', { id: 1, values: owner }],
    ['updating another’s', 'membership', 'update', { id: 2, values: owner }],
    ['creating a row', 'membership', 'create', { values: { org: ACME, person: ADAM, ...owner } }],
    ['editing a link', 'org', 'link', { id: ACME, values: { members: listing(ADAM, owner) } }],
    ['adding a link', 'org', 'update', { id: ACME, values: { members: listing(EVE, owner) } }],
  ])('an admin cannot make an owner by %s, and an owner can', async (_, name, operation, input) => {
    expect(await forbidden(() => as(ADAM)[name][operation](input))).toBe(
      'This would give "delete" on the affected org, which you do not hold there.',
    );
    expect(await codeOf(as(OLGA)[name][operation](input))).toBe('OK');
  });

  test('nor in bulk, where the rows that may change still do', async () => {
    await run(
      `insert into members (id, org, person, role) values (3, ${BOLT}, ${ADAM}, 'owner'), (4, ${BOLT}, ${MEL}, 'member')`,
    );
    const { done, refused } = await as(ADAM).membership.updateMany({
      ids: [1, 2, 4],
      values: owner,
      partial: true,
    });
    expect([done, refused.map(({ id, fields }) => [id, Object.keys(fields)])]).toEqual([
      [4],
      [
        [1, ['role']],
        [2, ['role']],
      ],
    ]);
  });

  test('nor by moving an owner’s row to oneself, or to one’s own organization', async () => {
    await run(
      `insert into members (id, org, person, role) values (3, ${ACME}, ${EVE}, 'owner'), (4, ${BOLT}, ${ADAM}, 'owner')`,
    );
    await forbidden(() => as(ADAM).membership.update({ id: 3, values: { person: ADAM } }));
    await forbidden(() => as(ADAM).membership.update({ id: 4, values: { org: ACME } }));
  });

  test('nor by being an owner for a moment in the middle of the write', async () => {
    await give(EVE, org, ACME, 'admin');
    const members = { add: [EVE, MEL].map((id) => ({ id, values: owner })), remove: [EVE] };
    await forbidden(() => as(EVE).org.link({ id: ACME, values: { members } }));
  });

  test('whoever only may share cannot link themselves, or anyone, as a member', async () => {
    await give(EVE, org, BOLT, 'share');
    for (const id of [EVE, MEL]) {
      expect(await forbidden(() => as(EVE).org.link({ id: BOLT, values: { members: [id] } }))).toMatch(
        /"enter"/,
      );
    }
  });

  test('nor can they reactivate a membership that has ended', async () => {
    await give(EVE, org, BOLT, 'share');
    await run(`insert into members values (3, ${BOLT}, ${EVE}, 'member', now() - interval '1 day')`);
    await forbidden(() => as(EVE).membership.update({ id: 3, values: { ends: null } }));
  });

  test('an admin for an hour adds members for no longer, themselves included', async () => {
    await run(`update members set ends = now() + interval '1 hour' where id = 1`);
    const adding = (ends: Date | null) => () =>
      as(ADAM).org.link({ id: ACME, values: { members: listing(EVE, { ends }) } });
    expect(await forbidden(adding(null))).toMatch(/outlasts your own "share"/);
    await forbidden(adding(inHours(2)));
    await forbidden(() => as(ADAM).membership.update({ id: 1, values: { ends: inHours(2) } }));
    expect(await codeOf(adding(inHours(0.5))())).toBe('OK');
    expect(await codeOf(as(ADAM).membership.update({ id: 1, values: { ends: inHours(0.75) } }))).toBe('OK');
  });
});

describe('a column', () => {
  test('a holder of share cannot name themselves the owner, unless they hold all of that role', async () => {
    await give(EVE, doc, 1, 'share');
    const takeOver = () => as(EVE).doc.update({ id: 1, values: { owner: EVE } });
    expect(await forbidden(takeOver)).toMatch(/"delete" and "read"|"read" and "delete"/);
    await give(EVE, doc, 1, 'owner');
    expect(await codeOf(takeOver())).toBe('OK');
  });

  test('an owner cannot move a row to where they would hold more on it', async () => {
    await give(ADAM, doc, 1, 'owner');
    expect(await refusal(as(ADAM).doc.update({ id: 1, values: { org: ACME } }))).toEqual({
      code: 'FORBIDDEN',
      message: expect.stringContaining('"see costs"'),
      fields: { org: expect.stringContaining('"see costs"') },
    });
  });

  test('nor to where they would hold the same for longer', async () => {
    await give(MEL, doc, 1, 'share');
    await give(MEL, doc, 1, 'reader', inHours(1));
    await forbidden(() => as(MEL).doc.update({ id: 1, values: { org: ACME } }));
  });

  test('a generated column is judged by the columns that it is made from', async () => {
    const release = (id: number) => () => as(id).doc.update({ id: 1, values: { stage: 'final' } });
    expect(await forbidden(release(EVE))).toMatch(/may not set/);
    expect(await forbidden(release(OLGA))).toMatch(/"download"/);
    expect(await codeOf(release(ROOT)())).toBe('OK');
  });

  test('a field’s `write` is an exception, for as long as its action lasts', async () => {
    const review = () => as(EVE).doc.update({ id: 1, values: { reviewer: EVE } });
    await give(EVE, doc, 1, 'assign', inHours(1));
    expect(await forbidden(review)).toMatch(/outlasts your own "assign"/);
    await give(EVE, doc, 1, 'assign');
    expect((await review()).can).toContain('read');
  });
});

describe('a foreign key', () => {
  beforeEach(() => run(`insert into notes values (1, ${MEL})`));

  test('deleting an owner would open their notes, which requires share on those', async () => {
    const message = await forbidden(() => as(ADAM).user.delete({ id: MEL }));
    expect(message).toMatch(/requires "share"/);
    expect((await as(ADAM).user.deletePreview({ id: MEL })).refusal).toEqual({ code: 'FORBIDDEN', message });
    expect((await as(ADAM).user.deleteMany({ ids: [MEL, EVE], partial: true })).done).toEqual([EVE]);

    await give(ADAM, note, everyRow, 'owner');
    const before = await everything();
    expect((await as(ADAM).user.deletePreview({ id: MEL })).refusal).toBeNull();
    expect(await everything()).toEqual(before);
    expect(await codeOf(as(ADAM).user.delete({ id: MEL }))).toBe('OK');
  });

  test('and share alone is not enough for someone who could not see them', async () => {
    await give(ADAM, note, everyRow, 'share');
    expect(await forbidden(() => as(ADAM).user.delete({ id: MEL }))).toMatch(/"view" on the affected note/);
  });

  test('a superuser who loses that flag in the middle of a delete is refused', async () => {
    const beforeDelete = () => run(`update users set superuser = false where id = ${ROOT}`);
    const users = createCatalog([resource(user, { hooks: { beforeDelete } })]).open(
      await access(ROOT),
      'user',
    );
    expect(await codeOf(users.delete({ id: MEL }))).toBe('FORBIDDEN');
    expect(await run('select from notes where owner is null')).toHaveLength(0);
  });
});

describe('leaving a group that is denied something', () => {
  test('is refused if that would free oneself', async () => {
    await give(ADAM, doc, 1, 'reader');
    await give(holders(org, ACME, 'member'), doc, 1, 'banned');
    expect(await forbidden(() => as(ADAM).membership.delete({ id: 1 }))).toMatch(/lift a deny of "read"/);
  });
});

describe('what people rightly do', () => {
  test('create a row that one then owns, with its first members', async () => {
    const { can, links } = await as(EVE).org.create({
      values: { name: 'Mine', members: [{ id: MEL, values: { role: 'owner' } }] },
    });
    expect(can).toEqual(expect.arrayContaining(['delete', 'share']));
    expect(links.members.rows).toHaveLength(1);
  });

  test('add a member, promote them to one’s own role, and remove them', async () => {
    const link = (members: object) => codeOf(as(ADAM).org.link({ id: ACME, values: { members } }));
    expect(await link({ add: [EVE] })).toBe('OK');
    expect(await link(listing(EVE, { role: 'admin' }))).toBe('OK');
    expect(await link({ remove: [EVE] })).toBe('OK');
  });

  test('hand a row over', async () => {
    const { can } = await as(OLGA).doc.update({ id: 1, values: { owner: EVE } });
    expect(can).not.toContain('share');
  });

  test('move a row between places where one holds the same', async () => {
    expect((await as(OLGA).doc.update({ id: 1, values: { org: ACME } })).values.org).toBe(ACME);
  });

  test('and so while one’s own access there has an end', async () => {
    await give(EVE, doc, 1, 'owner');
    for (const id of [ACME, BOLT]) await give(EVE, org, id, 'admin', new Date('2999-01-01'));
    expect(await codeOf(as(EVE).doc.update({ id: 1, values: { org: ACME } }))).toBe('OK');
  });

  test('step down, and leave a group', async () => {
    expect(await codeOf(as(ADAM).membership.update({ id: 1, values: { role: 'member' } }))).toBe('OK');
    await run(`update members set role = 'admin' where id = 1`);
    await as(ADAM).org.link({ id: ACME, values: { members: { remove: [ADAM] } } });
    expect(await (await access(ADAM)).can(org, 'enter', ACME)).toBe(false);
  });

  test('delete a person whose going opens nothing', async () => {
    expect(await codeOf(as(EVE).user.delete({ id: MEL }))).toBe('OK');
  });
});
