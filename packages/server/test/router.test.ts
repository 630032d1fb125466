import { everyone, policy } from '@ambit/permissions';
import { allows, describeProcedures } from '@ambit/permissions/trpc';
import { afterAll, expect, test } from 'vitest';
import { type App, createApp } from '../src/app/app.ts';
import { joined } from '../src/app/parts.ts';
import { type Config, group } from '../src/index.ts';
import { procedure, router } from '../src/procedures/trpc.ts';
import { startApp } from './support/app.ts';

const app = await startApp();
afterAll(app.stop);

const appWith = (changes: Config) => createApp({ ...app, config: { ...app.config, ...changes } });

test('every procedure states a permission', () => {
  const procedures = describeProcedures(app.router);
  expect(procedures.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['ticket.list', 'account.tokens.create']),
  );
  expect(procedures.filter(({ permissions }) => permissions.length === 0)).toEqual([]);
});

test('the server refuses to start with a procedure that states none', () => {
  const forgetful = { deep: router({ down: router({ open: procedure.query(() => 'secret') }) }) };
  expect(() => appWith({ procedures: forgetful })).toThrow('No permission is stated for deep.down.open');
});

test("procedures can be made from the services, and cannot replace Ambit's", async () => {
  const origin = (url: string) => procedure.use(allows(everyone)).query(() => url);
  const { router: made } = appWith({ procedures: ({ settings }) => ({ origin: origin(settings.url) }) });
  const context = await app.createContext(
    { address: undefined, origin: app.url, local: false },
    new Request(app.url),
  );
  expect(await made.createCaller(context).origin()).toBe(app.url);
  expect(() => appWith({ procedures: { account: origin('') } })).toThrow('are named "account"');
});

test("a project's policy for a type of Ambit's takes the place of Ambit's", async () => {
  const { id: userId } = await app.user('tech.north');
  const mayList = async ({ ambit }: App) => (await ambit.access({ userId })).might(group, 'list');
  const closed = policy(group, ({ granted }) => ({ view: granted, list: granted }));
  expect([await mayList(app), await mayList(appWith({ resources: [{ closed }] }))]).toEqual([true, false]);
});

test('with no demo in the config, the embedded database turns none of it on', () => {
  expect([app.settings.demo, appWith({ demo: undefined }).settings.demo]).toEqual([true, false]);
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
