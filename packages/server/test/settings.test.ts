import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSettings, variables } from '../src/settings/settings.ts';

const AMBIT_SECRET = 's'.repeat(32);
const embedded = { AMBIT_SECRET, AMBIT_EMBEDDED_URL: 'postgres://embedded' };
const external = { AMBIT_SECRET, DATABASE_URL: 'postgres://external' };

test('by default it listens on loopback, and an empty variable is an unset one', () => {
  expect(readSettings({ ...embedded, PORT: '', HOST: '' })).toMatchObject({
    host: '127.0.0.1',
    url: 'http://127.0.0.1:3000',
    trustedProxies: [],
  });
});

test('the demo is on with the embedded database and off with another, unless AMBIT_DEMO says otherwise', () => {
  expect(readSettings(embedded)).toMatchObject({ demo: true, demoExplicit: false });
  expect(readSettings({ ...embedded, AMBIT_DEMO: '0' }).demo).toBe(false);
  expect(readSettings(external).demo).toBe(false);
  expect(readSettings({ ...external, AMBIT_DEMO: '1' })).toMatchObject({ demo: true, demoExplicit: true });
});

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['DATABASE_URL', 'mysql://me:hunter2@host/db'],
  ['DATABASE_URL', 'prisma+postgres://host/?api_key=hunter2'],
  ['AMBIT_SECRET', 'hunter2'],
  ['AMBIT_DEMO', 'perhaps'],
  ['AMBIT_URL', 'ambit.example'],
  ['AMBIT_TRUSTED_PROXIES', '10.0.0.0/33'],
])('a bad %s is named in one line that does not repeat it', (name, value) => {
  const read = () => readSettings({ ...external, [name]: value });
  expect(read).toThrow(new RegExp(`^${name} must .*$`));
  expect(read).not.toThrow(value);
});

test('every setting is documented', () => {
  const docs = new URL('../../../docs/', import.meta.url);
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const text = pages.map((name) => readFileSync(new URL(name, docs), 'utf8')).join();
  expect(Object.keys(variables.shape).filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([]);
});
