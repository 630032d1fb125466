import { describe, expect, test } from 'vitest';
import { grantableOn } from '../../src/grants/reading/grant-choices.ts';
import { defineRole, everyRow, grant, holders, removeRole, revoke } from '../../src/index.ts';
import { codeOf, outcome } from '../resources/serve.ts';
import { ACME, ADAM, BOLT, doc, EVE, freshCompany, inHours, MEL, org, reason } from './company.ts';

const { access, ambit, client, give, run, system } = await freshCompany();

const granting = async (by: number, to: number, runtimeRole: string, until?: Date, request = {}) =>
  outcome(grant(await access(by, request), org, { on: ACME, to: { user: to }, runtimeRole, until, reason }));
const revoking = async (by: number, from: number, runtimeRole: string) =>
  outcome(revoke(await access(by), org, { on: ACME, to: { user: from }, runtimeRole, reason }));
const enters = async (id: number) => (await access(id)).can(org, 'enter', ACME);

describe('a grant lasts no longer than', () => {
  test('its grantor’s share, though all that it gives is theirs for good', async () => {
    await give(MEL, org, ACME, 'share', inHours(2));
    for (const until of [undefined, inHours(3)]) {
      expect(await granting(MEL, EVE, 'enter', until)).toMatchObject({
        code: 'FORBIDDEN',
        message: 'Your own "share" ends sooner than this grant would. Choose an earlier end.',
      });
    }
    expect(await granting(MEL, EVE, 'enter', inHours(1))).toEqual({ result: 1 });
  });

  test('a membership that ends by the clock', async () => {
    await run(`update members set ends = now() + interval '1 hour' where id = 1`);
    for (const until of [undefined, inHours(2)]) {
      expect(await granting(ADAM, ADAM, 'admin', until)).toMatchObject({ code: 'FORBIDDEN' });
    }
    expect(await granting(ADAM, EVE, 'admin', inHours(0.5))).toEqual({ result: 1 });
    const offers = await grantableOn(await access(ADAM), { type: org, id: ACME });
    expect(offers.find(({ name }) => name === 'admin')?.needsEnd).toBe(true);
  });

  test('the request, where that is what gives the right', async () => {
    const office = { inOffice: true };
    for (const until of [undefined, inHours(1)]) {
      expect(await granting(ADAM, ADAM, 'audit', until, office)).toMatchObject({ code: 'FORBIDDEN' });
    }
    const offers = await grantableOn(await access(ADAM, office), { type: org, id: ACME });
    expect(offers.map(({ name }) => name)).not.toContain('audit');
  });

  test('but a condition that binds the receiver too puts no end to it', async () => {
    await give(ADAM, org, ACME, 'pay');
    expect(await granting(ADAM, EVE, 'pay', undefined, { inOffice: false })).toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await granting(ADAM, EVE, 'pay', undefined, { inOffice: true })).toEqual({ result: 1 });
  });

  test('nor can a grant be lengthened by the rights that it gives', async () => {
    await give(EVE, org, ACME, 'admin', inHours(1));
    expect(await granting(EVE, EVE, 'admin')).toMatchObject({ code: 'FORBIDDEN' });
  });
});

describe('lifting or shortening a deny is giving', () => {
  test('nobody frees themselves, whether or not their share ends', async () => {
    await give(MEL, org, ACME, 'banned');
    for (const until of [inHours(24), undefined]) {
      await give(MEL, org, ACME, 'share', until);
      expect(await revoking(MEL, MEL, 'banned')).toMatchObject({
        code: 'FORBIDDEN',
        message: 'This would lift a deny of "enter" on the affected org, which you do not hold there.',
      });
      expect(await granting(MEL, MEL, 'banned', inHours(1))).toMatchObject({ code: 'FORBIDDEN' });
    }
    expect(await enters(MEL)).toBe(false);
  });

  test('another is freed only by a share that lasts as long as the deny would have', async () => {
    await give(EVE, org, ACME, 'admin', inHours(24));
    await give(MEL, org, ACME, 'banned');
    expect(await revoking(EVE, MEL, 'banned')).toMatchObject({ message: expect.stringMatching(/outlasts/) });
    await give(MEL, org, ACME, 'banned', inHours(2));
    expect(await revoking(EVE, MEL, 'banned')).toEqual({ result: 1 });
    expect(await enters(MEL)).toBe(true);
  });

  test('a share that ends may still take access away', async () => {
    await give(EVE, org, ACME, 'share', inHours(24));
    await give(MEL, org, ACME, 'owner');
    expect(await revoking(EVE, MEL, 'owner')).toEqual({ result: 1 });
  });

  test('revoking one’s own place in a group that is denied something is lifting that deny', async () => {
    await give(EVE, org, ACME, 'admin');
    await give(EVE, doc, 1, 'reader');
    await give(holders(org, ACME, 'member'), doc, 1, 'banned');
    expect(await revoking(EVE, EVE, 'admin')).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('so is emptying or removing a role that carries one', async () => {
    await defineRole(system, org, { name: 'outcast', includes: ['banned'], reason });
    await give(MEL, org, ACME, 'outcast');
    await give(MEL, org, everyRow, 'share');
    const mel = await access(MEL);
    expect(await codeOf(defineRole(mel, org, { name: 'outcast', includes: [], reason }))).toBe('FORBIDDEN');
    expect(await codeOf(removeRole(mel, org, { name: 'outcast', reason }))).toBe('FORBIDDEN');
    expect(await enters(MEL)).toBe(false);
  });
});

describe('a role that makes its holder a member of a group', () => {
  test('is worth all that the group was granted', async () => {
    const invite = async (user: number) =>
      outcome(grant(await access(EVE), org, { on: BOLT, to: { user }, role: 'guest', reason }));
    await give(holders(org, BOLT, 'guest'), org, ACME, 'owner');
    await give(EVE, org, BOLT, 'share');
    for (const user of [EVE, MEL]) {
      expect(await invite(user)).toMatchObject({
        code: 'FORBIDDEN',
        message: expect.stringMatching(/through a group/),
      });
    }
    await give(EVE, org, ACME, 'owner');
    expect(await invite(MEL)).toEqual({ result: 1 });
  });
});

test('whoever may not share a row does not wait for it, since they lock nothing', async () => {
  await client.begin(async (other) => {
    await other`select from orgs for update`;
    const mel = await ambit.access({ userId: MEL });
    expect(await codeOf(grant(mel, org, { on: ACME, to: { user: EVE }, action: 'enter', reason }))).toBe(
      'FORBIDDEN',
    );
  });
});
