import { afterAll, expect, test, vi } from 'vitest';
import { createTestDatabase } from '../support/database.ts';
import { harvest } from './harvest.ts';
import type { Naming } from './office.ts';

const database = await createTestDatabase();
afterAll(database.drop);

/** With the library loaded anew, so that it knows no names from an earlier round. */
async function play(naming: Partial<Naming> = {}) {
  vi.resetModules();
  const { playScenario } = await import('./scenario.ts');
  return playScenario(database, { table: (role) => `my_${role}`, columns: [], ...naming });
}

const expected = await play();
const keywords = await database.client`select word from pg_get_keywords() where catcode <> 'U'`.values();
// The triggers build statements from quoted text.
const bodies = await database.client`select prosrc from pg_proc where pronamespace = 'ambit'::regnamespace`;
const inFunctions = bodies.map(({ prosrc }) => prosrc.replaceAll("'", ' '));
const { words, relations, namings } = harvest([...database.queries, ...inFunctions], keywords.flat());

test('the scenario is refused only where it means to be, and its names are found', () => {
  expect(expected.flatMap(({ code }) => code ?? [])).toEqual([
    'CONFLICT',
    'PRECONDITION_FAILED',
    'BAD_REQUEST',
  ]);
  expect(words).toEqual(expect.arrayContaining(['roles', 'key', 'relation', 'cells', 'ambit_1']));
  expect(relations).toEqual(expect.arrayContaining(['found', 'every', 'entry', 'ambit_1']));
});

test.each(['columns', 'undeclared'])(
  'every table may have a column for each word of the SQL: %s',
  async (kind) => {
    expect(await play({ [kind]: words })).toEqual(expected);
  },
);

test.each(namings)('tables may be named %j', async (names) => {
  expect(await play({ table: (role) => names[role] ?? `my_${role}` })).toEqual(expected);
});

test("a schema may be named as an alias is, and its tables as Ambit's own are", async () => {
  const own = { person: 'roles', doc: 'grants', folder: 'history', team: 'row_changes', seat: 'ambit' };
  for (const schema of ['ambit_1', undefined])
    expect(await play({ schema, table: (role) => own[role] ?? `my_${role}` })).toEqual(expected);
});
