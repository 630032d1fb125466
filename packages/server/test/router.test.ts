import { describeProcedures } from '@ambit/permissions/trpc';
import { afterAll, expect, test, vi } from 'vitest';
import { accountProcedures } from '../src/accounts/index.ts';
import { createApp } from '../src/app.ts';
import { joined } from '../src/parts.ts';
import { procedure, router } from '../src/trpc.ts';
import { startApp } from './support/app.ts';

vi.mock('../src/accounts/index.ts', { spy: true });

const app = await startApp();
afterAll(app.stop);

test('every procedure states a permission', () => {
  const procedures = describeProcedures(app.router);
  expect(procedures.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['ticket.list', 'account.tokens.create']),
  );
  expect(procedures.filter(({ permissions }) => permissions.length === 0)).toEqual([]);
});

test('the server refuses to start with a procedure that states none', () => {
  const forgetful = { deep: router({ down: router({ open: procedure.query(() => 'secret') }) }) };
  vi.mocked(accountProcedures).mockReturnValueOnce(forgetful as never);
  expect(() => createApp(app)).toThrow('No permission is stated for deep.down.open');
});

test('a resource cannot silently replace a part of the API', () => {
  expect(() => joined({ account: 1 }, { account: 2 })).toThrow('Two parts of the API are named "account"');
});

test('with the demo off, its resources and procedures are gone', async () => {
  const { router: without } = await app.another({ AMBIT_DEMO: '0' });
  const names = Object.keys(without._def.record);
  expect(names).toContain('user');
  for (const name of ['ticket', 'reports']) expect(names).not.toContain(name);
});

test('a failed query reaches the client with no SQL, parameter or stack', async () => {
  const api = await (await app.another({ AMBIT_LOG_LEVEL: 'silent' })).as('admin');
  await app.db.execute('alter table ambit_accounts.tokens rename column ending to gone');
  const error = await api.account.tokens.list.query().catch((thrown) => thrown);
  expect(error.message).toBe('Something went wrong on the server.');
  expect(Object.keys(error.data).sort()).toEqual(['code', 'httpStatus', 'path']);
});
